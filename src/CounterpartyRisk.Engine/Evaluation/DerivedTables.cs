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

    public static void Fill(UnionColumn node, Evaluator evaluator)
    {
        var state = evaluator.State;
        var (origins, otherwise) = (state[node.Table].Origins, state.Texts.Encode(node.Otherwise));
        Fill(node.Slot, origins.Count, evaluator, row =>
            node.From[origins[row].Part] is { } slot ? state.CodeOf(slot, origins[row].Row) : otherwise);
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
                state.LocationOf(node.Source, row),
                state.LabelOf(node.Source, row),
                copy ? CopyOf(node.Source, row, state) : null);
            ranked.Insert(ranked.FindLastIndex(other => other.Key >= entrant.Key) + 1, entrant);
        }

        state[node.Table].Count = Math.Min(ranked.Count, node.Count);
        ranked.RemoveRange(state[node.Table].Count, Math.Max(ranked.Count - node.Count, 0));
    }

    public static void Pick(Pick node, Evaluator evaluator)
    {
        var state = evaluator.State;
        var (table, from) = (state[node.Table], state.ColumnOf(node.From));
        Fill(node.Slot, table.Count, evaluator, row =>
            node.Table.Kind == TableKind.Group ? from[table.Groups.FirstRows[row]]
            : table.Ranked[row].Copy is { } copy ? state.Texts.Encode(copy[node.From])
            : from[table.Ranked[row].Row]);
    }

    private static void Fill(Slot slot, int count, Evaluator evaluator, Func<int, decimal> codeAt) =>
        evaluator.ForEachBatch(count, rows =>
        {
            var values = evaluator.Scratch.Values(rows.Length);
            for (var i = 0; i < rows.Length; i++)
            {
                values[i] = codeAt(rows[i]);
            }

            evaluator.State.ColumnOf(slot).Set(rows[0], values);
        });

    private static Dictionary<Slot, Value> CopyOf(Table table, int row, RunState state) =>
        state.Plan.Slots
            .Where(slot => slot.Table == table)
            .ToDictionary(slot => slot, slot => state.ValueOf(slot, row));
}
