using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// A table that is made from several parts. Each part numbers the rows that pass its filter, and each row of the table
/// works out from those numbers which part and row it stands for.
/// </summary>
internal sealed class SheetUnion
{
    private static readonly FormulaType Number = FormulaType.Of(ValueKind.Integer);

    private readonly WorkbookLayout layout;
    private readonly Sheet sheet;
    private readonly List<(int Part, int Row)> origins;
    private readonly Line[] places;
    private readonly Line parts;
    private readonly Line sourceRows;

    private SheetUnion(Table table, WorkbookLayout layout)
    {
        (this.layout, sheet, origins) = (layout, layout[table], layout.State[table].Origins);
        var appends = layout.State.Plan.Nodes.OfType<Append>().Where(append => append.Table == table);
        places = [.. appends.OrderBy(append => append.Part).Select(AddPlaces)];
        sheet.InUse = parts = WorkbookLayout.Add(
            new Line(sheet, "part", "The part that it comes from", Purpose.Live, Number, row => origins[row].Part + 1m)
            {
                Section = WorkbookLayout.WorkingSection,
                Rule = string.Join(", ", places.Select((place, index) => $"{index + 1}: {place.Sheet.Name}")),
                Formula = PartAt,
            });
        sourceRows = WorkbookLayout.Add(SheetPicks.SourceRows(table, "", layout, SourceRowAt));
        layout.AddRoomCheck(sheet, places.Sum(place => place.Sheet.RowCount), () => RowsBefore(places.Length));
    }

    /// <summary>The union of a table, whose columns are added when it is first asked for.</summary>
    public static SheetUnion Of(Table table, WorkbookLayout layout) =>
        layout.Once(table, () => new SheetUnion(table, layout));

    public string FormulaAt(UnionColumn column, int row) => Choose(row, part => column.From[part] is { } slot
        ? CellFormula.OnRow(slot, new(0, sourceRows.Beside(row)), sheet, layout).Text
        : Excel.Constant(column.Otherwise).Text);

    private Line AddPlaces(Append part)
    {
        var source = part.Rows is { } table ? layout[table] : layout.Steps;
        var placeOfRow = origins.Where(origin => origin.Part == part.Part).Index()
            .ToDictionary(entry => entry.Item.Row, entry => (Value)(entry.Index + 1m));
        var name = $"in_{sheet.Name}_{part.Part + 1}";
        var title = $"Its place in part {part.Part + 1} of '{sheet.Name}'";
        return WorkbookLayout.Add(new Line(source, name, title, Purpose.Live, Number, placeOfRow.GetValueOrDefault)
        {
            Section = WorkbookLayout.WorkingSection,
            Formula = row => new CellFormula(layout, source, row, KnownFacts.None)
                .Guarded(part.Guards, part.Rows is null ? "1" : $"COUNT({places[part.Part].Above(row)})+1"),
        });
    }

    private string RowsBefore(int part) =>
        places[..part].Where(place => place.Sheet.RowCount > 0).Select(layout.NameOf).ToArray() is [_, ..] names
            ? $"COUNT({string.Join(',', names)})"
            : "0";

    private string PartAt(int row)
    {
        var number = sheet.Lines[0].Beside(row);
        var passed = Enumerable.Range(1, places.Length - 1).Select(part => $"+({number}>{RowsBefore(part)})");
        return Excel.If($"{number}>{RowsBefore(places.Length)}", Excel.Blank, $"1{string.Concat(passed)}");
    }

    private string SourceRowAt(int row) => Choose(row, part => places[part].Sheet.Table is null
        ? "1"
        : $"MATCH({sheet.Lines[0].Beside(row)}-{RowsBefore(part)},{layout.NameOf(places[part])},0)");

    private string Choose(int row, Func<int, string> ofPart)
    {
        var options = places.Select((place, part) => place.Sheet.RowCount == 0 ? Excel.NoValue : ofPart(part));
        return $"CHOOSE({parts.Beside(row)},{string.Join(',', options)})";
    }
}
