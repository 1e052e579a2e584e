using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Engine;

/// <summary>An input table of a rulebook.</summary>
public sealed class InputTable
{
    internal InputTable(string name, IReadOnlyList<InputField> columns) => (Name, Columns) = (name, columns);

    /// <summary>The name under which it is given.</summary>
    public string Name { get; }

    /// <summary>Its label for people; the name if the rulebook gives none.</summary>
    public string Title => Notes.Title ?? Name;

    /// <summary>The rulebook's explanation of it.</summary>
    public string? Description => Notes.Description;

    /// <summary>Its columns, in the rulebook's order.</summary>
    public IReadOnlyList<InputField> Columns { get; }

    /// <summary>Whether a run is refused without it. Otherwise a table that is left out is empty.</summary>
    public bool IsRequired { get; internal init; } = true;

    internal Notes Notes { get; init; } = Notes.None;

    /// <summary>Other names for the table, such as those of a workbook's sheets.</summary>
    internal ImmutableArray<string> Aliases { get; init; } = [];

    /// <summary>Where it stands in an XBRL instance; null if the rulebook does not say.</summary>
    internal XbrlTable? Xbrl { get; init; }

    /// <summary>Whether it is a part of a standard form, whose columns have codes.</summary>
    internal bool HasCodes => Columns.Any(column => column.Code is not null);
}
