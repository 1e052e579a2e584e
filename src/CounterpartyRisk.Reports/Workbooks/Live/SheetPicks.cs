using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>The columns that a grouped or ranked table takes from the rows that it is made from.</summary>
internal static class SheetPicks
{
    public static string FormulaAt(Pick pick, WorkbookLayout layout, int row)
    {
        var sheet = layout[pick.Table];
        return CellFormula.OnRow(pick.From, new(0, sheet.InUse!.Beside(row)), sheet, layout).Text;
    }

    /// <summary>The column that says which row of its source each row takes its columns from.</summary>
    public static Line SourceRows(Table table, string rule, WorkbookLayout layout, Func<int, string> formula) => new(
        layout[table],
        "source_row",
        table.Source is { } source ? $"Its row in '{layout[source].Name}'" : "Its row in that part",
        Purpose.Live,
        FormulaType.Of(ValueKind.Integer),
        row => layout.Replay.SourceRow(table, row) + 1m)
    {
        Section = WorkbookLayout.WorkingSection,
        Rule = rule,
        Formula = formula,
    };

    // The nth largest key; of the rows that share it, the one at the place that the larger keys leave open.
    public static void AddRanking(Top top, WorkbookLayout layout)
    {
        var ranked = layout[top.Table];
        var rule = $"The {top.Count} largest by '{layout[top.Key].Name}'. Of equals, the earlier comes first.";
        ranked.InUse = WorkbookLayout.Add(SourceRows(top.Table, rule, layout, row =>
        {
            var (keys, numbers) = (layout.NameOf(layout[top.Key]), layout.RowNumbersOf(layout[top.Source]));
            var place = ranked.Lines[0].Beside(row);
            var larger = Excel.CountWhere($"{keys}<>{Excel.Blank}", $"{keys}>LARGE({keys},{place})");
            var found = $"SMALL({numbers}+ROWS({numbers})*({keys}<>LARGE({keys},{place})),{place}-{larger})";
            return Excel.If($"{place}>COUNT({keys})", Excel.Blank, $"SUMPRODUCT({found})");
        }));
    }
}
