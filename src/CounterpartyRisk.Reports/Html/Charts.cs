using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// The charts that a rulebook declares. Each comes with its figures in a table, which is what a screen reader is given.
/// </summary>
internal sealed class Charts(RunResult result, Figures figures)
{
    private const int Colours = 7;
    private const int MostColumns = 7;

    private static Markup RunningHeadings => Prose.NumberHeadings("Amount", "Running total");

    public Markup Draw(ChartEntries gathered)
    {
        var (chart, entries) = (gathered.Chart, gathered.Of(result));
        Markup content = chart.Kind switch
        {
            ChartKind.Matrix => Matrix(chart),
            _ when entries is [] => $"""<p class="blank">There are no rows to show.</p>""",
            ChartKind.Waterfall when entries.Length > MostColumns => Prose.Table(
                $"{Prose.Headings("Item")}<td></td>{RunningHeadings}",
                Waterfall.Sideways(entries, WithRunningTotal(entries))),
            ChartKind.Waterfall => $"{Waterfall.Upright(entries, figures.Sign)}{RunningTable(entries)}",
            ChartKind.Shares => Shares(entries),
            ChartKind.Contributions => Bars(entries),
            _ => List(entries),
        };
        return $"""
            <figure class="card chart {Phrases.Keyword(chart.Kind)}-chart">
            <figcaption>{chart.Title}</figcaption>{content}</figure>
            """;
    }

    private static Markup Rows(ChartEntry[] entries, Func<ChartEntry, int, Markup> cells) =>
        Markup.Each(entries, (entry, index) => $"""
            <tr class="{Phrases.Keyword(entry.Movement)}"><th scope="row">{entry.Caption}</th>{cells(entry, index)}</tr>
            """);

    private Markup Cell(ChartEntry entry) =>
        $"""<td class="number">{figures.Of(entry.Value, entry.Slot, entry.Row)}</td>""";

    private Markup List(ChartEntry[] entries) => Prose.Table(Markup.None, Rows(entries, (entry, _) => Cell(entry)));

    private Markup Bars(ChartEntry[] entries) =>
        Prose.Table(Markup.None, Waterfall.FromZero(entries, (entry, _) => Cell(entry)));

    private Markup RunningTable(ChartEntry[] entries) =>
        Prose.Table($"{Prose.Headings("Item")}{RunningHeadings}", Rows(entries, WithRunningTotal(entries)));

    private Func<ChartEntry, int, Markup> WithRunningTotal(ChartEntry[] entries)
    {
        var kind = entries.Select(entry => entry.Value.Kind).FirstOrDefault(found => found != ValueKind.Blank);
        var levels = Waterfall.Levels(entries);
        return (entry, index) =>
            $"""{Cell(entry)}<td class="number running">{figures.Text(new(kind, levels[index]))}</td>""";
    }

    // A negative part, or a whole of nothing, has no share that a ring could show.
    private Markup Shares(ChartEntry[] entries)
    {
        var whole = entries.Sum(entry => entry.Value.Code);
        if (whole == 0 || entries.Any(entry => entry.Change < 0))
        {
            return Bars(entries);
        }

        var arcs = Markup.Each(entries, (entry, index) => $"""
            <circle class="colour{index % Colours}" r="40" pathLength="100" stroke-dasharray="{Percent(entry)} 100"
             stroke-dashoffset="{-entries.Take(index).Sum(Percent)}" transform="rotate(-90)"/>
            """);
        var rows = Markup.Each(entries, (entry, index) => $"""
            <tr><th scope="row"><span class="swatch colour{index % Colours}"></span>{entry.Label}</th>
            {Cell(entry)}<td class="number">{Share(entry)}</td></tr>
            """);
        return $"""
            <svg class="ring" viewBox="-50 -50 100 100" aria-hidden="true">{arcs}</svg>{Prose.Table(Markup.None, rows)}
            """;

        double Percent(ChartEntry entry) => 100 * entry.Change / (double)whole;

        string Share(ChartEntry entry) =>
            entry.Value.IsBlank ? "" : (entry.Value.Code / whole).ToString("0.0%", CultureInfo.InvariantCulture);
    }

    private Markup Matrix(Chart chart)
    {
        var largest = chart.Cells.SelectMany(row => row).Max(cell => Math.Abs(ValueOf(cell).Code));
        return Prose.Table(
            $"<td></td>{Prose.Headings([.. chart.Labels])}",
            Markup.Each(
                chart.Cells,
                (row, index) => $"""<tr><th scope="row">{chart.Labels[index]}</th>{Markup.Each(row, Cell)}</tr>"""));

        Value ValueOf(Expr cell) => result.Evaluate(cell) ?? default;

        Markup Cell(Expr cell)
        {
            var heat = largest == 0 ? 0 : (int)(Math.Abs(ValueOf(cell).Code) / largest * 4);
            return $"""<td class="heat{heat}">{figures.Of(ValueOf(cell), (cell as Reference)?.Slot)}</td>""";
        }
    }
}
