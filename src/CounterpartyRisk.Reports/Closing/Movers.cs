using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>A row's cells in <see cref="Movers.Columns"/> on both dates. A side that lacks the row is blank.</summary>
internal sealed record Mover(string Name, Value Change, ImmutableArray<Value> Old, ImmutableArray<Value> New);

/// <summary>The rows of a table that moved most between two closes.</summary>
/// <param name="Title">The table's title.</param>
/// <param name="Label">The column that names a row.</param>
/// <param name="Columns">The column by whose change the rows are ranked, and then the others that are shown.</param>
/// <param name="Rows">The largest change first. A row that did not move is left out.</param>
internal sealed record Movers(string Title, Slot Label, ImmutableArray<NamedSlot> Columns, ImmutableArray<Mover> Rows)
{
    private const int MaxRows = 10;

    /// <summary>Null if the old rules do not have the table and its columns.</summary>
    public static Movers? Of(MoverColumns wanted, RunResult old, RunResult @new)
    {
        if (Side.Of(wanted, old) is not { } before || Side.Of(wanted, @new) is not { } after)
        {
            return null;
        }

        KeyColumn key = new(before.NameOf, after.NameOf, after.Label.Type.CaseSensitive);
        var moved =
            from pair in RowMatch.Of(before.Rows.Length, after.Rows.Length, [key])
            let change = Rerun.Difference(before.RankOf(pair.Old), after.RankOf(pair.New))
            where change.Code != 0
            orderby Math.Abs(change.Code) descending
            let name = pair.New == RowPair.None ? before.NameOf(pair.Old) : after.NameOf(pair.New)
            select (name, change, pair);
        var rows = moved.Take(MaxRows).Select(
            row => new Mover($"{row.name}", row.change, before.CellsOf(row.pair.Old), after.CellsOf(row.pair.New)));
        return new(after.View.Notes.Title ?? wanted.Table, after.Label, after.Columns, [.. rows]);
    }

    private sealed record Side(RunResult Run, View View, int[] Rows, Slot Label, ImmutableArray<NamedSlot> Columns)
    {
        public static Side? Of(MoverColumns wanted, RunResult run)
        {
            string[] names = [wanted.Label, wanted.By, .. wanted.Shown];
            var table = run.State.Plan.Presentation.Tables.FirstOrDefault(shown => shown.View.Name == wanted.Table);
            var columns = names.SelectMany(name => table?.Columns.Where(column => column.Name == name) ?? []).ToArray();
            return table is null || columns.Length < names.Length || !columns[1].Slot.Type.IsNumeric
                ? null
                : new(run, table.View, HeldInputs.RowsOf(table.View, run), columns[0].Slot, [.. columns[1..]]);
        }

        public Value NameOf(int row) => Run.State.ValueOf(Label, Rows[row]);

        // A row that is not there contributes nothing.
        public Value RankOf(int row) => new(Columns[0].Slot.Type.Kind, Cell(Columns[0], row).Code);

        public ImmutableArray<Value> CellsOf(int row) => [.. Columns.Select(column => Cell(column, row))];

        private Value Cell(NamedSlot column, int row) =>
            row == RowPair.None ? default : Run.State.ValueOf(column.Slot, Rows[row]);
    }
}
