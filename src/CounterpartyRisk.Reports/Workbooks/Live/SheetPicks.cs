using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>The columns that a grouped or ranked table takes from the rows that it is made from.</summary>
internal static class SheetPicks
{
    private const string Section = "Ranking";

    public static string FormulaAt(Pick pick, WorkbookLayout layout, int row)
    {
        var sheet = layout[pick.Table];
        var source = pick.Table.Kind == TableKind.Top
            ? SourceRows(layout.State.Plan.Nodes.OfType<Top>().First(top => top.Table == pick.Table), layout)
                .Beside(row)
            : $"MATCH({sheet.Lines[0].Beside(row)},{layout.NameOf(SheetGroups.NumberIn(pick.Table, pick.Table.Source!, layout))},0)";
        var cell = new CellFormula(layout, sheet, row, KnownFacts.None) { Outer = new(0, source) };
        return cell.Pass(Reference.To(pick.From) with { IsOuter = true }).Text;
    }

    /// <summary>Adds the live ranking. Only the number of its rows is frozen.</summary>
    public static void AddRanking(Top top, WorkbookLayout layout)
    {
        var (ranked, keys) = (layout[top.Table], layout[top.Key]);
        SourceRows(top, layout);
        if (keys.Sheet.RowCount > 0)
        {
            var message = $"'{ranked.Name}' is frozen at {ranked.RowCount} rows and now needs another number: "
                + $"write the workbook again.";
            layout.Checks.Add(
                new(null, message, $"ABS(MIN({top.Count},COUNT({layout.NameOf(keys)}))-{ranked.RowCount})", keys));
        }
    }

    // The nth largest key; of the rows that share it, the one at the place that the larger keys leave open.
    private static Line SourceRows(Top top, WorkbookLayout layout) => layout.Shared(top.Table, () =>
    {
        var (ranked, source) = (layout[top.Table], layout[top.Source]);
        var type = FormulaType.Of(ValueKind.Integer);
        return new Line(ranked, "source_row", $"Its row in '{source.Name}'", Purpose.Live, type, NumberAt)
        {
            Section = Section,
            Rule = $"The {top.Count} largest by '{layout[top.Key].Name}'. Of equals, the earlier comes first.",
            FormulaAt = row =>
            {
                var (keys, numbers, place) =
                    (layout.NameOf(layout[top.Key]), layout.RowNumbersOf(source), ranked.Lines[0].Beside(row));
                var larger = Excel.CountWhere($"{keys}<>{Excel.Blank}", $"{keys}>LARGE({keys},{place})");
                return $"SUMPRODUCT(SMALL({numbers}+ROWS({numbers})*({keys}<>LARGE({keys},{place})),{place}-{larger}))";
            },
        };

        Value NumberAt(int row) => layout.Replay.SourceRow(top.Table, row) + 1m;
    });
}
