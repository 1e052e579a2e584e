using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Worksheets;

/// <summary>A reporting template, one cell a row, each drawn from the step that fills it.</summary>
internal static class FormSheet
{
    public static Worksheet Of(Form form, WorkbookLayout layout, string status)
    {
        var title = $"{form.Name}: {form.Title}";
        Row[] rows =
        [
            .. SheetParts.Top(title, status),
            SheetParts.Header(["Row", "Column", "Label", "Value"], 3),
            .. form.Cells.Select(cell => Row.Of(cell.Row, cell.Column, cell.Label, ValueOf(cell, layout))),
        ];
        return new Worksheet(layout.Names.ForSheet(form.Name), title, [11, 11, 70, 32], rows) { Frozen = (3, 0) };
    }

    private static CellContent ValueOf(FormCell cell, WorkbookLayout layout)
    {
        if (cell.View is not { } view)
        {
            return SheetParts.Result(cell.Slot, layout);
        }

        var sheet = layout[view.Table];
        if (cell.Position >= sheet.RowCount)
        {
            return new CellContent(default);
        }

        var row = Enumerable
            .Range(0, sheet.RowCount)
            .Where(row => layout.Replay.Passes(view.Guards, row))
            .Cast<int?>()
            .ElementAtOrDefault(cell.Position);
        var value = row is null ? default : layout.State.ValueOf(cell.Slot, row.Value);
        var column = Reference.To(cell.Slot) with { IsOuter = true };
        var at = new CellFormula(layout, null, 0, KnownFacts.None);
        if (view.Guards.IsEmpty)
        {
            return SheetParts.Withheld(
                value, cell.Slot.Type, (at with { Outer = new(cell.Position) }).Pass(column).Text);
        }

        // The nth row that passes the filter: those that do not are moved past the end.
        var (numbers, place) = (layout.RowNumbersOf(sheet), cell.Position + 1);
        var passes = string.Join('*', view.Guards.Select(guard => $"({layout.NameOf(layout[guard.Slot])}=TRUE)"));
        var number = $"SUMPRODUCT(SMALL({numbers}+ROWS({numbers})*(1-{passes}),{place}))";
        var found = (at with { Outer = new(0, number) }).Pass(column);
        return SheetParts.Withheld(value, cell.Slot.Type, Excel.If($"{number}>ROWS({numbers})", Excel.Blank, found));
    }
}
