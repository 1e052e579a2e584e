using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Explaining;

internal enum FigureKind
{
    Step,
    Input,
    Parameter,

    /// <summary>An input that a used rulebook is not given, or a column that one part of a table lacks.</summary>
    Default,

    /// <summary>
    /// A total inside a longer formula, or one row's part in a total. It has no name, and is always open.
    /// </summary>
    Term,
}

/// <summary>Whether a node holds its working.</summary>
internal enum Expansion
{
    /// <summary>It does, or there is none.</summary>
    Open,

    /// <summary>It lies past the depth asked for. Its name and row open it.</summary>
    Closed,

    /// <summary>It is open in another place in the same tree.</summary>
    Repeated,
}

/// <summary>A row of a table.</summary>
/// <param name="Table">The table's name.</param>
/// <param name="Number">Its position before any filter, from 1.</param>
/// <param name="Key">What people know it by, if it has such a column.</param>
internal sealed record ExplainedRow(string Table, int Number, string? Key)
{
    public override string ToString() => $"{Table} row {Number}{(Key is null ? "" : $": {Key}")}";
}

/// <summary>A condition that was tested on the way to a value.</summary>
internal sealed record TestedCondition(string Formula, string WithValues, bool Holds)
{
    /// <summary>The condition with its values, if that says more than the condition and its outcome do.</summary>
    public string? Numbers => WithValues == Formula || WithValues is "yes" or "no" ? null : WithValues;
}

/// <summary>A formula, and the value of each of its names that was read.</summary>
internal sealed record WorkedFormula(Expr Formula, Func<Expr, Value?> ValueOf);

/// <summary>The rows that entered a total.</summary>
/// <param name="Count">How many did.</param>
/// <param name="Omitted">How many of them are not among the parts.</param>
/// <param name="OmittedSum">For a sum, what those come to; otherwise blank.</param>
internal sealed record TotalRows(int Count, int Omitted, Value OmittedSum);

/// <summary>
/// Where one figure comes from. A step that only passes a value on, or only chooses between other steps, shows the
/// formula of the step that makes the value.
/// </summary>
/// <param name="Label">What the formula above calls it.</param>
/// <param name="Kind">What it is.</param>
/// <param name="Value">Its value.</param>
internal sealed record Explanation(string Label, FigureKind Kind, Value Value)
{
    /// <summary>
    /// The full name under which it can be explained by itself, with <see cref="Row"/>. A term has none.
    /// </summary>
    public string? Name { get; init; }

    /// <summary>For a column: the row on which the value is made or given.</summary>
    public ExplainedRow? Row { get; init; }

    /// <summary>For a part of a total: the row of the total's table that it stands for.</summary>
    public ExplainedRow? RowInTotal { get; init; }

    /// <summary>The full names of the steps that passed the value on, nearest first.</summary>
    public ImmutableArray<string> Through { get; init; } = [];

    /// <summary>For a step that only chooses: the full name of the step whose formula it shows.</summary>
    public string? MadeBy { get; init; }

    public string? Title { get; init; }

    /// <summary>The article or policy: that of the case taken, if it has its own.</summary>
    public string? Source { get; init; }

    /// <summary>As <c>file:line</c>: the rule, or for a cell of an input table the user's row.</summary>
    public string? Location { get; init; }

    /// <summary>Whether it is a parameter that was given another value for this run.</summary>
    public bool IsWhatIf { get; init; }

    /// <summary>Whether it is an input that was not given, and took its default.</summary>
    public bool TookDefault { get; init; }

    /// <summary>Whether the step above read it only to choose its formula.</summary>
    public bool IsReason { get; init; }

    public Expansion Expansion { get; init; }

    /// <summary>
    /// The conditions tested, in order, up to the one that chose the branch or stopped the step from applying.
    /// </summary>
    public ImmutableArray<TestedCondition> Conditions { get; init; } = [];

    /// <summary>The formula; of several branches, the one taken. A step that did not apply has none.</summary>
    public string? Formula { get; init; }

    /// <summary>The formula with the values that it read put in, rounded for display.</summary>
    public string? WithValues { get; init; }

    /// <summary>The same as a tree, to be typeset.</summary>
    public WorkedFormula? Worked { get; init; }

    /// <summary>A sentence on what no formula shows, such as a default taking the place of a blank.</summary>
    public string? Remark { get; init; }

    /// <summary>For a total: its rows, of which the largest are among its parts.</summary>
    public TotalRows? Total { get; init; }

    /// <summary>What was read: first for the value, then for the conditions.</summary>
    public ImmutableArray<Explanation> Parts { get; init; } = [];

    /// <summary>The value of the run that a named node stands for.</summary>
    public Figure? Figure { get; init; }
}
