using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>A sheet of plain values under a title, some notices and a row of headings.</summary>
internal static class ValuesSheet
{
    /// <summary>How many rows decide the width and the alignment of a column.</summary>
    private const int RowsMeasured = 1_000;

    public static Worksheet Of(
        string name,
        string title,
        IReadOnlyList<string> headings,
        IEnumerable<IReadOnlyList<Value>> rows,
        params IEnumerable<string> notices)
    {
        var sample = rows.Take(RowsMeasured).ToArray();
        var columns = headings.Select((_, index) => sample.Select(row => row[index]).ToArray()).ToArray();
        int[] widths =
        [
            .. columns.Zip(headings, (values, heading) =>
                SheetParts.WidthFor(values, Math.Clamp(heading.Length + 4, 12, 28), 70)),
        ];
        int[] figures = [.. columns.Index().Where(column => column.Item.Any(IsFigure)).Select(column => column.Index)];
        Row[] top =
        [
            Row.Of(new CellContent(title, CellStyle.Title)),
            .. notices.Select(notice => Row.Of(new CellContent(notice, CellStyle.Notice))).DefaultIfEmpty(Row.Empty),
            SheetParts.Header([.. headings], figures),
        ];
        var cells = rows.Select(row => Row.Of(row.Select(value => new CellContent(value))) with { MaxLines = 1 });
        return new Worksheet(name, title, widths, top.Concat(cells)) { Frozen = (top.Length, 0), ShowsGrid = true };
    }

    private static bool IsFigure(Value value) => value.Kind is not (ValueKind.Text or ValueKind.Blank);
}
