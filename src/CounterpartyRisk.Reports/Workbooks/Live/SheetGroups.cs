using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// A grouped table. Which rows make up each group is frozen; the keys are live, and checks show when they no longer
/// fit.
/// </summary>
internal sealed class SheetGroups(Group node, WorkbookLayout layout)
{
    public const string Section = "Frozen grouping";

    /// <summary>Keys that are computed can differ in their last digits and still be the same.</summary>
    private const string Tolerance = "1E-12";

    private static readonly FormulaType Flag = FormulaType.Of(ValueKind.Flag);

    private readonly Sheet groups = layout[node.Table];
    private readonly Sheet members = layout[node.Source];
    private readonly Pick[] keys = [.. layout.State.Plan.Nodes.OfType<Pick>().Where(pick => pick.Table == node.Table)];

    private string Redo =>
        $"The grouping of '{groups.Name}' is frozen: make the change in the inputs, and write the workbook again.";

    /// <summary>The grouped tables that lead from a table's rows up to a group's, in that order.</summary>
    public static IEnumerable<Table> Between(Table? group, Table rows) =>
        group is null || group == rows ? [] : Between(group.Source, rows).Append(group);

    /// <summary>
    /// The column that gives each row of a table the number of its group, directly or through other groups.
    /// </summary>
    public static Line NumberIn(Table group, Table rows, WorkbookLayout layout) => layout.Shared((group, rows), () =>
    {
        var (name, way) = (layout[group].Name, Between(group, rows).ToArray());
        return new Line(
            layout[rows],
            $"in_{name}",
            $"Its row in '{name}'",
            Purpose.Frozen,
            FormulaType.Of(ValueKind.Integer),
            NumberAt)
        {
            Section = Section,
            Rule = "As the engine found it.",
        };

        Value NumberAt(int row) => layout.Replay.GroupOf(row, way) is { } found ? found + 1m : default(Value);
    });

    public void AddColumns()
    {
        var number = NumberIn(node.Table, node.Source, layout);
        var fits = new Line(members, $"fits_{groups.Name}", "It still belongs there", Purpose.Live, Flag, _ => true)
        {
            Section = Section,
            FormulaAt = row => Fits(number.Beside(row), row),
        };
        layout.AddTest(fits, null, $"A row of '{members.Name}' now belongs to another group. {Redo}");

        // The engine may keep apart keys that differ beyond the digits that a spreadsheet has.
        var alike = Enumerable.Range(0, groups.RowCount).ToLookup(RoundedKeys);
        var distinct = new Line(groups, "is_distinct", "No other row has its keys", Purpose.Live, Flag, _ => true)
        {
            Section = Section,
            FormulaAt = row => $"{RowsWithKeysOf(row)}<={alike[RoundedKeys(row)].Count()}",
        };
        layout.AddTest(distinct, null, $"Two rows of '{groups.Name}' now have the same keys. {Redo}");
    }

    private string RowsWithKeysOf(int row) =>
        Excel.CountWhere(
            [.. keys.Select(key => layout[key.Slot])
                .Select(key => Excel.Equal(layout.NameOf(key), key.Beside(row), key.Type))]);

    private string RoundedKeys(int row) => string.Join('\n', keys.Select(key => layout.State.ValueOf(key.Slot, row))
        .Select(value =>
            value.IsNumeric ? ((double)value.Code).ToString("G12", CultureInfo.InvariantCulture) : value.ToString()));

    private string Fits(string number, int row)
    {
        var cell = new CellFormula(layout, members, row, KnownFacts.None);
        var isOut = $"{number}={Excel.Blank}";
        var agrees = groups.RowCount == 0 ? "FALSE" : Excel.All([.. keys.Select(key =>
            Agrees(
                cell.Cell(layout[key.From], new(row)), cell.Cell(layout[key.Slot], new(0, number)), key.Slot.Type))]);
        return cell.Guarded(node.Guards, node.Guards.IsEmpty ? agrees : Excel.If(isOut, "FALSE", agrees), isOut);
    }

    private static string Agrees(string own, string group, FormulaType type) =>
        type is { IsNumeric: true, Kind: not ValueKind.Integer }
            ? Excel.If($"COUNT({own},{group})=2", $"ABS({own}-{group})<={Tolerance}*ABS({own})", $"{own}={group}")
            : Excel.Equal(own, group, type);
}
