using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>A reporting template as it is filed: a grid under the codes of its rows and columns.</summary>
internal static class FormSheet
{
    public static Worksheet Of(Form form, string name, CellContent status, Func<FormCell, CellContent> contentOf)
    {
        var title = $"{form.Name}: {form.Title}";
        CellContent[][] grid = [.. form.Rows.Select(row => row.Cells.Select(Filed).ToArray())];
        var columns = form.Columns.Select((column, index) => grid.Select(row => row[index]).ToArray()).ToArray();
        Row[] rows =
        [
            .. SheetParts.Top(title, status),
            Heading(column => column.Label, CellStyle.LightHeader),
            Heading(column => column.Code, CellStyle.Header),
            .. form.Rows.Zip(grid, (row, cells) => Row.Of([row.Label, new(row.Code, CellStyle.LightHeader), .. cells])),
            Row.Empty,
            Row.Of(SheetParts.Faint(form.Source)),
        ];
        int[] widths = [52, 10, .. columns.Select(cells => SheetParts.WidthFor(cells.Select(TextOf), 24, 60))];
        return new Worksheet(name, title, widths, rows) { Frozen = (4, 0) };

        CellContent Filed(FormCell? cell) =>
            cell is null ? new(default, CellStyle.Frozen) : contentOf(cell) with { Style = CellStyle.Filed };

        Row Heading(Func<FormColumn, string> text, CellStyle style) => Row.Of(
        [
            new(default, style),
            new(default, style),
            .. form.Columns.Zip(columns, (column, cells) =>
                new CellContent(text(column), style, Array.Find(cells, cell => cell.Type is not null)?.Type)),
        ]);

        static Value TextOf(CellContent cell) => cell.Value.Kind == ValueKind.Text ? cell.Value : default;
    }

    /// <summary>A cell that is drawn from the step that fills it.</summary>
    public static CellContent Live(FormCell cell, WorkbookLayout layout)
    {
        if (cell.View is not { } view)
        {
            return SheetParts.Result(cell.Slot, layout);
        }

        var (sheet, value) = (layout[view.Table], RowCollector.ValueOf(cell, layout.State));
        if (cell.Position >= sheet.RowCount)
        {
            return new CellContent(default, Type: cell.Slot.Type);
        }

        if (view.Guards.IsEmpty)
        {
            return SheetParts.Withheld(
                value, cell.Slot.Type, CellFormula.OnRow(cell.Slot, new(cell.Position), null, layout).Text);
        }

        // The nth row that passes the filter: those that do not are moved past the end.
        var (numbers, place) = (layout.RowNumbersOf(sheet), cell.Position + 1);
        var passes = string.Join('*', view.Guards.Select(guard => $"({layout.NameOf(layout[guard.Slot])}=TRUE)"));
        var number = $"SUMPRODUCT(SMALL({numbers}+ROWS({numbers})*(1-{passes}),{place}))";
        var found = CellFormula.OnRow(cell.Slot, new(0, number), null, layout);
        return SheetParts.Withheld(value, cell.Slot.Type, Excel.If($"{number}>ROWS({numbers})", Excel.Blank, found));
    }
}
