using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Data.Xbrl;

/// <summary>The text of a cell, which is null if it is nil, and its line, which is 0 if it has no fact.</summary>
internal readonly record struct FactCell(string? Text, int Line);

/// <summary>The rows of one table, while the facts of an instance fill them.</summary>
internal sealed class TableRows(InputTable table, XbrlTable layout)
{
    private readonly Dictionary<string?[], FactCell[]> rows = new(new KeyComparer());

    public InputTable Table => table;

    public XbrlTable Layout => layout;

    /// <summary>The row with a key: its code if it is fixed, or else a value for each of the layout's keys.</summary>
    public FactCell[] Row(string?[] key, int line)
    {
        if (!rows.TryGetValue(key, out var row))
        {
            rows[key] = row = new FactCell[table.Columns.Count];
            for (var part = 0; part < key.Length; part++)
            {
                if ((layout.FixedRows.IsEmpty ? layout.Keys[part].Column : 0) is { } column)
                {
                    row[column] = new(key[part], line);
                }
            }
        }

        return row;
    }

    /// <summary>The rows in the order of their keys, so that the order of the facts decides nothing.</summary>
    public FactCell[][] Sorted() => [.. rows.OrderBy(row => row.Key, new KeyComparer()).Select(row => row.Value)];

    /// <summary>A shorter text comes first, which puts line 2 before line 10.</summary>
    private sealed class KeyComparer : IComparer<string?[]>, IEqualityComparer<string?[]>
    {
        public int Compare(string?[]? x, string?[]? y)
        {
            ReadOnlySpan<string?> first = x, second = y;
            var at = first.CommonPrefixLength(second);
            if (at == first.Length)
            {
                return 0;
            }

            var longer = (first[at]?.Length ?? -1) - (second[at]?.Length ?? -1);
            return longer == 0 ? string.CompareOrdinal(first[at], second[at]) : longer;
        }

        public bool Equals(string?[]? x, string?[]? y) => Compare(x, y) == 0;

        public int GetHashCode(string?[] key)
        {
            var hash = default(HashCode);
            foreach (var part in key)
            {
                hash.Add(part);
            }

            return hash.ToHashCode();
        }
    }
}
