using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Reports.Html.Signing;

/// <summary>
/// The two pages that open a report and can stand alone: whose figures, what they are, and who signs.
/// </summary>
internal sealed class SignedPages(ReportRun run)
{
    /// <summary>How many headline figures fit side by side.</summary>
    public const int MostCards = 4;

    private const string NotStated = "Not stated";

    private readonly Rulebook rulebook = run.Result.Rulebook;

    private string Date => rulebook.AsOf is { } date ? $"{(Value)date}" : NotStated;

    /// <summary>The currency that the files name, if they name just one.</summary>
    private string? CurrencyRead => run.Result.Statement
        .SelectMany(reading => reading.Totals.Select(total => total.Currency).OfType<string>())
        .Distinct(StringComparer.OrdinalIgnoreCase)
        .ToArray() is [var only] ? only : null;

    public Markup Write()
    {
        var (figures, evidence) = (new FigureBlocks(run), new EvidenceBlocks(run));
        var top = SheetPart.Join([Header(), .. Notices(), Headline()]);
        var (head, foot) = (RunningHead(), SignOff());
        SheetBlock?[] early =
            [figures.Outputs(), figures.Movement(), figures.Largest(), figures.Stresses(), evidence.Inputs()];
        SheetBlock?[] late = [evidence.Findings(), evidence.Reading(), evidence.Rules()];
        var (first, second) = SheetLayout.Of(
            [.. early.OfType<SheetBlock>()], [.. late.OfType<SheetBlock>()], (top.Lines, head.Lines + foot.Lines));
        return $"""
            <div class="sheet">{top.Markup}{first}</div>
            <div class="sheet">{head.Markup}{second}{foot.Markup}</div>
            """;
    }

    private static Markup Fact(string name, string value) =>
        $"<div><dt>{name}</dt><dd>{new SheetText(value, 2).Markup}</dd></div>";

    private static SheetPart Notice(Severity severity, string label, string text)
    {
        var shown = SheetText.Of(text, SheetLayout.Width - (label.Length * 3 / 2) - 8, mostLines: 3);
        return new(Prose.Notice(severity, label, shown.Markup), shown.Lines + 1);
    }

    // The count comes first, so that it is still there if the list is cut.
    private static SheetPart Notice(IGrouping<string, Caveat> same)
    {
        var count = same.Count() > 2 ? $"{same.Count()} in all. " : "";
        return Notice(Severity.Warning, same.Key, count + string.Join(' ', same.Select(caveat => caveat.Text)));
    }

    private SheetPart Header()
    {
        var about = run.Request.About;
        var unit = (about.Currency ?? CurrencyRead) is { } currency
            ? $"{currency}, in units"
            : "Currency not stated; in units";
        Markup header = $"""
            <header id="{rulebook.Definition.Reference}"><h1>{new SheetText(rulebook.Title, 1).Markup}</h1>
            <p class="lead">{new SheetText(rulebook.Definition.Source ?? "", 1).Markup}</p>
            <dl class="facts">{Fact("Undertaking", about.Undertaking ?? NotStated)}{Fact("Reporting date", Date)}
            {Fact("Amounts", unit)}{Fact("Rulebook", $"{rulebook}")}</dl></header>
            """;
        return new(header, 7);
    }

    private IEnumerable<SheetPart> Notices()
    {
        if (run.Request.IsExample)
        {
            yield return Notice(Severity.Note, "Illustrative", "These figures rest on sample inputs.");
        }

        foreach (var same in run.Caveats.GroupBy(caveat => caveat.Label))
        {
            yield return Notice(same);
        }

        if ((run.Request.About.Currency, CurrencyRead) is ({ } stated, { } read)
            && !stated.Equals(read, StringComparison.OrdinalIgnoreCase))
        {
            yield return Notice(Severity.Warning, "Currency", $"{stated} is stated, but the files are in {read}.");
        }

        if (run.Result.HasErrors)
        {
            yield return Notice(Severity.Error, "Not to be used", "A check failed. See the findings on page 2.");
        }

        if (run.Movement is not { Old: var old })
        {
            yield break;
        }

        string?[] doubts =
        [
            old.HasErrors ? "A check failed in it, so the movement is not to be used." : null,
            run.Request is { Previous.IsExample: true, IsExample: false } ? "It rests on sample inputs." : null,
            .. CloseFile.Mismatches(run.Request.Previous?.About ?? run.Request.About, run.Request.About),
            .. Caveat.Of(old).Except(run.Caveats).Select(caveat => $"{caveat}"),
            WarningsOnlyOf(old),
        ];
        if (string.Join(' ', doubts.OfType<string>()) is { Length: > 0 } text)
        {
            yield return Notice(old.HasErrors ? Severity.Error : Severity.Warning, "Previous close", text);
        }
    }

    // A gap in the old data that has since been filled would pass for a movement.
    private string? WarningsOnlyOf(RunResult old)
    {
        var known = run.Result.Findings.Select(finding => finding.Code ?? finding.Message).ToHashSet();
        var only = old.Findings
            .Where(finding => finding.Severity == Severity.Warning && !known.Contains(finding.Code ?? finding.Message))
            .Select(finding => finding.Message)
            .ToArray();
        return only is []
            ? null
            : $"It has {Phrases.Count(only.Length, "warning")} that this close has not. {string.Join(' ', only)}";
    }

    private SheetPart Headline()
    {
        var cards = Markup.Each(run.Result.State.Plan.Presentation.Headline.Take(MostCards), Card);
        return new($"""<dl class="headline{(run.Result.HasErrors ? " failed" : "")}">{cards}</dl>""", 5);

        Markup Card(Slot slot) => $"""
            <div class="card"><dt>{new SheetText(slot.Title, 2).Markup}</dt>
            <dd>{run.Figures.Of(run.Result.State.ValueOf(slot), slot)}</dd></div>
            """;
    }

    // The second page is the one with the signatures, so it says again whose figure it is and what is wrong with it.
    private SheetPart RunningHead()
    {
        var main = run.Result.State.Plan.Presentation.Headline[0];
        var marks = run.Caveats.Select(caveat => (Text: caveat.Label, Tone: Severity.Warning)).Distinct()
            .Concat(run.Request.IsExample ? [("Illustrative", Severity.Note)] : [])
            .Concat(run.Result.HasErrors ? [("Not to be used", Severity.Error)] : []);
        var whose = (rulebook.AsOf is null ? "" : $"{Date}, ") + (run.Request.About.Undertaking ?? rulebook.Title);
        var badges = Markup.Each(
            marks, mark => $"""<span class="badge {Phrases.Keyword(mark.Tone)}">{mark.Text}</span>""");
        Markup head = $"""
            <div class="running-head"><p>{new SheetText(whose, 1).Markup}
            {badges}</p><p>{new SheetText(main.Title, 1).Markup}
            <strong>{run.Figures.Of(run.Result.State.ValueOf(main), main)}</strong></p></div>
            """;
        return new(head, 3);
    }

    private SheetPart SignOff()
    {
        var about = run.Request.About;
        Markup boxes = $"{Box("Prepared by", about.PreparedBy)}{Box("Reviewed by", about.ReviewedBy)}";
        return new($"""<div class="sign-off">{boxes}</div>""", 8);

        static Markup Box(string role, string? name) => $"""
            <div><h2>{role}</h2><p>{new SheetText(name ?? "", 2).Markup}</p>
            <div><small>Signature</small><small>Date</small></div></div>
            """;
    }
}
