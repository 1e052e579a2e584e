using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>
/// The first sheet: each output beside the engine's figure, the findings, a guide to the other sheets, and the record
/// of the run.
/// </summary>
internal sealed class SummarySheet(WorkbookLayout layout, bool isExample)
{
    private const string Withheld = "Figures withheld; see the sheet 'Checks'. ";
    private const string Failed =
        "A check of severity error fails, so these figures must not be used. The sheet 'Checks' shows which.";

    private static readonly int[] Widths = [50, 28, 26, 26, 20, 30];

    private readonly RunResult result = layout.Replay.Result;

    /// <summary>The warning at the top of every sheet, until the workbook is recalculated.</summary>
    public string Status => result.HasErrors ? Failed : "";

    public Worksheet Of(IEnumerable<Worksheet> sheets)
    {
        var header = SheetParts.Header(
            ["Output", "Name", "In this workbook", "In the engine", "Difference", "Source"], 2, 3, 4);
        List<Row> rows = [.. Opening(), Row.Empty, header];
        var first = rows.Count + 1;
        rows.AddRange(layout.State.Plan.Outputs.Select((output, index) => Output(output, first + index)));
        var outputs = ($"E{first}:E{Math.Max(rows.Count, first)}", SheetParts.Differs($"C{first}", $"D{first}"));
        rows.AddRange(
        [
            .. Block(
                "Checks that fail now",
                ((Severity?[])[null, Severity.Error, Severity.Warning, Severity.Note]).Select(FailedRows)),
            .. Block(
                "Findings",
                result.Findings.Select(found => $"{found}").DefaultIfEmpty("None.").Select(text => Paragraph(text))),
            .. Block("How to use this workbook", Guide()),
            .. Block(
                "Sheets",
                sheets.Select(sheet => Row.Of(SheetParts.Link(sheet.Name), sheet.Title) with { Spans = true })),
            .. Block("Versions and SHA-256 hashes", Record()),
        ]);
        return new Worksheet(
            Names.SummarySheet, result.Rulebook.Title, Widths, rows) { Frozen = (2, 0), Alerts = [outputs] };
    }

    private static Row[] Block(string title, IEnumerable<Row> rows) =>
        [Row.Empty, SheetParts.Section(title, Widths.Length), .. rows];

    private static Row Paragraph(CellContent text) => Row.Of(text) with { Spans = true };

    private static IEnumerable<Row> Guide() => new (CellContent Sample, string Meaning)[]
    {
        (new("Inputs and parameters", CellStyle.Editable),
            "Edit these, on the sheets with a yellow tab. Every step and check follows."),
        (new("Steps"),
            "Formulas, with the rulebook's own formula and source beside or above them. A blank is never 0."),
        (new("Frozen structure", CellStyle.Frozen),
            "The rows of tables and groups. An edit that needs others withholds the figures."),
        (new("Working", CellStyle.Working),
            "Each row's part in a total. An error here matters only if the total is used."),
    }.Select(entry => Row.Of(entry.Sample, entry.Meaning) with { Spans = true });

    private IEnumerable<Row> Opening()
    {
        var rulebook = result.Rulebook;
        var failed = Excel.If($"{ChecksSheet.Failing(Severity.Error, layout)}>0", Excel.Text(Failed), Excel.Blank);
        var status = Excel.If($"{Names.Faults}>0", $"{Excel.Text(Withheld)}&{ChecksSheet.FirstRefusal(layout)}", failed);
        yield return Row.Of(new CellContent(rulebook.Title, CellStyle.Title));
        yield return Row.Of(new CellContent(Status, CellStyle.Warning, Formula: status) { DefinedName = Names.Status });
        yield return Paragraph($"{rulebook}{(rulebook.AsOf is { } date ? $", as of {(Value)date}" : "")}");
        if (isExample)
        {
            yield return Paragraph(new("Illustrative: these are sample inputs.", CellStyle.Notice));
        }

        foreach (var (name, value) in result.Overrides)
        {
            yield return Paragraph(new($"What-if: {name} is set to {value.ToDisplayString()}.", CellStyle.Notice));
        }
    }

    private Row Output(NamedSlot output, int row)
    {
        var (slot, live, engine) = (output.Slot, $"C{row}", $"D{row}");
        var difference = Excel.If(
            $"COUNT({live},{engine})=2",
            $"{live}-{engine}",
            Excel.If($"EXACT({live},{engine})", 0, Excel.Text("differs")));
        return Row.Of(
            slot.Title,
            SheetParts.Link(layout[slot], output.Name),
            SheetParts.Result(slot, layout),
            new CellContent(result[output.Name], Type: slot.Type),
            new CellContent(
                0m, Type: slot.Type.IsNumeric ? slot.Type : FormulaType.Of(ValueKind.Integer), Formula: difference),
            SheetParts.Faint(slot.Notes.Source));
    }

    private Row FailedRows(Severity? severity)
    {
        var count = layout.Checks.Count(check => check.Severity == severity && check.Count > 0);
        return Row.Of(
            severity is { } known ? $"{known}s" : "Refusals, which withhold the figures",
            SheetParts.Link(Names.ChecksSheet),
            new CellContent(
                (decimal)count, Type: FormulaType.Of(ValueKind.Integer), Formula: ChecksSheet.Failing(severity, layout))
            {
                DefinedName = severity is null ? Names.Faults : null,
            });
    }

    private IEnumerable<Row> Record() => layout.State.Plan.Definitions
        .Select(definition => (Name: definition.Reference, Text: definition.Sha256))
        .Prepend((Name: "Inputs", Text: result.InputsSha256 ?? ""))
        .Prepend((Name: "Engine", Text: RecordWriter.EngineVersion))
        .Select(entry => Row.Of(entry.Name, SheetParts.Faint(entry.Text)) with { Spans = true });
}
