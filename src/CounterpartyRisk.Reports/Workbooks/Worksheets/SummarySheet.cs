using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>
/// The first sheet of a live workbook: each output beside the engine's figure, the findings, a guide to the other
/// sheets, and the record of the run.
/// </summary>
internal sealed class SummarySheet(WorkbookLayout layout, WorkbookOptions options)
{
    private const string Withheld = "Figures withheld; see the sheet 'Checks'. ";
    private const string Failed =
        "A check of severity error fails, so these figures must not be used. The sheet 'Checks' shows which. ";
    private const string Edited = "These are no longer the figures of the engine's run. ";

    /// <summary>No more fits on a screen, and the summary has it all.</summary>
    private const int MaxCaveatLength = 250;

    private static readonly int[] Widths = [50, 28, 26, 26, 20, 30];

    private readonly RunResult result = layout.Replay.Result;
    private readonly SummaryParts parts = new(layout.Replay.Result, options, Widths.Length);

    /// <summary>The warning at the top of every other sheet.</summary>
    public CellContent Status => Excel.Start(parts.Caveats, MaxCaveatLength) is { Length: > 0 } caveats
        ? new(StoredStatus + caveats, CellStyle.Warning, Formula: $"{Names.Status}&{Excel.Text(caveats)}")
        : new(StoredStatus, CellStyle.Warning, Formula: Names.Status);

    private string StoredStatus => result.HasErrors ? Failed : "";

    public Worksheet Of(IReadOnlyList<Worksheet> sheets)
    {
        var status = new CellContent(StoredStatus, CellStyle.Warning, Formula: StatusFormula());
        List<Row> rows =
        [
            .. SheetParts.Top(result.Rulebook.Title, status with { DefinedName = Names.Status }),
            .. parts.Opening(),
            Row.Empty,
            SheetParts.Header(["Output", "Name", "In this workbook", "In the engine", "Difference", "Source"], 2, 3, 4),
        ];
        var first = rows.Count + 1;
        rows.AddRange(layout.State.Plan.Outputs.Select((output, index) => Output(output, first + index)));
        var differences = $"$E${first}:$E${Math.Max(rows.Count, first)}";
        var alert = ($"E{first}:E{Math.Max(rows.Count, first)}", $"E{first}<>0");
        Severity?[] severities = [null, Severity.Error, Severity.Warning, Severity.Note];
        rows.AddRange(
        [
            .. parts.Block("Checks that fail now", severities.Select(FailedRows)),
            .. parts.Findings(),
            .. parts.Block("How to use this workbook", Guide()),
            .. parts.Contents(sheets),
            .. parts.Record(),
        ]);
        return new Worksheet(Names.SummarySheet, result.Rulebook.Title, Widths, rows)
        {
            Frozen = (2, 0),
            Alerts = [alert],
            Ranges = [(Names.Differences, differences)],
        };
    }

    private static Row[] Guide() =>
    [
        SummaryParts.Pair(
            new("Inputs and parameters", CellStyle.Editable),
            "Edit the yellow cells. Every step, form and check follows, or the top of each sheet says why it cannot."),
        SummaryParts.Pair(
            "Steps",
            "Formulas, with the rulebook's formula and source beside or above them. "
                + "To open the folded columns of a table, click the + above it."),
        SummaryParts.Pair(
            new("Fixed", CellStyle.Frozen),
            "The reporting date and the rows of the input tables. Change these in the input files."),
    ];

    private string StatusFormula()
    {
        var failed = Excel.If($"{ChecksSheet.Failing(Severity.Error, layout)}>0", Excel.Text(Failed), Excel.Blank);
        var isEdited = $"{Excel.CountWhere($"{Names.Differences}<>0")}>0";
        var edited = Excel.If(isEdited, $"\"Edited: \"{Headline()}&{Excel.Text(Edited)}", Excel.Blank);
        var withheld = $"{Excel.Text(Withheld)}&{ChecksSheet.FirstRefusal(layout)}&\" \"";
        return Excel.If($"{Names.Faults}>0", withheld, $"{failed}&{edited}");
    }

    // The new figure comes first, so that it stays in the frozen columns while the reader scrolls to a cell to edit.
    private string Headline()
    {
        if (layout.State.Plan.Presentation.Headline.FirstOrDefault() is not { Type.Kind: ValueKind.Money } slot)
        {
            return "";
        }

        var now = $"IFERROR(FIXED({layout.NameOf(layout[slot])},2),\"blank\")";
        var before = layout.State.ValueOf(slot) is { IsBlank: false } value
            ? $"FIXED({Excel.Constant(Math.Round(value.Code, 2, MidpointRounding.AwayFromZero))},2)"
            : "\"blank\"";
        return $"&\"now \"&{now}&\", before \"&{before}&{Excel.Text($" ({slot.Title}). ")}";
    }

    private Row Output(NamedSlot output, int row)
    {
        var (slot, live, engine) = (output.Slot, $"C{row}", $"D{row}");
        var moved = Excel.If($"COUNT({live},{engine})=2", $"{live}-{engine}", Excel.Text("differs"));
        var type = slot.Type.IsNumeric ? slot.Type : FormulaType.Of(ValueKind.Integer);
        return Row.Of(
            slot.Title,
            SheetParts.Link(layout[slot], output.Name),
            SheetParts.Result(slot, layout),
            new CellContent(result[output.Name], Type: slot.Type),
            new CellContent(0m, Type: type, Formula: Excel.If(SheetParts.Differs(live, engine), moved, 0)),
            SheetParts.Faint(slot.Notes.Source));
    }

    private Row FailedRows(Severity? severity)
    {
        var count = layout.Checks.Count(check => check.Severity == severity && check.Count > 0);
        var failing = ChecksSheet.Failing(severity, layout);
        return Row.Of(
            severity is { } known ? $"{known}s" : "Refusals, which withhold the figures",
            SheetParts.Link(Names.ChecksSheet),
            new CellContent((decimal)count, Type: FormulaType.Of(ValueKind.Integer), Formula: failing)
            {
                DefinedName = severity is null ? Names.Faults : null,
            });
    }
}
