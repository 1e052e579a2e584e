namespace CounterpartyRisk.Validation;

/// <summary>Work on all cores without PLINQ, which a native build cannot trim.</summary>
internal static class InParallel
{
    /// <summary>The result for each item, in the order of the items.</summary>
    public static ImmutableArray<TResult> Map<TItem, TResult>(
        IEnumerable<TItem> items, Func<TItem, TResult> work, CancellationToken cancellation = default)
    {
        TItem[] all = [.. items];
        var results = new TResult[all.Length];
        var options = new ParallelOptions { CancellationToken = cancellation };
        Parallel.For(0, all.Length, options, index => results[index] = work(all[index]));
        return [.. results];
    }
}
