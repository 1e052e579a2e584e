using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>The rulebooks' checks and the workbook's own, all live.</summary>
internal static class ChecksSheet
{
    private const string Title = "Checks, which follow every edit";
    private const int FirstRow = 4;

    private static readonly string[] Headings =
        ["Severity", "Failures", "What a failure means", "At stake", "Where", "Source", "Requirement in the rulebook"];

    public static Worksheet Of(WorkbookLayout layout, CellContent status)
    {
        Row[] rows =
        [
            .. SheetParts.Top(Title, status),
            SheetParts.Header(Headings, 1, 3),
            .. layout.Checks.OrderByDescending(check => check.Severity).Select(RowOf),
        ];
        return new Worksheet(Names.ChecksSheet, Title, [11, 11, 80, 20, 36, 22, 50], rows)
        {
            Frozen = (FirstRow - 1, 0),
            Alerts = [($"A{FirstRow}:D{FirstRow + layout.Checks.Count}", $"IFERROR($B{FirstRow}>0,TRUE)")],
        };
    }

    /// <summary>The formula for how many checks of a severity fail. One that shows an error counts as failed.</summary>
    public static string Failing(Severity? severity, WorkbookLayout layout)
    {
        var (severities, failures) = (Column('A', layout), Column('B', layout));
        var ofSeverity = $"{severities},{Excel.Text(NameOf(severity))}";
        return $"COUNTIF({ofSeverity})-COUNTIFS({ofSeverity},{failures},0)";
    }

    /// <summary>The formula for the message of the first check that withholds the figures.</summary>
    public static string FirstRefusal(WorkbookLayout layout)
    {
        var row = $"SUMPRODUCT(MATCH(1,({Column('A', layout)}=\"{NameOf(null)}\")*({Column('B', layout)}>0),0))";
        return $"IFERROR(INDEX({Column('C', layout)},{row}),{Excel.Blank})";
    }

    private static string Column(char letter, WorkbookLayout layout) =>
        $"{Excel.Prefix(Names.ChecksSheet)}${letter}${FirstRow}:${letter}${FirstRow + layout.Checks.Count}";

    private static string NameOf(Severity? severity) => severity is { } known ? Phrases.Keyword(known) : "refuse";

    private static Row RowOf(WorkbookCheck check) => Row.Of(
        NameOf(check.Severity),
        new CellContent((decimal)check.Count, Type: FormulaType.Of(ValueKind.Integer))
        {
            Formula = WorkbookLimits.Fitting(check.Failures, check.Subject?.Name ?? "require"),
        },
        check.Message.Trim(),
        check.AtStake is { Formula: { } amount } atStake
            ? atStake with { Formula = WorkbookLimits.Fitting(amount, "amount") }
            : "",
        check.Subject is { Sheet.RowCount: > 0 } line ? SheetParts.Link(line) : "",
        SheetParts.Faint(check.Source),
        SheetParts.Faint(check.Rule));
}
