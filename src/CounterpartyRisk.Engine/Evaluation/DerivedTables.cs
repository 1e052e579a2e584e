using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Makes the rows and columns of tables that are made from other tables.</summary>
internal static class DerivedTables
{
    public static bool Passes(ImmutableArray<Reference> guards, int row, RunState state)
    {
        foreach (var guard in guards)
        {
            if (!DecimalBits.IsTrue(state.CodeOf(guard.Slot, row)))
            {
                return false;
            }
        }

        return true;
    }

    public static void Group(Group node, Evaluator evaluator)
    {
        var rows = new View(node.Source.Name, node.Source, node.Guards, Notes.None);
        var keys = new RowKeys(node.Keys.Select(key => key.Type), evaluator.State.Texts);
        var table = evaluator.State[node.Table];
        table.Groups = keys.Group(rows, [], [.. node.Keys.Select(Reference.To)], takesBlanks: true, evaluator);
        table.Count = table.Groups.Count;
    }

    public static void Append(Append node, RunState state)
    {
        var table = state[node.Table];
        var rows = Enumerable.Range(0, node.Rows is null ? 1 : state[node.Rows].Count);
        table.Origins.AddRange(rows.Where(row => Passes(node.Guards, row, state)).Select(row => (node.Part, row)));
        state.RequireRoom(node.Table, table.Count = table.Origins.Count);
    }

    public static void Fill(UnionColumn node, RunState state)
    {
        var otherwise = state.Texts.Encode(node.Otherwise);
        state.SetColumn(node.Slot, [.. state[node.Table].Origins.Select(CodeAt)]);

        decimal CodeAt((int Part, int Row) origin) =>
            node.From[origin.Part] is { } slot ? state.CodeOf(slot, origin.Row) : otherwise;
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
                column[row],
                row,
                state.PlaceOf(node.Source, row),
                state.LabelOf(node.Source, row),
                copy ? CopyOf(node.Source, row, state) : null);
            ranked.Insert(ranked.FindLastIndex(other => other.Key >= entrant.Key) + 1, entrant);
        }

        state[node.Table].Count = Math.Min(ranked.Count, node.Count);
        ranked.RemoveRange(state[node.Table].Count, Math.Max(ranked.Count - node.Count, 0));
    }

    public static void Pick(Pick node, RunState state)
    {
        var (table, from) = (state[node.Table], state.ColumnOf(node.From));
        state.SetColumn(node.Slot, node.Table.Kind == TableKind.Group
            ? [.. table.Groups.FirstRows.Select(row => from[row])]
            : [.. table.Ranked.Select(
                row => row.Copy is null ? from[row.Row] : state.Texts.Encode(row.Copy[node.From]))]);
    }

    private static Dictionary<Slot, Value> CopyOf(Table table, int row, RunState state) =>
        state.Plan.Slots
            .Where(slot => slot.Table == table)
            .ToDictionary(slot => slot, slot => state.ValueOf(slot, row));
}
