using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// Keeps a difference that is 0 in the engine at 0. In binary, 0.1 + 0.2 - 0.3 leaves a residue, which Excel removes
/// only from a formula's last operation: <c>MAX(a-b,0)</c> would keep it, and then count as above 0. Excel's equality
/// looks at 15 digits only, so the formula first asks whether what is added equals what is taken away.
/// </summary>
internal static class Differences
{
    /// <summary>Whether a node is a sum with a subtraction in it, of numbers that may have fractions.</summary>
    public static bool MayLeaveResidue(Expr node) =>
        node is Binary { Operator: Operator.Add or Operator.Subtract } sum
        && sum.Type is { IsNumeric: true, Kind: not ValueKind.Integer }
        && !IsComplement(sum)
        && Terms(sum).Any(term => !term.IsAdded);

    public static Printed Print(Binary sum, CellFormula cell)
    {
        // The test repeats the terms, so the differences inside them go without tests of their own there.
        var plain = cell with { TestsDifferences = false };
        var sides = Terms(sum).ToLookup(term => term.IsAdded, term => plain.Require(term.Value));
        var cancels = Excel.Equal(Total(sides[true]), Total(sides[false]), caseSensitive: false);
        return new(Excel.If(cancels, 0, Chain(sum)));

        Printed Chain(Expr node) => node is Binary { Operator: Operator.Add or Operator.Subtract } part
            ? Printed.Infix(Chain(part.Left), part.Operator, FormulaText.SymbolOf(part.Operator), Chain(part.Right))
            : cell.Require(node);
    }

    // A rate of 100% is exact in binary too, and 1 - pd reads better as it is.
    private static bool IsComplement(Binary sum) =>
        sum is { Left: Literal { Value.Code: 1 }, Right: Reference, Type.Kind: ValueKind.Rate };

    private static Printed Total(IEnumerable<Printed> terms) =>
        terms.Aggregate((total, term) => Printed.Infix(total, Operator.Add, "+", term));

    private static IEnumerable<(Expr Value, bool IsAdded)> Terms(Expr node, bool isAdded = true) =>
        node is Binary { Operator: Operator.Add or Operator.Subtract } sum
            ? Terms(sum.Left, isAdded).Concat(Terms(sum.Right, isAdded == (sum.Operator == Operator.Add)))
            : [(node, isAdded)];
}
