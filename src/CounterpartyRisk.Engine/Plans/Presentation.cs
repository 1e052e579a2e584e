namespace CounterpartyRisk.Engine.Plans;

/// <summary>How the rulebook that is run wants its results shown.</summary>
internal sealed record Presentation(
    ImmutableArray<Slot> Headline,
    ImmutableArray<Chart> Charts,
    ImmutableArray<ShownTable> Tables,
    ImmutableArray<Form> Forms)
{
    /// <summary>The tables to show unasked: those that the presentation names, in its order, or else all.</summary>
    public ImmutableArray<ShownTable> Featured { get; init; } = Tables;

    /// <summary>The single values that whoever signs must see beside the single inputs.</summary>
    public ImmutableArray<Slot> Disclosed { get; init; } = [];

    /// <summary>The input table that a run can fill in for the user; null if there is none.</summary>
    public FilledTemplate? Template { get; init; }

    /// <summary>
    /// The forms to show as grids. A form is left out if its parts are forms too, as F.01 and F.02 are parts of F.
    /// </summary>
    public IEnumerable<Form> Grids =>
        Forms.Where(form => !Forms.Any(part => part.Name.StartsWith($"{form.Name}.", StringComparison.Ordinal)));
}

/// <summary>A table that can be shown.</summary>
/// <param name="View">Its rows.</param>
/// <param name="Columns">All its columns: inputs or keys, then steps.</param>
/// <param name="Brief">The columns to show where there is no room for all.</param>
/// <param name="Highlight">A flag column whose rows stand out.</param>
internal sealed record ShownTable(
    View View, ImmutableArray<NamedSlot> Columns, ImmutableArray<string> Brief, string? Highlight);

/// <summary>An input table that is written for the user to complete, with rows that a run finds.</summary>
/// <param name="Table">The input table.</param>
/// <param name="From">The table whose rows fill it, column by column of the same name.</param>
/// <param name="By">The column of that table whose largest value comes first; null to keep their order.</param>
/// <param name="Marks">For a column of the input table: the flag column that says where a blank matters.</param>
internal sealed record FilledTemplate(
    BoundTable Table, string From, string? By, IReadOnlyDictionary<string, string> Marks);

internal enum ChartKind
{
    Waterfall,
    Shares,
    Matrix,
    Contributions,
    List,
}

/// <summary>How a figure enters a waterfall.</summary>
internal enum Movement
{
    Add,
    Subtract,
    Total,
}

internal sealed record ChartItem(string Label, Slot Slot, Movement Movement);

/// <summary>One figure for each row of a shown table, named by its columns.</summary>
internal sealed record ChartRows(string Table, string Label, string Value);

/// <summary>
/// A picture. Its figures are its rows, if it has any, and then its items; a matrix has labels and cells instead.
/// </summary>
internal sealed record Chart(
    ChartKind Kind,
    string Title,
    ImmutableArray<ChartItem> Items,
    ChartRows? Rows,
    ImmutableArray<string> Labels,
    ImmutableArray<ImmutableArray<Expr>> Cells);
