using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// The spreadsheet form of a look-up in a parameter table, whose keys may be edited and may be in any order.
/// </summary>
internal sealed class SheetLookup(WorkbookLayout layout, Lookup lookup)
{
    private readonly Line keys = layout[lookup.Keys];
    private readonly Line values = layout[lookup.Values];

    private string Keys => layout.NameOf(keys);

    private string Values => layout.NameOf(values);

    public Printed Print(Printed key)
    {
        if (lookup.Interpolates)
        {
            var (x, next) = ($"MAX({key},MIN({Keys}))", NextKey());
            var reach = $"({Keys}<={x})*(({x}<{layout.NameOf(next)})+({layout.NameOf(next)}={Excel.Blank})>0)";
            return new($"SUMPRODUCT({reach}*({Values}+{layout.NameOf(Slope(next))}*({x}-{Keys})))");
        }

        // MATCH would ignore case, read * and ? as wildcards, and trip over the last bit of a fraction.
        var row = keys.Type.Kind is ValueKind.Integer or ValueKind.Date
            ? $"MATCH({key},{Keys},0)"
            : $"SUMPRODUCT(MATCH(1,--({Excel.Equal(new(Keys), key, Excel.HeedsCase(keys.Type))}),0))";
        return new($"INDEX({Values},{row})");
    }

    private Line NextKey() => layout.Shared((keys, "next"), () =>
        new Line(keys.Sheet, $"next_{keys.Name}", "The next larger key", Purpose.Working, keys.Type, NextKeyAt)
        {
            Section = WorkbookLayout.WorkingSection,
            Formula = row =>
                Excel.If(
                    $"{keys.Beside(row)}=MAX({Keys})",
                    Excel.Blank,
                    $"SMALL({Keys},RANK({keys.Beside(row)},{Keys},1)+1)"),
        });

    private Line Slope(Line next) => layout.Shared((values, "slope"), () =>
        new Line(
            keys.Sheet,
            $"slope_of_{values.Name}",
            "Slope to the next",
            Purpose.Working,
            FormulaType.Of(ValueKind.Number),
            SlopeAt)
        {
            Section = WorkbookLayout.WorkingSection,
            Formula = row =>
            {
                var (key, value, above) = (keys.Beside(row), values.Beside(row), next.Beside(row));
                return Excel.If(
                    $"{above}={Excel.Blank}", 0, $"(INDEX({Values},MATCH({above},{Keys},0))-{value})/({above}-{key})");
            },
        });

    private Value NextKeyAt(int row) => Next(row) is { } next ? keys.ValueAt(next) : default;

    private Value SlopeAt(int row) => Next(row) is { } next ? Rise(values, row, next) / Rise(keys, row, next) : 0m;

    private static decimal Rise(Line line, int from, int to) => line.ValueAt(to).Code - line.ValueAt(from).Code;

    private int? Next(int row) => Enumerable.Range(0, keys.Sheet.RowCount)
        .Where(other => keys.ValueAt(other).Code > keys.ValueAt(row).Code)
        .Cast<int?>()
        .MinBy(other => keys.ValueAt(other!.Value).Code);
}
