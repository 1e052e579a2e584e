using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Archives;
using CounterpartyRisk.Reports.Html;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>A movement and a stress as parts of a page.</summary>
internal static class CloseHtml
{
    /// <summary>All of a movement: its notices, the waterfall, the outputs and the rows that moved.</summary>
    public static Markup Movement(MovementResult movement) => $"""
        {Notices(movement)}
        {Card("movement", movement.Title, MovementChart.Of(movement))}
        {Card("movement-outputs", CloseTables.Outputs(movement, all: false))}
        {Markup.With(movement.Movers, movers => Card("movers", CloseTables.Movers(movers)))}
        """;

    /// <summary>All of a stress: what must be said first, the scenarios, and those that are run for each row.</summary>
    public static Markup Stresses(StressResult stress) => $"""
        {ShownRun.Caveats(Caveat.Of(stress.Base))}
        {Markup.If(stress.Base.HasErrors, Failure("A check failed in the run itself."))}
        {Markup.If(stress.Scenarios.Count > 0, Card("scenarios", CloseTables.Scenarios(stress)))}
        {Markup.Each(stress.Series, (series, index) => Card($"series-{index + 1}", CloseTables.Series(stress, series)))}
        {Remarks(stress)}
        """;

    /// <summary>The check of an archive: the verdict, what differs or else the run, and the archive's hash.</summary>
    public static Markup Verification(Verification verification)
    {
        var verdict = verification.Agrees
            ? Prose.Notice(Severity.Note, "Verified", $"{verification.Verdict}")
            : Failure(verification.Verdict);
        var run = Markup.With(verification.Agrees ? verification.Result : null, result => $"""
            {Markup.If(verification.IsExample, ShownRun.SampleNotice)}{ShownRun.Caveats(Caveat.Of(result))}
            {ShownRun.Findings(result.Findings.Where(finding => finding.Severity == Severity.Error))}
            {Card("archived", CloseTables.Headline(result))}
            {Markup.Each(verification.Today, sentence => $"<p>{sentence}</p>")}
            """);
        return $"""
            {verdict}{Markup.Each(verification.Differences, difference => $"<p>{difference}</p>")}{run}
            <p class="hash">SHA-256 of the archive: <code>{verification.Sha256}</code></p>
            """;
    }

    /// <summary>Changed rules and failed checks on either side, and the movement's remarks.</summary>
    public static Markup Notices(MovementResult movement) => $"""
        {Markup.If(movement.IsExample, ShownRun.SampleNotice)}
        {ShownRun.Caveats(CloseText.Caveats(movement))}
        {Markup.Each(CloseText.Failures(movement), Failure)}
        {Markup.Each(movement.Remarks, remark => Prose.Notice(Severity.Note, "Note", $"{remark}"))}
        """;

    /// <summary>The scenarios that failed, and those that change a watched value or affect no input.</summary>
    public static Markup Remarks(StressResult stress) => Markup.Each(
        CloseText.Remarks(stress), remark => Prose.Notice(remark.Severity, $"{remark.Severity}", $"{remark.Message}"));

    /// <summary>A table with no title, or nothing if it has no rows.</summary>
    public static Markup Table(CloseTable table)
    {
        var figures = Prose.NumberHeadings([.. table.Columns.Skip(1).Select(column => column.Heading)]);
        var rows = Markup.Each(table.Rows, row => $"""
            <tr><th scope="row">{row[0].ToDisplayString()}</th>{Markup.Each(table.Columns.Zip(row).Skip(1), Cell)}</tr>
            """);
        return Prose.Table($"{Prose.Headings(table.Columns[0].Heading)}{figures}", rows);

        static Markup Cell((CloseColumn Column, Value Value) cell) =>
            $"""<td class="number">{Figure(cell.Value, cell.Column.TextOf(cell.Value))}</td>""";
    }

    /// <summary>A change, with its sign.</summary>
    public static Markup Signed(Value change) => Figure(change, CloseText.Signed(change));

    private static Markup Figure(Value value, string text) =>
        value.IsNumeric ? $"{text.Replace('-', '−')}" : Figures.Plain(value);

    private static Markup Failure(string text) => Prose.Notice(Severity.Error, "Not to be used", $"{text}");

    private static Markup Card(string id, CloseTable table) => Card(id, table.Title, Table(table));

    private static Markup Card(string id, string title, Markup content) =>
        Markup.If(!content.IsEmpty, Prose.Card(id, $"{title}", content, isFolded: false));
}
