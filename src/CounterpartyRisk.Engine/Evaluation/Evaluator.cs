using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Functions;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The one evaluator. It takes a node and a batch of rows, in ascending order, and gives a value for each row, or a
/// single value that holds for all. Walking the tree once a batch is what brings it near hand-written speed; a single
/// value is a batch of one.
/// </summary>
internal sealed class Evaluator(RunState state, Scratch scratch)
{
    /// <summary>Small enough for the intermediate results of a formula to stay in the processor's cache.</summary>
    public const int BatchSize = 512;

    public RunState State => state;

    public Scratch Scratch => scratch;

    public Conditions Conditions => new(this);

    /// <summary>The row that the aggregate at hand is computed for.</summary>
    public int OuterRow { get; set; }

    /// <exception cref="EvaluationException">The formula has no value on one of the rows.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<decimal> Evaluate(Expr node, ReadOnlySpan<int> rows) =>
        rows.IsEmpty ? []
        : node is Reference { Slot: { Table: null } single } ? new(in state.Singles[single.Index])
        : node is Literal { Value.Kind: not (ValueKind.Text or ValueKind.Blank) } literal ? literal.Code
        : node is Binary { Operator: >= Operator.Add and <= Operator.Power } arithmetic ? Calculate(arithmetic, rows)
        : Compute(node, rows);

    /// <summary>Evaluates an operand. A blank stops the run here, so that it never passes for 0 or false.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ReadOnlySpan<decimal> Require(Expr node, ReadOnlySpan<int> rows)
    {
        var values = Evaluate(node, rows);
        return node.Type.MayBeBlank && Kernels.HasBlank(values) ? throw EvaluationException.Blank(node) : values;
    }

    /// <summary>Goes through the rows of a table that is held.</summary>
    public void ForEachBatch(int count, Action<ReadOnlySpan<int>> work)
    {
        var mark = scratch.Mark;
        for (var start = 0; start < count; start += BatchSize)
        {
            work(scratch.Range(start, Math.Min(BatchSize, count - start)));
            scratch.Mark = mark;
            state.Checkpoint();
        }
    }

    private ReadOnlySpan<decimal> Compute(Expr node, ReadOnlySpan<int> rows)
    {
        state.Work += rows.Length;
        return node switch
        {
            Literal literal => scratch.One(state.Texts.Encode(literal.Value)),
            Reference reference => Read(reference, rows),
            Call { Function.Apply: { } function } call => Apply(function, call, rows),
            Call extreme => Extreme(extreme, rows),
            Conditional conditional => Choose(conditional.Branches, rows),
            Binary { Operator: Operator.IfBlank } binary => FillBlanks(binary, rows),
            Unary { Operator: Operator.Negate } unary => Negate(Require(unary.Operand, rows)),
            Binary or Unary or Membership => Flags(Conditions.Where(node, true, rows), rows),
            Aggregate aggregate => new Aggregator(this, aggregate).Evaluate(rows),
            Lookup lookup => ParameterLookup.Apply(lookup, Require(lookup.Key, rows), state, scratch),
            RowNumber number => Number(number, rows),
            Given given => scratch.One(DecimalBits.Flag(state[given.Table].Source is not null)),
            GivenInput given => WasGiven(given.Input, rows),
            ReportingDate { Type.MayBeBlank: true } => scratch.One(state.AsOf?.DayNumber ?? DecimalBits.Blank),
            ReportingDate => scratch.One(state.AsOf?.DayNumber ?? throw EvaluationException.NoDate(node)),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };
    }

    private ReadOnlySpan<decimal> Read(Reference reference, ReadOnlySpan<int> rows)
    {
        var column = state.ColumnOf(reference.Slot);
        rows = reference.IsOuter ? scratch.Range(OuterRow, 1) : rows;
        foreach (var group in reference.Via)
        {
            rows = state[group].Groups.Find(rows, scratch.Indexes(rows.Length));
        }

        return reference.Via.IsEmpty ? column.Read(rows, scratch) : column.Gather(rows, scratch);
    }

    private Span<decimal> Calculate(Binary binary, ReadOnlySpan<int> rows)
    {
        ReadOnlySpan<decimal> left = Require(binary.Left, rows), right = Require(binary.Right, rows);
        var result = scratch.Values(Math.Max(left.Length, right.Length));
        state.Work += result.Length;
        try
        {
            Kernels.Apply(binary.Operator, left, right, result);
            return result;
        }
        catch (ArithmeticException e)
        {
            throw EvaluationException.Of(e, binary);
        }
    }

    [MethodImpl(Columns.Loop)]
    private Span<decimal> Apply(RowFunction function, Call call, ReadOnlySpan<int> rows)
    {
        var width = call.Arguments.Length;
        var arguments = scratch.Values(width * rows.Length);
        var count = 1;
        for (var k = 0; k < width; k++)
        {
            var argument = call.Arguments[k];
            var values = call.Function.TakesBlanks ? Evaluate(argument, rows) : Require(argument, rows);
            count = Math.Max(count, values.Length);
            for (int i = 0, stride = Columns.Stride(values); i < rows.Length; i++)
            {
                arguments[(i * width) + k] = values[i & stride];
            }
        }

        var result = scratch.Values(count);
        try
        {
            for (var i = 0; i < result.Length; i++)
            {
                result[i] = function(arguments.Slice(i * width, width), state.Texts);
            }

            return result;
        }
        catch (ArithmeticException e)
        {
            throw EvaluationException.Of(e, call);
        }
    }

    private ReadOnlySpan<decimal> Extreme(Call call, ReadOnlySpan<int> rows)
    {
        var best = Require(call.Arguments[0], rows);
        var result = scratch.Values(rows.Length);
        for (var k = 1; k < call.Arguments.Length; k++)
        {
            var next = Require(call.Arguments[k], rows);
            var count = Math.Max(best.Length, next.Length);
            var soFar = best.Length == 1 ? scratch.One(best[0]) : best;
            Columns.Extreme(call.Function.ExtremeSign, soFar, next, result[..count]);
            best = result[..count];
        }

        return best;
    }

    private ReadOnlySpan<decimal> WasGiven(Slot input, ReadOnlySpan<int> rows)
    {
        var given = input.Table is null
            ? scratch.One(state.WasGiven(input) ? 0 : DecimalBits.Blank)
            : state.AsGiven.GetValueOrDefault(input, state.ColumnOf(input)).Read(rows, scratch);
        return Flags(Conditions.WhereBlank(given, false, rows), rows);
    }

    private Span<decimal> Negate(ReadOnlySpan<decimal> values)
    {
        var result = scratch.Values(values.Length);
        Kernels.Apply(Operator.Subtract, [0], values, result);
        return result;
    }

    private ReadOnlySpan<decimal> Flags(ReadOnlySpan<int> holding, ReadOnlySpan<int> rows)
    {
        if (holding.IsEmpty || holding.Length == rows.Length)
        {
            return scratch.One(DecimalBits.Flag(!holding.IsEmpty));
        }

        var result = scratch.Values(rows.Length);
        result.Clear();
        Kernels.Scatter([DecimalBits.Flag(true)], holding, rows, result);
        return result;
    }

    private ReadOnlySpan<decimal> FillBlanks(Binary binary, ReadOnlySpan<int> rows)
    {
        var values = Evaluate(binary.Left, rows);
        var blank = Conditions.WhereBlank(values, true, rows);
        if (blank.IsEmpty || blank.Length == rows.Length)
        {
            return blank.IsEmpty ? values : Evaluate(binary.Right, rows);
        }

        var result = scratch.Values(rows.Length);
        values.CopyTo(result);
        Kernels.Scatter(Evaluate(binary.Right, blank), blank, rows, result);
        return result;
    }

    // Each branch sees only the rows that reach it, unless reading it everywhere can neither fail nor cost anything.
    private ReadOnlySpan<decimal> Choose(ImmutableArray<Branch> branches, ReadOnlySpan<int> rows)
    {
        var result = scratch.Values(rows.Length);
        if (branches is [{ When: Reference flag } first, var second]
            && (first.Then, second.Then) is (Reference or Literal, Reference or Literal))
        {
            var flags = Require(flag, rows);
            if (flags is [var only])
            {
                return Evaluate(DecimalBits.IsTrue(only) ? first.Then : second.Then, rows);
            }

            Kernels.Either(flags, Evaluate(first.Then, rows), Evaluate(second.Then, rows), result);
            return result;
        }

        var open = rows;
        for (var i = 0; !open.IsEmpty; i++)
        {
            var taken = branches[i].When is { } condition ? Conditions.Where(condition, true, open) : open;
            var values = Evaluate(branches[i].Then, taken);
            if (taken.Length == rows.Length)
            {
                return values;
            }

            Kernels.Scatter(values, taken, rows, result);
            open = Conditions.Without(open, taken);
        }

        return result;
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
