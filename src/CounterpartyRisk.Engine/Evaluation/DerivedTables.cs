using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Makes the rows of grouped and ranked tables.</summary>
internal static class DerivedTables
{
    public static bool Passes(ImmutableArray<Reference> guards, int row, RunState state)
    {
        foreach (var guard in guards)
        {
            if (!DecimalBits.IsTrue(guard.Slot.Table is null ? state.Singles[guard.Slot.Index] : state.ColumnOf(guard.Slot)[row]))
            {
                return false;
            }
        }

        return true;
    }

    public static void Group(Group node, RunState state)
    {
        var groups = new Dictionary<int, int>(new KeyComparer(node.Keys, state));
        var members = new List<List<int>>();
        var groupOf = new int[state[node.Source].Count];
        for (var row = 0; row < groupOf.Length; row++)
        {
            if (!Passes(node.Guards, row, state))
            {
                groupOf[row] = -1;
                continue;
            }

            if (!groups.TryGetValue(row, out groupOf[row]))
            {
                groupOf[row] = groups[row] = members.Count;
                members.Add([]);
            }

            members[groupOf[row]].Add(row);
        }

        var table = state[node.Table];
        (table.Count, table.GroupOf, table.Members) = (members.Count, groupOf, [.. members.Select(rows => rows.ToArray())]);
    }

    /// <summary>Lets a batch of rows compete for the places in a ranked table.</summary>
    public static void Rank(Top node, ReadOnlySpan<decimal> keys, ReadOnlySpan<int> rows, RunState state, bool copy)
    {
        var ranked = state[node.Table].Ranked;
        Span<(decimal Key, int Row)> entrants = stackalloc (decimal, int)[rows.Length];
        var count = 0;
        var full = ranked.Count == node.Count;
        var threshold = full ? ranked[^1].Key : 0;
        for (int i = 0, stride = Kernels.Stride(keys); i < rows.Length; i++)
        {
            if (!full || DecimalBits.Compare(keys[i & stride], threshold) > 0)
            {
                entrants[count++] = (keys[i & stride], rows[i]);
            }
        }

        // Best first, so that even on a sorted input no more rows are copied than there are places.
        entrants[..count].Sort((a, b) => a.Key == b.Key ? a.Row.CompareTo(b.Row) : b.Key.CompareTo(a.Key));
        foreach (var (key, row) in entrants[..Math.Min(count, node.Count)])
        {
            var values = copy ? state.Plan.Slots.Where(slot => slot.Table == node.Source).ToDictionary(slot => slot, slot => state.ValueOf(slot, row)) : null;
            ranked.Insert(ranked.FindLastIndex(other => other.Key >= key) + 1, new RankedRow(key, row, state.PlaceOf(node.Source, row), values));
        }

        state[node.Table].Count = Math.Min(ranked.Count, node.Count);
        ranked.RemoveRange(state[node.Table].Count, Math.Max(ranked.Count - node.Count, 0));
    }

    public static void Pick(Pick node, RunState state)
    {
        var (table, from) = (state[node.Table], state.ColumnOf(node.From));
        state.SetColumn(node.Slot, node.Table.Kind == TableKind.Group
            ? [.. table.Members.Select(rows => from[rows[0]])]
            : [.. table.Ranked.Select(row => row.Copy is null ? from[row.Row] : state.Texts.Encode(row.Copy[node.From]))]);
    }

    private sealed class KeyComparer(ImmutableArray<Slot> keys, RunState state) : IEqualityComparer<int>
    {
        private readonly (Slot Slot, ValueComparer Values)[] parts = [.. keys.Select(key => (key, new ValueComparer(key.Type.CaseSensitive)))];

        public bool Equals(int x, int y) => Array.TrueForAll(parts, part => part.Values.Equals(state.ValueOf(part.Slot, x), state.ValueOf(part.Slot, y)));

        public int GetHashCode(int row) => parts.Aggregate(0, (hash, part) => HashCode.Combine(hash, part.Values.GetHashCode(state.ValueOf(part.Slot, row))));
    }
}
