using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// A grouped table. Each row of its source works out the number of its group, so an edit can move a row to another
/// group, or start a new one.
/// </summary>
internal static class SheetGroups
{
    private static readonly FormulaType Number = FormulaType.Of(ValueKind.Integer);

    public static void Add(Group node, WorkbookLayout layout)
    {
        var (groups, members) = (layout[node.Table], layout[node.Source]);
        var key = new RowKey(
            [.. node.Keys.Select(slot => ((Expr)Reference.To(slot), Excel.HeedsCase(slot.Type)))],
            node.Guards,
            [],
            TakesBlanks: true);
        var firsts = KeyColumn.Of(key, members, groups.Name, Purpose.Live, layout).FirstRows;
        var numbers = layout.Shared(
            (node.Table, node.Source), () => NumberColumn(node.Table, node.Source, Purpose.Live, NumberAt, layout));
        groups.InUse = WorkbookLayout.Add(SheetPicks.SourceRows(node.Table, "The first of its rows.", layout, row =>
        {
            var (number, all) = (groups.Lines[0].Beside(row), layout.NameOf(numbers));
            return Excel.If($"{number}>MAX({all})", Excel.Blank, $"MATCH({number},{all},0)");
        }));
        layout.AddRoomCheck(groups, members.RowCount, () => $"MAX({layout.NameOf(numbers)})");

        // The first row with a key takes the next number, and a later one copies it.
        string NumberAt(int row)
        {
            var (first, above) = (firsts.Beside(row), NumberIn(node.Table, node.Source, layout).Above(row));
            var number = Excel.If(
                $"{first}={members.Lines[0].Beside(row)}", $"MAX({above})+1", $"INDEX({above},{first}+1)");
            return Excel.If($"{first}={Excel.Blank}", Excel.Blank, number);
        }
    }

    /// <summary>The grouped tables that lead from a table's rows up to a group's, in that order.</summary>
    public static IEnumerable<Table> Between(Table? group, Table rows) =>
        group is null || group == rows ? [] : Between(group.Source, rows).Append(group);

    /// <summary>
    /// The column that gives each row of a table the number of its group, directly or through other groups.
    /// </summary>
    public static Line NumberIn(Table group, Table rows, WorkbookLayout layout) => layout.Shared((group, rows), () =>
    {
        var nearest = Between(group, rows).First();
        return NumberColumn(group, rows, Purpose.Working, NumberAt, layout);

        string NumberAt(int row)
        {
            var (own, further) = (NumberIn(nearest, rows, layout).Beside(row), NumberIn(group, nearest, layout));
            return Excel.If($"{own}={Excel.Blank}", Excel.Blank, $"INDEX({layout.NameOf(further)},{own})");
        }
    });

    private static Line NumberColumn(
        Table group, Table rows, Purpose purpose, Func<int, string> formula, WorkbookLayout layout)
    {
        var (name, way) = (layout[group].Name, Between(group, rows).ToArray());
        return new Line(layout[rows], $"in_{name}", $"Its row in '{name}'", purpose, Number, NumberAt)
        {
            Section = WorkbookLayout.WorkingSection,
            Formula = formula,
        };

        Value NumberAt(int row) => layout.Replay.GroupOf(row, way) is { } found ? found + 1m : default(Value);
    }
}
