namespace CounterpartyRisk.Engine.Plans;

/// <summary>
/// The filter of a look-up such as <c>Same(prices, price, code == this.code)</c>, taken apart so that its rows can be
/// found by key. The formulas on the outer row are restated as if they stood on that row.
/// </summary>
/// <param name="Conditions">The conditions on the table's rows alone.</param>
/// <param name="Key">What those rows give to each equality.</param>
/// <param name="OuterConditions">The conditions on the outer row alone.</param>
/// <param name="OuterKey">What the outer row gives to each equality.</param>
/// <param name="IsComplete">Whether these are all the filter, so that no further condition reads both rows.</param>
internal sealed record KeyedFilter(
    Expr[] Conditions, Expr[] Key, Expr[] OuterConditions, Expr[] OuterKey, bool IsComplete)
{
    /// <summary>Null if the filter does not ask for equal keys.</summary>
    public static KeyedFilter? Of(Aggregate aggregate)
    {
        Expr[] parts = aggregate is { Group: null, Filter: { } filter } ? [.. Conjuncts(filter)] : [];
        Expr[] mixed = [.. parts.Where(part => ReadsOuterRow(part) && ReadsInnerRow(part))];
        (Expr Inner, Expr Outer)[] sides = [.. mixed.SelectMany(Sides)];
        return sides.Length == 0 ? null : new KeyedFilter(
            [.. parts.Where(part => !ReadsOuterRow(part))],
            [.. sides.Select(pair => pair.Inner)],
            [.. parts.Where(ReadsOuterRow).Where(part => !ReadsInnerRow(part)).Select(OnOuterRow)],
            [.. sides.Select(pair => OnOuterRow(pair.Outer))],
            sides.Length == mixed.Length);
    }

    public static bool ReadsOuterRow(Expr formula) =>
        formula.Descendants().Any(node => node is Reference { IsOuter: true, Slot.Table: not null });

    private static bool ReadsInnerRow(Expr formula) =>
        formula.Descendants().Any(node => node is RowNumber or Reference { IsOuter: false, Slot.Table: not null });

    private static IEnumerable<Expr> Conjuncts(Expr condition) => condition is Binary { Operator: Operator.And } both
        ? Conjuncts(both.Left).Concat(Conjuncts(both.Right))
        : [condition];

    private static (Expr Inner, Expr Outer)[] Sides(Expr condition) => condition switch
    {
        Binary { Operator: Operator.Equal, Left: var a, Right: var b } when AreSides(a, b) => [(a, b)],
        Binary { Operator: Operator.Equal, Left: var a, Right: var b } when AreSides(b, a) => [(b, a)],
        _ => [],
    };

    private static bool AreSides(Expr inner, Expr outer) => !ReadsOuterRow(inner) && !ReadsInnerRow(outer);

    private static Expr OnOuterRow(Expr formula) =>
        formula.Rewrite(node => node is Reference reference ? reference with { IsOuter = false } : node);
}
