using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The one evaluator. It takes a node and a batch of rows, in ascending order, and gives a value for each row, or a single value
/// that holds for all. Walking the tree once a batch is what brings it near hand-written speed; a single value is a batch of one.
/// </summary>
internal sealed class Evaluator(RunState state, Scratch scratch)
{
    /// <summary>Small enough for the intermediate results of a formula to stay in the processor's cache.</summary>
    public const int BatchSize = 512;

    public RunState State => state;

    public Scratch Scratch => scratch;

    /// <summary>The row that the aggregate at hand is computed for.</summary>
    public int OuterRow { get; set; }

    /// <exception cref="Fault">The formula has no value on one of the rows.</exception>
    public ReadOnlySpan<decimal> Evaluate(Expr node, ReadOnlySpan<int> rows)
    {
        if (rows.IsEmpty)
        {
            return [];
        }

        state.Work += rows.Length;
        return node switch
        {
            Reference reference => Read(reference, rows),
            Literal literal => scratch.One(state.Texts.Encode(literal.Value)),
            Binary { Operator: Operator.And or Operator.Or or Operator.IfBlank } binary => ShortCircuit(binary, rows),
            Binary binary => Apply(binary.Operator, binary.Left, Require(binary.Left, rows), binary.Right, Require(binary.Right, rows), binary),
            Call call => Invoke(call, rows),
            Conditional conditional => Choose(conditional, rows),
            Unary unary => Apply(unary, rows),
            Membership membership => IsAmong(membership, rows),
            Aggregate aggregate => new Aggregator(this, aggregate).Evaluate(rows),
            Lookup lookup => ParameterLookup.Apply(lookup, Require(lookup.Key, rows), state, scratch),
            RowNumber number => Number(number, rows),
            Given given => scratch.One(DecimalBits.Flag(state[given.Table].Source is not null)),
            ReportingDate => scratch.One(state.AsOf?.DayNumber ?? throw new Fault(Codes.NoVersion, "needs the reporting date, and none is given", node)
            {
                Mend = "give one (--as-of YYYY-MM-DD).",
            }),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };
    }

    /// <summary>Evaluates an operand. A blank stops the run here, so that it never passes for 0 or false.</summary>
    public ReadOnlySpan<decimal> Require(Expr node, ReadOnlySpan<int> rows)
    {
        var values = Evaluate(node, rows);
        return node.Type.MayBeBlank && Kernels.HasBlank(values) ? throw Blank(node) : values;
    }

    /// <summary>The rows on which every guard holds.</summary>
    public ReadOnlySpan<int> Guarded(ImmutableArray<Reference> guards, ReadOnlySpan<int> rows)
    {
        foreach (var guard in guards)
        {
            rows = Where(Evaluate(guard, rows), true, rows);
        }

        return rows;
    }

    public ReadOnlySpan<int> Where(ReadOnlySpan<decimal> flags, bool wanted, ReadOnlySpan<int> rows)
    {
        var kept = scratch.Indexes(rows.Length);
        return kept[..Kernels.Keep(flags, wanted, rows, kept)];
    }

    private static Fault Blank(Expr node) => new(Codes.BlankValue, $"needs {(node is Reference named ? $"'{named.Name}'" : "a value")}, which is blank", node)
    {
        Mend = "give it a value, or test it with IsBlank or IfBlank.",
    };

    private ReadOnlySpan<decimal> Read(Reference reference, ReadOnlySpan<int> rows)
    {
        if (reference.Slot.Table is null)
        {
            return state.Singles.AsSpan(reference.Slot.Index, 1);
        }

        var column = state.ColumnOf(reference.Slot);
        rows = reference.IsOuter ? scratch.Range(OuterRow, 1) : rows;
        if (reference.Via.IsEmpty && rows[^1] - rows[0] == rows.Length - 1)
        {
            return column.AsSpan(rows[0], rows.Length);
        }

        foreach (var group in reference.Via)
        {
            rows = state[group].GroupsOf(rows, scratch.Indexes(rows.Length));
        }

        var values = scratch.Values(rows.Length);
        for (var i = 0; i < values.Length; i++)
        {
            values[i] = rows[i] < 0 ? DecimalBits.Blank : column[rows[i]];
        }

        return values;
    }

    private Span<decimal> Apply(Operator op, Expr left, ReadOnlySpan<decimal> a, Expr right, ReadOnlySpan<decimal> b, Expr at)
    {
        var result = scratch.Values(Math.Max(a.Length, b.Length));
        if (left.Type.Kind == ValueKind.Text)
        {
            var comparison = left.Type.CaseSensitive || right.Type.CaseSensitive ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;
            for (var i = 0; i < result.Length; i++)
            {
                var equal = string.Equals(state.Texts[a[i & Kernels.Stride(a)]], state.Texts[b[i & Kernels.Stride(b)]], comparison);
                result[i] = DecimalBits.Flag(equal == (op == Operator.Equal));
            }

            return result;
        }

        try
        {
            Kernels.Apply(op, a, b, result);
            return result;
        }
        catch (ArithmeticException e)
        {
            throw Fault.Of(e, at);
        }
    }

    private Span<decimal> Apply(Unary unary, ReadOnlySpan<int> rows) =>
        Apply(unary.Operator, unary.Operator == Operator.IsBlank ? Evaluate(unary.Operand, rows) : Require(unary.Operand, rows));

    private Span<decimal> Apply(Operator op, ReadOnlySpan<decimal> values)
    {
        var result = scratch.Values(values.Length);
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = op == Operator.Negate ? -values[i] : DecimalBits.Flag(op == Operator.Not ? !DecimalBits.IsTrue(values[i]) : DecimalBits.IsBlank(values[i]));
        }

        return result;
    }

    private ReadOnlySpan<decimal> ShortCircuit(Binary binary, ReadOnlySpan<int> rows)
    {
        var fallsBack = binary.Operator == Operator.IfBlank;
        var left = fallsBack ? Evaluate(binary.Left, rows) : Require(binary.Left, rows);
        var flags = fallsBack ? Apply(Operator.IsBlank, left) : left;
        var unsettledBy = binary.Operator != Operator.Or;
        var open = Where(flags, unsettledBy, rows);
        if (open.IsEmpty)
        {
            return left;
        }

        var right = fallsBack ? Evaluate(binary.Right, open) : Require(binary.Right, open);
        if (open.Length == rows.Length)
        {
            return right;
        }

        var result = scratch.Values(rows.Length);
        left.CopyTo(result);
        Kernels.Scatter(right, Where(flags, unsettledBy, scratch.Range(0, rows.Length)), result);
        return result;
    }

    // Each branch sees only the rows that reach it.
    private ReadOnlySpan<decimal> Choose(Conditional conditional, ReadOnlySpan<int> rows)
    {
        var result = scratch.Values(rows.Length);
        Span<int> open = scratch.Indexes(rows.Length), positions = scratch.Range(0, rows.Length);
        rows.CopyTo(open);
        foreach (var branch in conditional.Branches)
        {
            var mark = scratch.Mark;
            var flags = branch.When is null ? scratch.One(DecimalBits.Flag(true)) : Require(branch.When, open);
            Kernels.Scatter(Evaluate(branch.Then, Where(flags, true, open)), Where(flags, true, positions), result);
            open = open[..Kernels.Keep(flags, false, open, open)];
            positions = positions[..Kernels.Keep(flags, false, positions, positions)];
            scratch.Mark = mark;
            if (open.IsEmpty)
            {
                break;
            }
        }

        return result;
    }

    private Span<decimal> IsAmong(Membership test, ReadOnlySpan<int> rows)
    {
        var values = Require(test.Operand, rows);
        var result = scratch.Values(rows.Length);
        result.Fill(DecimalBits.Flag(test.Negated));
        foreach (var option in test.Options)
        {
            var mark = scratch.Mark;
            var equal = Apply(Operator.Equal, test.Operand, values, option, Require(option, rows), test);
            Kernels.Scatter(scratch.One(DecimalBits.Flag(!test.Negated)), Where(equal, true, scratch.Range(0, rows.Length)), result);
            scratch.Mark = mark;
        }

        return result;
    }

    private Span<decimal> Invoke(Call call, ReadOnlySpan<int> rows)
    {
        // The arguments are laid out row by row, so that the function sees each row's as one span.
        var width = call.Arguments.Length;
        var arguments = scratch.Values(width * rows.Length);
        for (var k = 0; k < width; k++)
        {
            var values = call.Function.TakesBlanks ? Evaluate(call.Arguments[k], rows) : Require(call.Arguments[k], rows);
            for (int i = 0, stride = Kernels.Stride(values); i < rows.Length; i++)
            {
                arguments[(i * width) + k] = values[i & stride];
            }
        }

        var result = scratch.Values(rows.Length);
        try
        {
            for (var i = 0; i < result.Length; i++)
            {
                result[i] = call.Function.Evaluate(arguments.Slice(i * width, width));
            }

            return result;
        }
        catch (ArithmeticException e)
        {
            throw Fault.Of(e, call);
        }
    }

    private Span<decimal> Number(RowNumber number, ReadOnlySpan<int> rows)
    {
        var result = scratch.Values(rows.Length);
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = state[number.Table].Offset + rows[i] + 1;
        }

        return result;
    }
}
