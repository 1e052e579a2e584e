using CounterpartyRisk.Engine.Functions;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// An aggregate's result so far. A fault is kept until the result is read, since it may stand in a branch not taken.
/// </summary>
internal sealed class Total(Accumulator accumulator)
{
    public Accumulator Accumulator { get; } = accumulator;

    public EvaluationException? EvaluationException { get; set; }

    public decimal Result => EvaluationException is null ? Accumulator.Result : throw EvaluationException;
}

/// <summary>Runs one aggregate over the rows in its reach.</summary>
internal readonly struct Aggregator(Evaluator evaluator, Aggregate aggregate)
{
    private RunState State => evaluator.State;

    public ReadOnlySpan<decimal> Evaluate(ReadOnlySpan<int> rows)
    {
        if (aggregate.AggregateRange == AggregateRange.Whole)
        {
            if (!State.Totals.TryGetValue(aggregate, out var total))
            {
                State.Totals[aggregate] = total = Over(null);
            }

            return evaluator.Scratch.One(total.Result);
        }

        var result = evaluator.Scratch.Values(rows.Length);
        for (var i = 0; i < rows.Length; i++)
        {
            evaluator.OuterRow = rows[i];
            result[i] = Over(
                aggregate.Group is { } group ? State.MembersOf(group, rows[i], aggregate.View.Table) : null).Result;
        }

        return result;
    }

    public Total Start() => new(aggregate.Function.Start(aggregate, State));

    /// <summary>Adds one batch of the table's rows.</summary>
    public void Feed(Total total, ReadOnlySpan<int> rows)
    {
        if (total.EvaluationException is not null)
        {
            return;
        }

        var mark = evaluator.Scratch.Mark;
        try
        {
            var values = Values(ref rows);
            total.Accumulator.Add(values, rows);
        }
        catch (EvaluationException fault)
        {
            total.EvaluationException = fault.RowLocation is null ? Locate(rows) ?? fault : fault;
        }
        catch (ArithmeticException e)
        {
            total.EvaluationException = EvaluationException.Of(e, aggregate);
        }

        evaluator.Scratch.Mark = mark;
        State.Checkpoint();
    }

    private Total Over(int[]? members)
    {
        var total = Start();
        var count = members?.Length ?? State[aggregate.View.Table].Count;
        for (var start = 0; start < count; start += Evaluator.BatchSize)
        {
            var mark = evaluator.Scratch.Mark;
            var length = Math.Min(Evaluator.BatchSize, count - start);
            Feed(total, members is null ? evaluator.Scratch.Range(start, length) : members.AsSpan(start, length));
            evaluator.Scratch.Mark = mark;
        }

        return total;
    }

    // Narrows the rows to those that count, and gives their values.
    private ReadOnlySpan<decimal> Values(ref ReadOnlySpan<int> rows)
    {
        rows = evaluator.Conditions.Guarded(aggregate.View.Guards, rows);
        rows = aggregate.Filter is null ? rows : evaluator.Conditions.Where(aggregate.Filter, true, rows);
        return aggregate.Value is null ? []
            : aggregate.Function.TakesBlanks ? evaluator.Evaluate(aggregate.Value, rows)
            : evaluator.Require(aggregate.Value, rows);
    }

    private EvaluationException? Locate(ReadOnlySpan<int> rows)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            try
            {
                var one = rows.Slice(i, 1);
                Values(ref one);
            }
            catch (EvaluationException fault)
            {
                fault.RowLocation = State.PlaceOf(aggregate.View.Table, rows[i]);
                return fault;
            }
        }

        return null;
    }
}
