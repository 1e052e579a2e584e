using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Workbooks.Worksheets;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>A movement as a file of its own: one page, or a workbook of values.</summary>
internal static class MovementReport
{
    public static void WritePage(Stream stream, MovementResult movement)
    {
        var rulebook = movement.New.Rulebook;
        var findings = Markup.Each(movement.Sides, side => Prose.Section(
            $"{side.Name}-findings", $"Findings of the {side.Name} close", ShownRun.Findings(side.Run.Findings)));
        Markup content = $"""
            <header><p class="kicker">Movement between two closes</p><h1>{rulebook.Title}</h1>
            <dl class="facts">{Markup.Each(movement.Sides, side => Facts(side.Name, side.Run))}</dl></header>
            {CloseHtml.Movement(movement)}{findings}
            """;
        HtmlReport.WritePage(stream, $"{rulebook.Title}: movement", $"\n{content}\n");
    }

    public static void WriteWorkbook(Stream stream, MovementResult movement, CancellationToken cancellation)
    {
        IReadOnlyList<Value>[] bridge =
        [
            [$"Old close: {CloseText.Description(movement.Old)}", movement.From, default],
            .. movement.Steps.Select(step => (Value[])[step.Label, step.Effect, step.Id]),
            [$"New close: {CloseText.Description(movement.New)}", movement.To, default],
        ];
        string[] notices =
        [
            CloseText.Period(movement),
            .. movement.IsExample ? ["Illustrative: these are sample inputs."] : Array.Empty<string>(),
            .. CloseText.Caveats(movement).Select(caveat => $"{caveat}"),
            .. CloseText.Failures(movement),
            .. movement.Remarks,
        ];
        List<Worksheet> sheets =
        [
            ValuesSheet.Of("Movement", $"Movement: {movement.Title}", ["Step", "Amount", "Id"], bridge, notices),
            Sheet("Outputs", CloseTables.Outputs(movement, all: true), notices),
        ];
        if (movement.Movers is { } movers)
        {
            sheets.Add(Sheet("Moved most", CloseTables.Movers(movers), notices));
        }

        var findings =
            from side in movement.Sides
            from finding in side.Run.Findings
            select (Value[])[side.Name, Phrases.Keyword(finding.Severity), finding.Message, finding.Context];
        sheets.Add(ValuesSheet.Of("Findings", "Findings", ["Close", "Severity", "Message", "Where"], findings));
        XlsxWriter.Write(stream, sheets, cancellation);
    }

    private static Markup Facts(string side, RunResult run) =>
        $"<div><dt>{Phrases.Sentence(side)} close</dt><dd>{CloseText.Description(run)}</dd></div>";

    private static Worksheet Sheet(string name, CloseTable table, string[] notices) =>
        ValuesSheet.Of(name, table.Title, [.. table.Columns.Select(column => column.Heading)], table.Rows, notices);
}
