using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Makes the rows of grouped and ranked tables.</summary>
internal static class DerivedTables
{
    public static bool Passes(ImmutableArray<Reference> guards, int row, RunState state)
    {
        foreach (var guard in guards)
        {
            if (!DecimalBits.IsTrue(
                guard.Slot.Table is null ? state.Singles[guard.Slot.Index] : state.ColumnOf(guard.Slot)[row]))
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
        (table.Count, table.GroupOf, table.Members) =
            (members.Count, groupOf, [.. members.Select(rows => rows.ToArray())]);
    }

    /// <summary>Lets a batch of rows compete for the places in a ranked table.</summary>
    public static void Rank(Top node, Evaluator evaluator, ReadOnlySpan<int> rows, bool copy)
    {
        var state = evaluator.State;
        var ranked = state[node.Table].Ranked;
        var keys = evaluator.Require(Reference.To(node.Key), rows);
        if (ranked.Count == node.Count)
        {
            var better = evaluator.Scratch.Indexes(rows.Length);
            rows = better[..Selection.Numbers(keys, [ranked[^1].Key], Operator.Greater, true, rows, better)];
        }

        if (rows.IsEmpty)
        {
            return;
        }

        // Best first, so that even on a sorted input no more rows are copied than there are places.
        var column = state.ColumnOf(node.Key);
        foreach (var row in rows.ToArray().OrderByDescending(row => column[row]).Take(node.Count))
        {
            var entrant = new RankedRow(
                column[row], row, state.PlaceOf(node.Source, row), copy ? CopyOf(node.Source, row, state) : null);
            ranked.Insert(ranked.FindLastIndex(other => other.Key >= entrant.Key) + 1, entrant);
        }

        state[node.Table].Count = Math.Min(ranked.Count, node.Count);
        ranked.RemoveRange(state[node.Table].Count, Math.Max(ranked.Count - node.Count, 0));
    }

    public static void Pick(Pick node, RunState state)
    {
        var (table, from) = (state[node.Table], state.ColumnOf(node.From));
        state.SetColumn(node.Slot, node.Table.Kind == TableKind.Group
            ? [.. table.Members.Select(rows => from[rows[0]])]
            : [.. table.Ranked.Select(
                row => row.Copy is null ? from[row.Row] : state.Texts.Encode(row.Copy[node.From]))]);
    }

    private static Dictionary<Slot, Value> CopyOf(Table table, int row, RunState state) =>
        state.Plan.Slots
            .Where(slot => slot.Table == table)
            .ToDictionary(slot => slot, slot => state.ValueOf(slot, row));

    private sealed class KeyComparer(ImmutableArray<Slot> keys, RunState state) : IEqualityComparer<int>
    {
        private readonly (Slot Slot, ValueComparer Values)[] parts =
            [.. keys.Select(key => (key, new ValueComparer(key.Type.CaseSensitive)))];

        public bool Equals(int x, int y) =>
            Array.TrueForAll(
                parts, part => part.Values.Equals(state.ValueOf(part.Slot, x), state.ValueOf(part.Slot, y)));

        public int GetHashCode(int row) =>
            parts.Aggregate(
                0, (hash, part) => HashCode.Combine(hash, part.Values.GetHashCode(state.ValueOf(part.Slot, row))));
    }
}
