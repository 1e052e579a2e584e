using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// A total over the rows that have the key of the row at hand. It needs no sheet of pairs: the rows with one key are
/// treated as a group, known by the number of its first row.
/// </summary>
/// <param name="Groups">For each row that is searched: its group, or blank.</param>
/// <param name="Asked">For each row that asks: the group that it finds, or 0.</param>
internal sealed record KeyedLookup(Line Groups, Line Asked)
{
    /// <summary>Null if the total has to be worked out pair by pair.</summary>
    public static KeyedLookup? Of(Aggregate total, Sheet? home, WorkbookLayout layout) =>
        total.Range == AggregateRange.Pairs && home is not null
            ? layout.Once((total, home), () => Add(total, home, layout))
            : null;

    private static KeyedLookup? Add(Aggregate total, Sheet home, WorkbookLayout layout)
    {
        if (KeyedFilter.Of(total) is not { IsComplete: true } filter
            || (total.Value is { } value && KeyedFilter.ReadsOuterRow(value)))
        {
            return null;
        }

        var heedsCase = filter.Key.Zip(filter.OuterKey, (a, b) => Excel.HeedsCase(a.Type) || Excel.HeedsCase(b.Type));
        var inner = new RowKey([.. filter.Key.Zip(heedsCase)], total.View.Guards, filter.Conditions, false);
        var outer = new RowKey([.. filter.OuterKey.Zip(heedsCase)], [], filter.OuterConditions, false);
        var searched = layout[total.View.Table];

        // A key that fails may belong to a row that the filter, read from left to right, never gets to.
        if (Enumerable.Range(0, searched.UsedRows).Any(row => KeyColumn.TextAt(inner, row, layout) is null))
        {
            return null;
        }

        var keys = KeyColumn.Of(inner, searched, $"for_{home.Name}", Purpose.Working, layout);
        var asking = KeyColumn.Of(outer, home, $"in_{searched.Name}", Purpose.Working, layout);
        return new(keys.FirstRows, keys.Matches(asking));
    }
}
