using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>
/// A table's sheet. Above each column stand its rulebook, its formula there, its source, its name and its title. Only
/// the inputs and the columns that the rulebook features are open; the others are folded away.
/// </summary>
internal static class TableSheet
{
    private const int MaxHeadingLines = 3;

    public static Worksheet Of(Sheet sheet, CellContent status)
    {
        var (lines, rows, last) = (sheet.Lines, Enumerable.Range(0, sheet.RowCount), sheet.RowCount - 1);
        int[] widths =
        [
            7,
            .. lines.Skip(1).Select(line => SheetParts.WidthFor(line.Values, WidthOfHeading(line), 40)),
        ];
        var frozen = lines.ElementAtOrDefault(1)?.Type.Kind == ValueKind.Text && lines.Count > 2 ? 2 : 1;
        HashSet<int> folded = sheet.IsHidden || !lines.Any(line => line.IsFeatured)
            ? []
            : [.. Enumerable.Range(frozen, lines.Count - frozen).Where(index => !lines[index].IsFeatured)];
        Row[] headings =
        [
            .. SheetParts.Top(sheet.Title, status),
            Row.Of(lines.Select(
                (line, index) => new CellContent(StartsSection(index) ? line.Section : null, CellStyle.Section))),
            Heading(line => line.Rule, CellStyle.Faint),
            Heading(line => line.Source, CellStyle.Faint),
            Heading(line => line.Name, CellStyle.Faint),
            Heading(line => line.Title, CellStyle.Header),
        ];
        var cells = rows.Select(row => Row.Of(lines.Select(line => SheetParts.CellOf(line, row))))
            .Select(row => row with { MaxLines = 1 });
        return new Worksheet(sheet.Name, sheet.Title, widths, headings.Concat(cells))
        {
            Frozen = (Sheet.FirstRow - 1, frozen),
            Tab = SheetParts.TabOf(sheet),
            FoldedColumns = folded,
            Rules = lines.SelectMany(line => SheetParts.RulesOf(line, $"{line.Beside(0)}:{line.Beside(last)}")),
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
        var wrapped = Math.Max(line.Formula is null ? 0 : line.Rule?.Length ?? 0, line.Title.Length);
        return Math.Clamp(Math.Max(wrapped / MaxHeadingLines, line.Name.Length) + 4, 14, 36);
    }
}
