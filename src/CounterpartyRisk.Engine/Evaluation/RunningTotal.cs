using CounterpartyRisk.Engine.Functions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// One result of an aggregate, so far. An error is kept until the result is read, since the aggregate may stand in a
/// branch that is not taken.
/// </summary>
internal sealed class RunningTotal(Aggregate aggregate, RunState state)
{
    private readonly Accumulator accumulator = aggregate.Start(new decimal[1], state.Texts);
    private RowLocation? firstRow;
    private EvaluationException? error;

    public decimal Result => error is null ? accumulator.Results[0] : throw error;

    /// <summary>The total over some rows of a table that is held, or over all of them.</summary>
    public static RunningTotal Over(Aggregate aggregate, int[]? members, Evaluator evaluator)
    {
        var total = new RunningTotal(aggregate, evaluator.State);
        var count = members?.Length ?? evaluator.State[aggregate.View.Table].Count;
        var scratch = evaluator.Scratch;
        for (var start = 0; start < count; start += Evaluator.BatchSize)
        {
            var (mark, length) = (scratch.Mark, Math.Min(Evaluator.BatchSize, count - start));
            total.Add(members is null ? scratch.Range(start, length) : members.AsSpan(start, length), evaluator);
            scratch.Mark = mark;
        }

        return total;
    }

    /// <summary>The value of an aggregate on rows that have passed its filter.</summary>
    public static ReadOnlySpan<decimal> Values(Aggregate aggregate, ReadOnlySpan<int> rows, Evaluator evaluator) =>
        aggregate.Value is null ? []
        : aggregate.Function.TakesBlanks ? evaluator.Evaluate(aggregate.Value, rows)
        : evaluator.Require(aggregate.Value, rows);

    /// <summary>Adds one batch of the table's rows.</summary>
    public void Add(ReadOnlySpan<int> rows, Evaluator evaluator)
    {
        if (error is not null)
        {
            return;
        }

        var mark = evaluator.Scratch.Mark;
        try
        {
            rows = Filtered(rows, evaluator);
            firstRow ??= rows.IsEmpty || !aggregate.Function.TakesBlanks ? null : LocationOf(rows[0]);
            accumulator.Add(rows.Length, Values(aggregate, rows, evaluator), [0]);
        }
        catch (EvaluationException e)
        {
            error = e.Location is null ? FirstError(rows, evaluator) ?? e : e;
        }
        catch (RowsDifferException e)
        {
            error = Disagreement(e.Value, rows[e.Position]);
        }
        catch (ArithmeticException e)
        {
            error = EvaluationException.Of(e, aggregate);
        }

        evaluator.Scratch.Mark = mark;
        state.Checkpoint();
    }

    private RowLocation? LocationOf(int row) => state.LocationOf(aggregate.View.Table, row);

    private ReadOnlySpan<int> Filtered(ReadOnlySpan<int> rows, Evaluator evaluator)
    {
        rows = evaluator.Conditions.Guarded(aggregate.View.Guards, rows);
        return aggregate.Filter is null ? rows : evaluator.Conditions.Where(aggregate.Filter, true, rows);
    }

    private EvaluationException? FirstError(ReadOnlySpan<int> rows, Evaluator evaluator)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            try
            {
                Values(aggregate, Filtered(rows.Slice(i, 1), evaluator), evaluator);
            }
            catch (EvaluationException e)
            {
                e.Location = LocationOf(rows[i]);
                return e;
            }
        }

        return null;
    }

    private EvaluationException Disagreement(decimal value, int row)
    {
        var subject = aggregate.Value is Reference reference ? $"'{reference.Name}'" : "the value";
        var (here, there) = (Show(value), Show(accumulator.Results[0]));
        var problem = $"{subject} is {here} here but {there} at {firstRow}, and these rows must agree";
        return new(Codes.Disagreement, problem, aggregate) { Location = LocationOf(row), BlamesData = true };

        string Show(decimal code) =>
            state.Texts.Decode(code, aggregate.Type) is { IsBlank: false } shown ? Phrases.Quote($"{shown}") : "blank";
    }
}
