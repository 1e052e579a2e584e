using CounterpartyRisk.Engine.Functions;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The rows that an aggregate runs over, for every row that may ask: the members of a group, or the rows with a key.
/// It only saves time. Where it meets an error it steps aside, and the plain evaluation, which computes nothing that is
/// not asked for, decides whether the error counts and names its row.
/// </summary>
internal sealed class RowIndex
{
    private readonly (KeyedFilter Filter, RowKeys Keys)? lookup;

    private RowIndex(Aggregate aggregate, RowGroups groups, (KeyedFilter Filter, RowKeys)? lookup, Evaluator evaluator)
    {
        (Groups, this.lookup) = (groups, lookup);
        EmptyTotal = aggregate.Start(new decimal[1], evaluator.State.Texts).Results[0];
        var filter = lookup?.Filter.IsComplete == true ? null : aggregate.Filter;
        if (!new[] { aggregate.Value, filter }.OfType<Expr>().Any(KeyedFilter.ReadsOuterRow))
        {
            Totals = Attempt(() => TotalsOf(aggregate, filter, evaluator));
        }
    }

    public RowGroups Groups { get; }

    /// <summary>The result for each group, unless it also depends on the row that asks.</summary>
    public Column? Totals { get; }

    /// <summary>The result over no rows.</summary>
    public decimal EmptyTotal { get; }

    /// <summary>Null if every row that asks has to go through the whole table.</summary>
    public static RowIndex? For(Aggregate aggregate, Evaluator evaluator)
    {
        if (aggregate.Group is { } group)
        {
            return new RowIndex(aggregate, evaluator.State.GroupsOf(aggregate.View.Table, group), null, evaluator);
        }

        return KeyedFilter.Of(aggregate) is not { } filter ? null : Attempt(() =>
        {
            var types = filter.Key.Zip(filter.OuterKey, (a, b) => a.Type.CaseSensitive ? a.Type : b.Type);
            var keys = new RowKeys(types, evaluator.State.Texts);
            var groups = keys.Group(aggregate.View, filter.Conditions, filter.Key, takesBlanks: false, evaluator);
            return new RowIndex(aggregate, groups, (filter, keys), evaluator);
        });
    }

    /// <summary>Finds the group for each row that asks, or -1 where no rows match.</summary>
    public bool TryFind(ReadOnlySpan<int> rows, Span<int> groups, Evaluator evaluator)
    {
        if (lookup is not var (filter, keys))
        {
            rows.CopyTo(groups);
            return true;
        }

        try
        {
            var asking = evaluator.Conditions.All(filter.OuterConditions, rows);
            var found = evaluator.Scratch.Indexes(asking.Length);
            keys.Find(filter.OuterKey, asking, found, evaluator);
            for (int i = 0, next = 0; i < rows.Length; i++)
            {
                groups[i] = next < asking.Length && asking[next] == rows[i] ? found[next++] : -1;
            }

            return true;
        }
        catch (EvaluationException)
        {
            return false;
        }
    }

    private static T? Attempt<T>(Func<T> work)
        where T : class
    {
        try
        {
            return work();
        }
        catch (Exception e) when (e is EvaluationException or ArithmeticException or RowsDifferException)
        {
            return null;
        }
    }

    private Column TotalsOf(Aggregate aggregate, Expr? filter, Evaluator evaluator)
    {
        var state = evaluator.State;
        var results = state.SpareTotals.Length == Groups.Count ? state.SpareTotals : new decimal[Groups.Count];
        state.SpareTotals = [];
        var totals = aggregate.Start(results, state.Texts);
        evaluator.ForEachBatch(Groups.GroupOf.Length, batch =>
        {
            var grouped = evaluator.Scratch.Indexes(batch.Length);
            grouped = grouped[..Selection.InAGroup(Groups.GroupOf, batch, grouped)];
            var rows = evaluator.Conditions.Guarded(aggregate.View.Guards, grouped);
            rows = filter is null ? rows : evaluator.Conditions.Where(filter, true, rows);
            var groups = Groups.Find(rows, evaluator.Scratch.Indexes(rows.Length));
            totals.Add(rows.Length, RunningTotal.Values(aggregate, rows, evaluator), groups);
        });
        var column = new Column(isKept: true);
        column.Append(0, state.SpareTotals = results);
        return column;
    }
}
