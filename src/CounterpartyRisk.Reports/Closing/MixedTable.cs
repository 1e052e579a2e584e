using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>An input table on its way from one close to the next.</summary>
internal sealed class MixedTable
{
    private readonly string name;
    private readonly HeldTable old;
    private readonly HeldTable @new;
    private readonly RowPair[] pairs = [];

    public MixedTable(string name, CloseRun from, CloseRun to)
    {
        this.name = name;
        old = from.Inputs.Tables.GetValueOrDefault(name) ?? HeldTable.None;
        @new = to.Inputs.Tables.GetValueOrDefault(name) ?? HeldTable.None;
        if (to.Block.Keys.FirstOrDefault(key => key.Table == name) is { } key)
        {
            pairs = RowMatch.Of(old.Count, @new.Count, [.. key.Columns.Select(KeyColumnOf)]);
        }
    }

    /// <summary>Whether bringing in this part would change anything in the old table.</summary>
    public bool DiffersIn(Part part) => part.Kind switch
    {
        PartKind.RemovedRows => Array.Exists(pairs, pair => pair.New == RowPair.None),
        PartKind.AddedRows => Array.Exists(pairs, pair => pair.Old == RowPair.None),
        PartKind.Column => Differs(part.Column, pairs.Where(pair => pair is { Old: >= 0, New: >= 0 })),
        _ => DiffersAsWhole(),
    };

    /// <summary>The old table with some parts of the new one.</summary>
    public HeldTable With(IReadOnlySet<Part> taken)
    {
        if (taken.Contains(new(PartKind.Input, name)))
        {
            return @new;
        }

        if (!taken.Any(part => part.Input == name))
        {
            return old;
        }

        var removes = taken.Contains(new(PartKind.RemovedRows, name));
        var adds = taken.Contains(new(PartKind.AddedRows, name));
        var kept = pairs.Where(pair => (pair.Old != RowPair.None || adds) && (pair.New != RowPair.None || !removes));

        // With its new rows the table takes the new order, so that nothing is left over if they were all that changed.
        RowPair[] rows = [.. adds ? kept.OrderBy(pair => pair.New == RowPair.None ? int.MaxValue : pair.New) : kept];
        return new(
            rows.Length,
            ColumnNames().ToImmutableDictionary(column => column, Cells),
            row => rows[row].New == RowPair.None ? old.LocationOf(rows[row].Old) : @new.LocationOf(rows[row].New),
            old.IsGiven || (adds && @new.IsGiven));

        Func<int, Value> Cells(string column)
        {
            var (before, after) = (old.Column(column), @new.Column(column));
            return taken.Contains(new(PartKind.Column, name, column))
                ? row => rows[row].New == RowPair.None ? before(rows[row].Old) : after(rows[row].New)
                : row => rows[row].Old == RowPair.None ? after(rows[row].New) : before(rows[row].Old);
        }
    }

    private IEnumerable<string> ColumnNames() => old.Columns.Keys.Union(@new.Columns.Keys);

    private bool DiffersAsWhole()
    {
        var inOrder = Enumerable.Range(0, old.Count).Select(row => new RowPair(row, row));
        return old.IsGiven != @new.IsGiven
            || old.Count != @new.Count
            || ColumnNames().Any(column => Differs(column, inOrder));
    }

    private bool Differs(string column, IEnumerable<RowPair> rows)
    {
        var (before, after) = (old.Column(column), @new.Column(column));
        return rows.Any(pair => before(pair.Old) != after(pair.New));
    }

    // A key that is left blank is the same as one that spells out the default.
    private KeyColumn KeyColumnOf(InputField field)
    {
        return new(OrDefault(old.Column(field.Name)), OrDefault(@new.Column(field.Name)), field.CaseSensitive);

        Func<int, Value> OrDefault(Func<int, Value> cells) =>
            row => cells(row) is { IsBlank: false } cell ? cell : field.Default;
    }
}
