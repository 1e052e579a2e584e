using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>All the values of one run.</summary>
/// <param name="plan">What is run.</param>
/// <param name="kept">The columns that keep all their rows. The others know only the batch at hand.</param>
/// <param name="asOf">The reporting date.</param>
/// <param name="limits">What the run may use.</param>
/// <param name="cancellation">Stops it.</param>
internal sealed class RunState(
    Plan plan, IReadOnlySet<Slot> kept, DateOnly? asOf, Limits limits, CancellationToken cancellation)
{
    private readonly TableState?[] tables = plan.Tables.IsEmpty ? [] : new TableState[plan.Tables.Length];
    private readonly Column?[] columns = plan.Tables.IsEmpty ? [] : new Column[plan.Slots.Length];

    public Plan Plan => plan;

    public DateOnly? AsOf => asOf;

    public Limits Limits => limits;

    /// <summary>The single values, by their slot's index.</summary>
    public decimal[] Singles { get; } = new decimal[plan.Slots.Length];

    public TextPool Texts { get; } = new();

    /// <summary>The aggregates over whole tables that have been started.</summary>
    public Dictionary<Aggregate, RunningTotal> Totals => field ??= new(ReferenceEqualityComparer.Instance);

    /// <summary>The rows of the other aggregates of the block at hand.</summary>
    public Dictionary<Aggregate, RowIndex?> Indexes => field ??= new(ReferenceEqualityComparer.Instance);

    /// <summary>The single inputs that took their default.</summary>
    public HashSet<Slot> TookDefault => field ??= [];

    /// <summary>Input columns as they were before their defaults were filled in, where anything may ask.</summary>
    public Dictionary<Slot, Column> AsGiven => field ??= [];

    /// <summary>The room that the last total for each group used, which the next may use again.</summary>
    public decimal[] SpareTotals { get; set; } = [];

    public long Work { get; set; }

    public TableState this[Table table] => tables[table.Index] ??= new TableState();

    public Column ColumnOf(Slot slot) => columns[slot.Index] ??= new Column(kept.Contains(slot));

    /// <summary>A single value, or that of one row of a table that is held.</summary>
    public Value ValueOf(Slot slot, int row = 0) => Texts.Decode(CodeOf(slot, row), slot.Type);

    public decimal CodeOf(Slot slot, int row) => slot.Table is null ? Singles[slot.Index] : ColumnOf(slot)[row];

    /// <summary>Whether the user gave an input, so that it is neither blank nor took its default.</summary>
    public bool WasGiven(Slot input, int row = 0) =>
        !TookDefault.Contains(input)
        && !DecimalBits.IsBlank(AsGiven.TryGetValue(input, out var given) ? given[row] : CodeOf(input, row));

    /// <summary>The rows of a table by the groups that they are in, directly or through other groups.</summary>
    public RowGroups GroupsOf(Table members, Table group) => group.Source is { } source && source != members
        ? GroupsOf(members, source).Within(this[group].Groups)
        : this[group].Groups;

    /// <summary>
    /// The rows of a table that make up a group, directly or through other groups, in ascending order.
    /// </summary>
    public int[] MembersOf(Table group, int row, Table of) => group.Source is { } source && source != of
        ? [.. this[group].Groups.MembersOf(row).SelectMany(inner => MembersOf(source, inner, of)).Order()]
        : this[group].Groups.MembersOf(row);

    /// <summary>
    /// The row behind a row of a table that is made from others; of a group, its first. Null if there is none.
    /// </summary>
    public (Table Table, int Row)? SourceOf(Table table, int row) => (table.Kind, table.Source) switch
    {
        (TableKind.Group, { } source) => (source, this[table].Groups.FirstRows[row]),
        (TableKind.Top, { } source) => (source, this[table].Ranked[row].Row),
        (TableKind.Union, _) when this[table].Origins[row] is var origin && table.Parts[origin.Part] is { } part =>
            (part, origin.Row),
        _ => null,
    };

    /// <summary>Where a row came from; null for one that the rulebook itself makes.</summary>
    public RowLocation? LocationOf(Table table, int row)
    {
        while (table.Kind != TableKind.Top && SourceOf(table, row) is { } source)
        {
            (table, row) = source;
        }

        var rows = this[table];
        return table.Kind switch
        {
            TableKind.Input when rows.Source?.Locate(rows.Lines[row]) is var (file, line) =>
                new RowLocation(table.Name, rows.Offset + row + 1, file ?? table.Name, line),
            TableKind.Top => rows.Ranked[row].Location,
            _ => null,
        };
    }

    /// <summary>What a row's label columns call it or, if it has none, those of the row behind it.</summary>
    public string? LabelOf(Table table, int row)
    {
        while (table.Kind != TableKind.Top && table.Labels.Count == 0 && SourceOf(table, row) is { } source)
        {
            (table, row) = source;
        }

        if (table.Kind == TableKind.Top)
        {
            return this[table].Ranked[row].Label;
        }

        var labels = table.Labels.Select(label => ValueOf(label, row).ToString()).Where(text => text.Length > 0);
        return string.Join(" / ", labels.Distinct()) is { Length: > 0 } name ? name : null;
    }

    /// <summary>Stops the run if a table that has to be held would have too many rows.</summary>
    public void RequireRoom(Table table, int rows)
    {
        if (rows > limits.MaxHeldRows)
        {
            var limit = Phrases.Count(limits.MaxHeldRows);
            var problem = $"the table '{table}' has to be held in memory, and has more than the limit of {limit} rows.";
            throw new RulebookException(
                new Diagnostic(Codes.OverLimit, problem) { File = this[table].Source?.Name, Field = table.Name });
        }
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
