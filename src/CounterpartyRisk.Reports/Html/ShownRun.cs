using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// A run with all that its rulebook's presentation asks for, as the parts that reports and the workbench's pages share.
/// </summary>
internal sealed class ShownRun
{
    private const int FindingsUnfolded = 3;
    private const int LargestKept = 10;

    private readonly ChartEntries[] charts;
    private readonly Figures figures;

    /// <summary>Runs a rulebook, keeping so many rows of each table.</summary>
    /// <exception cref="RulebookException">The run is refused.</exception>
    public ShownRun(Rulebook rulebook, RunInputs inputs, Figures figures, int rows, CancellationToken cancellation)
    {
        var shown = rulebook.Plan.Presentation;
        this.figures = figures;
        charts = [.. shown.Charts.Select(chart => new ChartEntries(chart, shown))];
        Largest = figures.IsLive ? null : LargestOf(shown);
        var charted = shown.Charts.Select(chart => chart.Rows?.Table).OfType<string>().ToArray();
        var options = new RunOptions
        {
            Tables =
            [
                .. shown.Featured.Select(table => table.View.Name),
                .. shown.Forms.Select(form => form.Name),
                .. charted,
            ],
            MaxRows = rows,
            HashInputs = !figures.IsLive,
            OnRow = charted is [] && Largest is null ? null : Take,
        };
        Result = rulebook.Run(inputs, options, cancellation);
    }

    public static Markup SampleNotice =>
        Prose.Notice(Severity.Note, "Illustrative", $"These figures rest on sample inputs.");

    public RunResult Result { get; }

    /// <summary>For a report: the largest rows of the table that matters most, if any table has amounts.</summary>
    public TopRows? Largest { get; }

    private Presentation Presentation => Result.Rulebook.Plan.Presentation;

    public static Markup Findings(IEnumerable<Finding> findings, bool isLive = false) => Markup.Each(findings, one =>
    {
        var context = isLive ? FindingLinks.Of(one) : Markup.If(one.Context != "", Prose.Aside(one.Context));
        return Prose.Notice(one.Severity, $"{one.Severity}", $"{one.Message}{context}");
    });

    /// <summary>One notice for the changed rules, and one for all the what-ifs.</summary>
    public static Markup Caveats(IEnumerable<Caveat> caveats) => Markup.Each(
        caveats.GroupBy(caveat => caveat.Label, caveat => caveat.Text),
        texts => Prose.Notice(Severity.Warning, texts.Key, $"{string.Join(' ', texts)}"));

    /// <summary>
    /// The headline figures, after all that must be said before anyone relies on them, and the findings.
    /// </summary>
    public Markup Summary(bool isExample)
    {
        var cards = Markup.Each(Presentation.Headline, slot => $"""
            <div class="card"><dt>{slot.Title}</dt><dd>{figures.Of(Result.State.ValueOf(slot), slot)}</dd></div>
            """);
        var failure = Prose.Notice(Severity.Error, "Not to be used", $"A check failed. See the findings below.");
        return $"""
            {Markup.If(isExample, SampleNotice)}{Caveats(Caveat.Of(Result))}
            {Markup.If(Result.HasErrors, failure)}
            <dl class="headline{(Result.HasErrors ? " failed" : "")}">{cards}</dl>
            <div class="findings">{FoldedFindings()}</div>
            """;
    }

    /// <summary>
    /// The charts, tables and templates. Each table shows the page that <paramref name="pageOf"/> gives for its name.
    /// </summary>
    public Markup Exhibits(int pageSize, Func<string, int> pageOf)
    {
        var (tables, forms) = (new RowTables(Result, figures), new FormGrid(Result, figures));
        Markup pictures = $"{Markup.Each(charts, new Charts(Result, figures).Draw)}{Outputs()}";
        var filled = Markup.Each(
            Presentation.Featured.Where(table => Result.Tables[table.View.Name].RowCount > 0),
            (table, index) =>
                tables.Page(table, pageOf(table.View.Name), pageSize, isFolded: figures.IsLive && index > 0));
        Markup first = $"""<section id="charts" class="charts" aria-label="Charts and outputs">{pictures}</section>""";
        return $"""
            {Markup.If(!pictures.IsEmpty, first)}
            {Prose.Section("tables", "Tables", filled)}
            {Prose.Section("templates", "Reporting templates", Markup.Each(Presentation.Grids, forms.Of))}
            """;
    }

    // The table that a chart draws comes first. Its rows are ranked by the first amount that is shown of them.
    private static TopRows? LargestOf(Presentation shown)
    {
        var charted = shown.Charts.SelectMany(chart => shown.Tables.Where(one => one.View.Name == chart.Rows?.Table));
        var candidates =
            from table in charted.Concat(shown.Featured)
            from name in table.Brief
            where table.Columns.Any(column => column.Name == name && column.Slot.Type.Kind == ValueKind.Money)
            select new TopRows(table, name, LargestKept);
        return candidates.FirstOrDefault();
    }

    private void Take(string table, IReadOnlyList<Value> row)
    {
        Largest?.Take(table, row);
        foreach (var chart in charts)
        {
            chart.Take(table, row);
        }
    }

    // On a page, a long list would push the form out of sight. An error is never folded away.
    private Markup FoldedFindings()
    {
        var all = Result.Findings;
        var folded = all.Skip(figures.IsLive && all.Count > FindingsUnfolded + 1 ? FindingsUnfolded : all.Count)
            .SkipWhile(finding => finding.Severity == Severity.Error).ToArray();
        var counts = folded.CountBy(finding => finding.Severity)
            .Select(count => Phrases.Count(count.Value, $"more {Phrases.Keyword(count.Key)}"));
        var more = Prose.Fold("more-findings", $"{Phrases.List(counts, "and")}", Findings(folded, figures.IsLive));
        return $"{Findings(all.SkipLast(folded.Length), figures.IsLive)}{more}";
    }

    private Markup Outputs()
    {
        var outputs = Result.Rulebook.Plan.Outputs.Select(output => output.Slot).ToArray();
        return Markup.If(outputs.Except(Presentation.Headline).Any(), $"""
            <figure class="card chart outputs"><figcaption>All outputs</figcaption>
            <dl>{Markup.Each(outputs, slot => $"""
                <div><dt>{slot.Title}</dt><dd>{figures.Of(Result.State.ValueOf(slot), slot)}</dd></div>
                """)}</dl></figure>
            """);
    }
}
