using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>The rows of one table in one run. Of a table that streams, it knows the batch at hand.</summary>
internal sealed class TableState
{
    public int Count { get; set; }

    /// <summary>How many rows of a stream went before those at hand.</summary>
    public long Offset { get; set; }

    /// <summary>For an input table that was given: where its rows come from.</summary>
    public TableSource? Source { get; set; }

    /// <summary>For an input table: each row's line in its file.</summary>
    public long[] Lines { get; set; } = [];

    /// <summary>For a grouped table: the source rows in each group.</summary>
    public int[][] Members { get; set; } = [];

    /// <summary>For a grouped table: each source row's group, or -1 if it was filtered out.</summary>
    public int[] GroupOf { get; set; } = [];

    /// <summary>For a ranked table: its rows, largest first.</summary>
    public List<RankedRow> Ranked { get; } = [];

    public Span<int> GroupsOf(ReadOnlySpan<int> rows, Span<int> groups)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            groups[i] = rows[i] < 0 ? -1 : GroupOf[rows[i]];
        }

        return groups;
    }
}

/// <summary>
/// A row of a ranked table. That of a stream is gone when it is needed, so it comes with a copy of its values.
/// </summary>
internal sealed record RankedRow(decimal Key, int Row, RowLocation? RowLocation, Dictionary<Slot, Value>? Copy);

/// <summary>All the values of one run.</summary>
internal sealed class RunState(Plan plan, DateOnly? asOf, Limits limits, CancellationToken cancellation)
{
    private readonly TableState?[] tables = plan.Tables.IsEmpty ? [] : new TableState[plan.Tables.Length];
    private readonly decimal[]?[] columns = plan.Tables.IsEmpty ? [] : new decimal[plan.Slots.Length][];

    public Plan Plan => plan;

    public DateOnly? AsOf => asOf;

    public Limits Limits => limits;

    /// <summary>The single values, by their slot's index.</summary>
    public decimal[] Singles { get; } = new decimal[plan.Slots.Length];

    public TextPool Texts { get; } = new();

    /// <summary>The aggregates over whole tables that have been started.</summary>
    public Dictionary<Aggregate, Total> Totals => field ??= new(ReferenceEqualityComparer.Instance);

    public long Work { get; set; }

    public TableState this[Table table] => tables[table.Index] ??= new TableState();

    public decimal[] ColumnOf(Slot slot) => columns[slot.Index] ?? [];

    public void SetColumn(Slot slot, decimal[] values) => columns[slot.Index] = values;

    /// <summary>A single value, or that of one row of a table that is held.</summary>
    public Value ValueOf(Slot slot, int row = 0) =>
        Texts.Decode(slot.Table is null ? Singles[slot.Index] : ColumnOf(slot)[row], slot.Type);

    /// <summary>
    /// The rows of a table that make up a group, directly or through other groups, in ascending order.
    /// </summary>
    public int[] MembersOf(Table group, int row, Table of)
    {
        var rows = this[group].Members[row];
        for (var table = group.Source; table is not null && table != of; table = table.Source)
        {
            var members = this[table].Members;
            rows = [.. rows.SelectMany(inner => members[inner]).Order()];
        }

        return rows;
    }

    /// <summary>Where a row came from; null for one of a parameter table.</summary>
    public RowLocation? PlaceOf(Table table, int row)
    {
        for (; table is { Kind: TableKind.Group, Source: { } source }; table = source)
        {
            row = this[table].Members[row][0];
        }

        var rows = this[table];
        return table.Kind switch
        {
            TableKind.Input when rows.Source?.Locate(rows.Lines[row]) is var (file, line) =>
                new RowLocation(table.Name, rows.Offset + row + 1, file ?? table.Name, line),
            TableKind.Top => rows.Ranked[row].RowLocation,
            _ => null,
        };
    }

    /// <summary>Stops the run if it was cancelled, or if it has done, or is about to do, too much work.</summary>
    public void Checkpoint(double workAhead = 0)
    {
        cancellation.ThrowIfCancellationRequested();
        if (Work + workAhead > limits.MaxWork)
        {
            throw new RulebookException(
                Codes.OverLimit,
                $"the run needs more than the limit of {Phrases.Count(limits.MaxWork)} operations.",
                "group the rows before summing over their pairs, or raise the limit.");
        }
    }
}
