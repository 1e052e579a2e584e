using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>The index of the tables' columns, with a link to each and its formula in full.</summary>
internal static class ColumnsSheet
{
    private const string Title = "Every column of every table, with a link to it";

    private static readonly int[] Widths = [48, 28, 36, 24, 70, 38];

    /// <summary>The sheet, if there is any table.</summary>
    public static IEnumerable<Worksheet> Of(WorkbookLayout layout, CellContent status)
    {
        Row[] rows =
        [
            .. from sheet in layout.Sheets.OrderBy(sheet => sheet.Kind)
               where sheet is { Table: not null, RowCount: > 0, Kind: not SheetKind.Pairs }
               from section in sheet.Lines.Skip(1).GroupBy(line => line.Section)
               from row in section.Select(RowOf)
                   .Prepend(SheetParts.Section($"{sheet.Name}: {section.Key}", Widths.Length))
               select row,
        ];
        string[] headings = ["Title", "Name", "Where", "Source", "Formula in the rulebook", "File and line"];
        Row[] all = [.. SheetParts.Top(Title, status), SheetParts.Header(headings), .. rows];
        return rows is [] ? [] : [new(Names.ColumnsSheet, Title, Widths, all) { Frozen = (3, 0), Tab = Tab.Rules }];
    }

    private static Row RowOf(Line line) => Row.Of(
        line.Title,
        SheetParts.Faint(line.Name),
        SheetParts.Link(line),
        SheetParts.Faint(line.Source),
        SheetParts.Faint(line.Rule),
        SheetParts.Faint($"{line.Span}"));
}
