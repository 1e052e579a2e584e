using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>The spreadsheet form of each function of values.</summary>
internal static class SheetFunctions
{
    public static Printed Print(Call call, CellFormula cell) => (call.Function.Name, call.Arguments) switch
    {
        ("Round", [var value]) => Excel.Call("ROUND", cell.Require(value), new("0")),
        ("Min" or "Max" or "Abs" or "Round" or "Sqrt" or "Exp", var values) =>
            Excel.Call(call.Function.Name.ToUpperInvariant(), values.Select(cell.Require)),
        ("AddMonths", var values) => Excel.Call("EDATE", values.Select(cell.Require)),
        ("CountGiven", var values) =>
            Excel.Call("SUM", values.Select(value => new Printed(Excel.If(cell.IsBlank(value), 0, 1)))),
        ("NthSmallest", [var place, .. var values]) => NthSmallest(cell.Require(place), [.. values.Select(cell.Pass)]),
        _ => throw new NotSupportedException($"{call.Function.Name} has no spreadsheet form."),
    };

    // CHOOSE makes one array of the values, in which SMALL skips the blanks.
    private static Printed NthSmallest(Printed place, Printed[] values)
    {
        var all = new Printed($"{{{string.Join(',', Enumerable.Range(1, values.Length))}}}");
        return Excel.Call("SUMPRODUCT", Excel.Call("SMALL", Excel.Call("CHOOSE", [all, .. values]), place));
    }
}
