using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>
/// A table's sheet. Above each column stand its rulebook, its formula there, its source, its name and its title.
/// </summary>
internal static class TableSheet
{
    private const int MaxHeadingLines = 4;

    public static Worksheet Of(Sheet sheet, string status)
    {
        var (lines, rows) = (sheet.Lines, Enumerable.Range(0, sheet.RowCount));
        int[] widths =
        [
            7,
            .. lines.Skip(1).Select(line => SheetParts.WidthFor(rows.Select(line.ValueAt), WidthOfHeading(line), 40)),
        ];
        var title = $"{sheet.Title} ({Phrases.Count(sheet.RowCount, "row")}{FrozenPart(sheet)})";
        var frozen = lines.ElementAtOrDefault(1)?.Type.Kind == ValueKind.Text && lines.Count > 2 ? 2 : 1;
        Row[] headings =
        [
            .. SheetParts.Top(title, status),
            Row.Of(lines.Select(
                (line, index) => new CellContent(StartsSection(index) ? line.Section : null, CellStyle.Section))),
            Heading(line => line.Rule, CellStyle.Faint),
            Heading(line => line.Source, CellStyle.Faint),
            Heading(line => line.Name, CellStyle.Faint),
            Heading(line => line.Title, CellStyle.Header),
        ];
        var cells = rows.Select(row => Row.Of(lines.Select(line => SheetParts.CellOf(line, row))) with { MaxLines = 1 });
        return new Worksheet(sheet.Name, title, widths, headings.Concat(cells))
        {
            Frozen = (Sheet.FirstRow - 1, frozen),
            IsEditable = lines.Any(line => line.Purpose == Purpose.Editable),
            ShowsGrid = true,
            Ranges = lines.Where(line => line.DefinedName is not null).Select(line => (line.DefinedName!, line.Range)),
        };

        // In a frozen column, a section's title would stay in view above all the others.
        bool StartsSection(int index) =>
            index == frozen || (index > frozen && lines[index].Section != lines[index - 1].Section);

        // Headings stay in view, so they may not grow tall. The sheet of columns has them in full.
        Row Heading(Func<Line, string?> text, CellStyle style) =>
            Row.Of(lines.Select(line => new CellContent(text(line), style, line.Type))) with
            {
                MaxLines = MaxHeadingLines,
            };
    }

    private static int WidthOfHeading(Line line)
    {
        var wrapped = Math.Max(line.FormulaAt is null ? 0 : line.Rule?.Length ?? 0, line.Title.Length);
        return Math.Clamp(Math.Max(wrapped / (MaxHeadingLines - 1), line.Name.Length) + 4, 14, 36);
    }

    private static string FrozenPart(Sheet sheet) => (sheet.Kind, sheet.Table?.Kind) switch
    {
        (SheetKind.Pairs, _) => "",
        (_, TableKind.Group) => "; which rows make up each is frozen",
        (_, TableKind.Top) => "; the order is live, the number of rows is frozen",
        _ => "",
    };
}
