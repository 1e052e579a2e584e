using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// Evaluates a condition as the rows on which it has the wanted value. Each part sees only the rows that are still
/// open.
/// </summary>
internal readonly struct Conditions(Evaluator evaluator)
{
    private Scratch Scratch => evaluator.Scratch;

    /// <exception cref="EvaluationException">The condition has no value on one of the rows.</exception>
    public ReadOnlySpan<int> Where(Expr condition, bool wanted, ReadOnlySpan<int> rows)
    {
        if (rows.IsEmpty)
        {
            return rows;
        }

        switch (condition)
        {
            case Binary { Operator: Operator.And or Operator.Or } both:
                var goesOn = both.Operator == Operator.And;
                var throughBoth = Where(both.Right, goesOn, Where(both.Left, goesOn, rows));
                return wanted == goesOn ? throughBoth : Without(rows, throughBoth);
            case Binary { Operator: >= Operator.Equal and <= Operator.GreaterOrEqual } comparison:
                return Compare(comparison.Operator, comparison.Left, comparison.Right, wanted, rows);
            case Unary { Operator: Operator.Not } not:
                return Where(not.Operand, !wanted, rows);
            case Unary { Operator: Operator.IsBlank } test:
                return WhereBlank(evaluator.Evaluate(test.Operand, rows), wanted, rows);
            case Membership test:
                var others = rows;
                foreach (var option in test.Options)
                {
                    others = others.IsEmpty ? others : Compare(Operator.Equal, test.Operand, option, false, others);
                }

                return wanted == test.Negated ? others : Without(rows, others);
            default:
                return Where(evaluator.Require(condition, rows), wanted, rows);
        }
    }

    /// <summary>The rows on which every condition holds.</summary>
    public ReadOnlySpan<int> All(Expr[] conditions, ReadOnlySpan<int> rows)
    {
        foreach (var condition in conditions)
        {
            rows = Where(condition, true, rows);
        }

        return rows;
    }

    /// <summary>The rows on which every guard holds. A blank guard does not.</summary>
    public ReadOnlySpan<int> Guarded(ImmutableArray<Reference> guards, ReadOnlySpan<int> rows)
    {
        foreach (var guard in guards)
        {
            rows = Where(evaluator.Evaluate(guard, rows), true, rows);
        }

        return rows;
    }

    public ReadOnlySpan<int> WhereBlank(ReadOnlySpan<decimal> values, bool wanted, ReadOnlySpan<int> rows)
    {
        if (values is [var only])
        {
            return DecimalBits.IsBlank(only) == wanted ? rows : [];
        }

        var kept = Scratch.Indexes(rows.Length);
        return kept[..Selection.Blanks(values, wanted, rows, kept)];
    }

    public ReadOnlySpan<int> Without(ReadOnlySpan<int> rows, ReadOnlySpan<int> some)
    {
        if (some.IsEmpty || some.Length == rows.Length)
        {
            return some.IsEmpty ? rows : [];
        }

        var kept = Scratch.Indexes(rows.Length);
        return kept[..Selection.Without(rows, some, kept)];
    }

    private ReadOnlySpan<int> Where(ReadOnlySpan<decimal> flags, bool wanted, ReadOnlySpan<int> rows)
    {
        if (flags.Length == 1)
        {
            return DecimalBits.IsTrue(flags[0]) == wanted ? rows : [];
        }

        var kept = Scratch.Indexes(rows.Length);
        return kept[..Selection.Flags(flags, wanted, rows, kept)];
    }

    private ReadOnlySpan<int> Compare(Operator op, Expr left, Expr right, bool wanted, ReadOnlySpan<int> rows)
    {
        ReadOnlySpan<decimal> a = evaluator.Require(left, rows), b = evaluator.Require(right, rows);
        var tested = a.Length == 1 && b.Length == 1 ? rows[..1] : rows;
        var kept = Scratch.Indexes(tested.Length);
        evaluator.State.Work += rows.Length;
        var caseSensitive = left.Type.CaseSensitive || right.Type.CaseSensitive;
        var wantsEqual = wanted == (op == Operator.Equal);
        var count = left.Type.Kind == ValueKind.Text
            ? Selection.Texts(a, b, evaluator.State.Texts, caseSensitive, wantsEqual, tested, kept)
            : Selection.Numbers(a, b, op, wanted, tested, kept);
        return count == tested.Length ? rows : kept[..count];
    }
}
