using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>A row's position in an old table and in a new one, or <see cref="None"/> where it is not there.</summary>
internal readonly record struct RowPair(int Old, int New)
{
    public const int None = -1;
}

/// <summary>One column of a key, on both sides.</summary>
internal sealed record KeyColumn(Func<int, Value> Old, Func<int, Value> New, bool CaseSensitive);

/// <summary>Finds the rows that two tables share.</summary>
internal static class RowMatch
{
    /// <summary>
    /// Every old row in its order, and then the rows that are new. Rows with equal keys are paired in their order.
    /// </summary>
    public static RowPair[] Of(int oldCount, int newCount, IReadOnlyList<KeyColumn> key)
    {
        var waiting = new Dictionary<Value[], Queue<int>>(new KeyComparer(key));
        for (var row = 0; row < newCount; row++)
        {
            Value[] values = [.. key.Select(column => column.New(row))];
            if (!waiting.TryGetValue(values, out var rows))
            {
                waiting[values] = rows = new(1);
            }

            rows.Enqueue(row);
        }

        var pairs = new List<RowPair>(oldCount);
        for (var row = 0; row < oldCount; row++)
        {
            var rows = waiting.GetValueOrDefault([.. key.Select(column => column.Old(row))]);
            pairs.Add(new(row, rows is { Count: > 0 } ? rows.Dequeue() : RowPair.None));
        }

        var added = waiting.Values.SelectMany(rows => rows).Order();
        return [.. pairs, .. added.Select(row => new RowPair(RowPair.None, row))];
    }

    private sealed class KeyComparer(IReadOnlyList<KeyColumn> key) : IEqualityComparer<Value[]>
    {
        private readonly ValueComparer[] columns = [.. key.Select(column => new ValueComparer(column.CaseSensitive))];

        public bool Equals(Value[]? x, Value[]? y) =>
            x is not null && y is not null && columns.Index().All(one => one.Item.Equals(x[one.Index], y[one.Index]));

        public int GetHashCode(Value[] values)
        {
            var hash = default(HashCode);
            foreach (var (index, column) in columns.Index())
            {
                hash.Add(values[index], column);
            }

            return hash.ToHashCode();
        }
    }
}
