using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>A sheet of single values, one a row, each under its defined name.</summary>
internal static class ListSheet
{
    private const int FirstRow = 4;

    public static Worksheet Of(Sheet sheet, CellContent status)
    {
        var rule = sheet.Kind == SheetKind.Steps ? "Formula in the rulebook" : "Note";
        string[] headings = ["Title", "Name", "Value", "In the engine", "Source", rule, "File and line"];
        var header = SheetParts.Header(headings, 2, 3);
        List<Row> rows = [.. SheetParts.Top(sheet.Title, status), header];
        var values = SheetParts.WidthFor(sheet.Lines.Select(line => line.ValueAt(0)), 18, 45);
        int[] widths = [48, 32, values, values, 24, sheet.Kind == SheetKind.Steps ? 60 : 32, 38];
        var cells = new Dictionary<Line, string>();
        foreach (var section in sheet.Lines.GroupBy(line => line.Section))
        {
            rows.AddRange(section.Key == "" ? [] : [SheetParts.Section(section.Key, widths.Length)]);
            foreach (var line in section)
            {
                rows.Add(RowOf(line));
                cells[line] = $"C{rows.Count}";
            }
        }

        return new Worksheet(sheet.Name, sheet.Title, widths, rows)
        {
            Frozen = (FirstRow - 1, 0),
            Tab = SheetParts.TabOf(sheet),
            Rules = cells.SelectMany(cell => SheetParts.RulesOf(cell.Key, cell.Value)),
            Ranges = sheet.Kind == SheetKind.Steps ? [(Names.StepValues, $"$C${FirstRow}:$C${rows.Count}")] : [],
            Alerts = [($"D{FirstRow}:D{rows.Count}", SheetParts.Differs($"C{FirstRow}", $"D{FirstRow}"))],
        };
    }

    private static Row RowOf(Line line) => Row.Of(
        line.Title,
        SheetParts.Faint(line.DefinedName),
        SheetParts.CellOf(line, 0) with { DefinedName = line.DefinedName },
        new CellContent(line.ValueAt(0), CellStyle.Working, line.Type),
        SheetParts.Faint(line.Source),
        SheetParts.Faint(line.Rule),
        SheetParts.Faint($"{line.Span}"));
}
