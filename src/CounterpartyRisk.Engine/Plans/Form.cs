namespace CounterpartyRisk.Engine.Plans;

/// <summary>A reporting template: cells, each under a row code and a column code.</summary>
/// <param name="Name">Its code.</param>
/// <param name="Title">What it reports.</param>
/// <param name="Source">The act that lays it down.</param>
/// <param name="Cells">Its cells, in the order of the rulebook.</param>
/// <param name="Columns">The columns of its grid.</param>
/// <param name="Rows">The rows of its grid. Every cell is in one of them.</param>
internal sealed record Form(
    string Name,
    string Title,
    string? Source,
    ImmutableArray<FormCell> Cells,
    ImmutableArray<FormColumn> Columns,
    ImmutableArray<FormRow> Rows)
{
    /// <summary>The columns of a form when it is shown as a list of cells.</summary>
    public static ImmutableArray<string> ColumnNames { get; } = ["row", "column", "label", "value"];
}

/// <summary>A column of a form's grid. Its label is empty if the rulebook gives none.</summary>
internal sealed record FormColumn(string Code, string Label);

/// <summary>A row of a form's grid, with an entry for each column: null where the form has no cell.</summary>
internal sealed record FormRow(string Code, string Label, ImmutableArray<FormCell?> Cells);

/// <summary>
/// A cell of a form. One that comes from a table takes the row at this position in the view, and is blank if there is
/// none.
/// </summary>
internal sealed record FormCell(
    string Row, string Column, string Label, Slot Slot, View? View = null, int Position = 0);
