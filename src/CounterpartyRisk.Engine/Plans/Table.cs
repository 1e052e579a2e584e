using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Engine.Plans;

internal enum TableKind
{
    Input,
    Parameter,
    Group,
    Top,

    /// <summary>The rows of several parts, one after the other.</summary>
    Union,
}

/// <summary>
/// A set of rows. Filtering makes no new table, and neither does passing one to another rulebook: each makes a
/// <see cref="View"/>.
/// </summary>
internal sealed class Table(int index, string name, TableKind kind, Table? source)
{
    public int Index { get; } = index;

    public string Name { get; } = name;

    public TableKind Kind { get; } = kind;

    /// <summary>The table that this one groups or ranks.</summary>
    public Table? Source { get; } = source;

    /// <summary>For a union: the table of each part, or null for a part that is one row of single values.</summary>
    public ImmutableArray<Table?> Parts { get; init; } = [];

    /// <summary>The columns that name its rows. They have their values as soon as the rows are there.</summary>
    public List<Slot> Labels { get; } = [];

    public override string ToString() => Name;
}

/// <summary>
/// A table as a rulebook names it: the rows for which all guards hold. Its steps are blank on the other rows.
/// </summary>
internal sealed class View(string name, Table table, ImmutableArray<Reference> guards, Notes notes)
{
    public string Name { get; } = name;

    public Table Table { get; } = table;

    public ImmutableArray<Reference> Guards { get; } = guards;

    public Notes Notes { get; } = notes;
}
