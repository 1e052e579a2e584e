using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Cells;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Pages;

/// <summary>The rulebooks' checks and the workbook's own, all live.</summary>
internal static class ChecksPage
{
    private const string Title = "Checks, which follow every edit";
    private const int FirstRow = 4;

    public static Page Of(WorkbookLayout layout, string status)
    {
        Row[] rows =
        [
            .. PageParts.Top(Title, status),
            PageParts.Header(
                ["Severity", "Failures", "What a failure means", "Where", "Source", "Requirement in the rulebook"], 1),
            .. layout.Safeguards.OrderByDescending(check => check.Severity).Select(RowOf),
        ];
        return new Page(Names.ChecksSheet, Title, [11, 11, 80, 32, 22, 50], rows)
        {
            Frozen = (FirstRow - 1, 0),
            Alerts = [($"A{FirstRow}:C{FirstRow + layout.Safeguards.Count}", $"IFERROR($B{FirstRow}>0,TRUE)")],
        };
    }

    /// <summary>The formula for how many checks of a severity fail. One that shows an error counts as failed.</summary>
    public static string Failing(Severity? severity, WorkbookLayout layout)
    {
        var (severities, failures) = (Column('A', layout), Column('B', layout));
        return $"COUNTIF({severities},\"{NameOf(severity)}\")-COUNTIFS({severities},\"{NameOf(severity)}\",{failures},0)";
    }

    /// <summary>The formula for the message of the first check that withholds the figures.</summary>
    public static string FirstRefusal(WorkbookLayout layout)
    {
        var row = $"SUMPRODUCT(MATCH(1,({Column('A', layout)}=\"{NameOf(null)}\")*({Column('B', layout)}>0),0))";
        return $"IFERROR(INDEX({Column('C', layout)},{row}),{Excel.Blank})";
    }

    private static string Column(char letter, WorkbookLayout layout) =>
        $"{Excel.Prefix(Names.ChecksSheet)}${letter}${FirstRow}:${letter}${FirstRow + layout.Safeguards.Count}";

    private static string NameOf(Severity? severity) => severity is { } known ? Phrases.Keyword(known) : "refuse";

    private static Row RowOf(WorkbookCheck check) => Row.Of(
        NameOf(check.Severity),
        new CellContent((decimal)check.Count, Type: FormulaType.Of(ValueKind.Integer))
        {
            Formula = WorkbookLimits.Fitting(check.Failures, check.Subject?.Name ?? "require", check.Span),
        },
        check.Message.Trim(),
        check.Subject is { Sheet.RowCount: > 0 } line ? PageParts.Link(line) : "",
        PageParts.Faint(check.Source),
        PageParts.Faint(check.Rule));
}
