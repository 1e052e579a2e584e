using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Evaluates one aggregate for a batch of the rows that ask for it.</summary>
internal readonly struct Aggregator(Evaluator evaluator, Aggregate aggregate)
{
    private RunState State => evaluator.State;

    public ReadOnlySpan<decimal> Evaluate(ReadOnlySpan<int> rows)
    {
        if (aggregate.Range == AggregateRange.Whole)
        {
            if (!State.Totals.TryGetValue(aggregate, out var total))
            {
                State.Totals[aggregate] = total = RunningTotal.Over(aggregate, null, evaluator);
            }

            return evaluator.Scratch.One(total.Result);
        }

        if (!State.Indexes.TryGetValue(aggregate, out var index))
        {
            State.Indexes[aggregate] = index = RowIndex.For(aggregate, evaluator);
        }

        if (aggregate.Group is not null && index?.Totals is { } ofOwnMembers)
        {
            return ofOwnMembers.Read(rows, evaluator.Scratch);
        }

        var groups = evaluator.Scratch.Indexes(rows.Length);
        var isIndexed = index?.TryFind(rows, groups, evaluator) == true;
        var result = evaluator.Scratch.Values(rows.Length);
        if (isIndexed && index?.Totals is { } totals)
        {
            for (var i = 0; i < rows.Length; i++)
            {
                result[i] = groups[i] < 0 ? index.EmptyTotal : totals[groups[i]];
            }

            return result;
        }

        for (var i = 0; i < rows.Length; i++)
        {
            evaluator.OuterRow = rows[i];
            var members = isIndexed ? index?.Groups.MembersOf(groups[i]) : null;
            result[i] = RunningTotal.Over(aggregate, members, evaluator).Result;
        }

        return result;
    }
}
