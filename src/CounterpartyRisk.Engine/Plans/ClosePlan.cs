namespace CounterpartyRisk.Engine.Plans;

/// <summary>
/// A rulebook's <c>close</c> block, bound: how its figure is traced from one date to the next, and how it is stressed.
/// </summary>
/// <param name="Plan">The rulebook's plan, with whatever more the block's formulas need.</param>
/// <param name="Block">The block, which is empty if the rulebook has none.</param>
internal sealed record ClosePlan(Plan Plan, CloseBlock Block);

/// <summary>The parts of a <c>close</c> block.</summary>
/// <param name="Inputs">Where a run holds the single inputs that the close works on.</param>
/// <param name="Tables">The same for the input tables.</param>
internal sealed record CloseBlock(ImmutableArray<HeldField> Inputs, ImmutableArray<HeldView> Tables)
{
    /// <summary>With <c>like</c>: the used rulebook's close. The inputs are then those that it is given.</summary>
    public ClosePlan? Used { get; init; }

    /// <summary>With <c>like</c>: where this plan holds the used rulebook's outputs.</summary>
    public ImmutableArray<NamedSlot> UsedOutputs { get; init; } = [];

    /// <summary>The output that is traced; null if no output is a number.</summary>
    public string? Figure { get; init; }

    public ImmutableArray<RowKey> Keys { get; init; } = [];

    public ImmutableArray<MovementStep> Movement { get; init; } = [];

    public MoverColumns? Movers { get; init; }

    /// <summary>Single values whose change is worth a sentence.</summary>
    public ImmutableArray<Slot> Watched { get; init; } = [];

    public ImmutableArray<Scenario> Scenarios { get; init; } = [];
}

/// <summary>An input or a column in a run.</summary>
/// <param name="Field">Its declaration.</param>
/// <param name="Slot">Its value.</param>
/// <param name="IsGiven">For one with a default: whether the value was given.</param>
internal sealed record HeldField(InputField Field, Slot Slot, Expr? IsGiven);

/// <summary>An input table in a run.</summary>
internal sealed record HeldView(string Name, View View, ImmutableArray<HeldField> Columns, Expr IsGiven);

/// <summary>The columns that say which row of an input table is which, on two dates.</summary>
internal sealed record RowKey(string Table, ImmutableArray<InputField> Columns);

internal enum PartKind
{
    Rules,
    ReportingDate,

    /// <summary>A single input, or a whole table.</summary>
    Input,

    /// <summary>One column of the rows that both sides have.</summary>
    Column,

    RemovedRows,
    AddedRows,
}

/// <summary>One part of what a run rests on.</summary>
internal sealed record Part(PartKind Kind, string Input = "", string Column = "");

/// <summary>A step from an earlier close to a later one, and the parts of the later one that it brings in.</summary>
internal sealed record MovementStep(string Id, string Label, ImmutableArray<Part> Parts);

/// <summary>The table whose rows are listed by how far one column moved.</summary>
internal sealed record MoverColumns(string Table, string Label, string By, ImmutableArray<string> Shown);

/// <summary>Changes to the inputs, each worked out from the run as it is.</summary>
/// <param name="Id">Its name.</param>
/// <param name="Title">Its name for people.</param>
/// <param name="Changes">The changes. Of two that reach one cell, the later wins.</param>
/// <param name="Largest">The rows that its formulas call <c>this</c>, if it has any.</param>
internal sealed record Scenario(string Id, string Title, ImmutableArray<InputChange> Changes, LargestRows? Largest);

/// <summary>Another value for a single input, or for a column on the rows where all conditions hold.</summary>
internal sealed record InputChange(string Input, string? Column, ImmutableArray<Expr> Conditions, Expr Value);

/// <summary>The row of a table with the largest value or, with a count, each of so many in turn.</summary>
internal sealed record LargestRows(View View, Slot Label, Slot By, int? Count);
