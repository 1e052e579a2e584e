using CounterpartyRisk.Engine.Functions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Plans;

/// <summary>
/// A node of the typed tree. Evaluation, explanation, maths, workbook formulas and mutation all walk this one tree.
/// </summary>
/// <param name="Type">Its type.</param>
/// <param name="Span">The token that stands for it: its name, literal or operator.</param>
internal abstract record Expr(FormulaType Type, TextSpan Span)
{
    public virtual IEnumerable<Expr> Children => [];

    /// <summary>This node and all below it, parents first.</summary>
    public IEnumerable<Expr> Descendants() => Children.SelectMany(child => child.Descendants()).Prepend(this);

    /// <summary>The slots that it reads, some perhaps twice.</summary>
    public IEnumerable<Slot> Reads => Descendants().SelectMany(node => node switch
    {
        Reference reference => [reference.Slot],
        Lookup lookup => [lookup.Keys, lookup.Values],
        Aggregate total => total.View.Guards.Select(guard => guard.Slot),
        _ => [],
    });

    /// <summary>A copy in which every node, children first, has passed through a function.</summary>
    public Expr Rewrite(Func<Expr, Expr> change) => change(MapChildren(child => child.Rewrite(change)));

    protected virtual Expr MapChildren(Func<Expr, Expr> map) => this;
}

internal sealed record Literal(Value Value, FormulaType Type, TextSpan Span) : Expr(Type, Span)
{
    private readonly decimal code = Value.Code;

    public Value Value { get; init => (field, code) = (value, value.Code); } = Value;

    /// <summary>A number, flag or date as a batch of one.</summary>
    public ReadOnlySpan<decimal> Code => new(in code);
}

/// <summary>The value of a slot, under the name by which the formula calls it.</summary>
internal sealed record Reference(Slot Slot, string Name, FormulaType Type, TextSpan Span) : Expr(Type, Span)
{
    /// <summary>The grouped tables to climb through, from the row at hand to the row of the slot's table.</summary>
    public ImmutableArray<Table> Via { get; init; } = [];

    /// <summary>Inside an aggregate: whether it starts from the row that the aggregate is computed for.</summary>
    public bool IsOuter { get; init; }

    public static Reference To(Slot slot) => new(slot, slot.Name, slot.Type, default);
}

/// <summary>The date of the run. Where there is none it is an error, unless its type lets it be blank.</summary>
internal sealed record ReportingDate(TextSpan Span) : Expr(FormulaType.Of(ValueKind.Date), Span);

/// <summary>The position of the row at hand in its table, from 1.</summary>
internal sealed record RowNumber(Table Table, TextSpan Span) : Expr(FormulaType.Of(ValueKind.Integer), Span);

/// <summary>Whether the user gave an input table at all.</summary>
internal sealed record Given(Table Table, TextSpan Span) : Expr(FormulaType.Of(ValueKind.Flag), Span);

/// <summary>Whether the user gave a single input or a cell, so that it is neither blank nor took its default.</summary>
internal sealed record GivenInput(Slot Input, TextSpan Span) : Expr(FormulaType.Of(ValueKind.Flag), Span)
{
    public override IEnumerable<Expr> Children => [Reference.To(Input)];
}

internal enum Operator
{
    Negate,
    Not,
    IsBlank,
    Add,
    Subtract,
    Multiply,
    Divide,
    Power,
    Equal,
    NotEqual,
    Less,
    LessOrEqual,
    Greater,
    GreaterOrEqual,
    And,
    Or,
    IfBlank,
}

/// <summary>Negate, Not or IsBlank.</summary>
internal sealed record Unary(Operator Operator, Expr Operand, FormulaType Type, TextSpan Span) : Expr(Type, Span)
{
    public override IEnumerable<Expr> Children => [Operand];

    protected override Expr MapChildren(Func<Expr, Expr> map) => this with { Operand = map(Operand) };
}

/// <summary>And, Or and IfBlank evaluate their right side only where the left does not settle the result.</summary>
internal sealed record Binary(Operator Operator, Expr Left, Expr Right, FormulaType Type, TextSpan Span)
    : Expr(Type, Span)
{
    public override IEnumerable<Expr> Children => [Left, Right];

    protected override Expr MapChildren(Func<Expr, Expr> map) => this with { Left = map(Left), Right = map(Right) };
}

/// <summary><c>x in (a, b)</c> or, negated, <c>x not in (a, b)</c>.</summary>
internal sealed record Membership(Expr Operand, ImmutableArray<Expr> Options, bool Negated, TextSpan Span)
    : Expr(FormulaType.Of(ValueKind.Flag), Span)
{
    public override IEnumerable<Expr> Children => [Operand, .. Options];

    protected override Expr MapChildren(Func<Expr, Expr> map) =>
        this with { Operand = map(Operand), Options = [.. Options.Select(map)] };
}

internal sealed record Call(ValueFunction Function, ImmutableArray<Expr> Arguments, FormulaType Type, TextSpan Span)
    : Expr(Type, Span)
{
    public override IEnumerable<Expr> Children => Arguments;

    protected override Expr MapChildren(Func<Expr, Expr> map) => this with { Arguments = [.. Arguments.Select(map)] };
}

/// <summary>A branch of <c>if</c> or <c>cases</c>. The last has no condition.</summary>
internal sealed record Branch(Expr? When, Expr Then, string? Source = null, string? Name = null)
{
    public Branch Map(Func<Expr, Expr> map) => this with { When = When is null ? null : map(When), Then = map(Then) };
}

internal sealed record Conditional(ImmutableArray<Branch> Branches, FormulaType Type, TextSpan Span) : Expr(Type, Span)
{
    public override IEnumerable<Expr> Children =>
        Branches.SelectMany(branch => branch.When is null ? [branch.Then] : new[] { branch.When, branch.Then });

    protected override Expr MapChildren(Func<Expr, Expr> map) =>
        this with { Branches = [.. Branches.Select(branch => branch.Map(map))] };
}

/// <summary>Which rows an aggregate runs over.</summary>
internal enum AggregateRange
{
    /// <summary>The whole table, with one result for the run.</summary>
    Whole,

    /// <summary>The rows that make up the group at hand.</summary>
    Members,

    /// <summary>The whole table once for each outer row, because the value or the filter reads that row.</summary>
    Pairs,
}

/// <summary>A total over the rows of a view that pass a filter. <c>Count</c> has no value.</summary>
internal sealed record Aggregate(
    AggregateFunction Function,
    View View,
    AggregateRange Range,
    Expr? Value,
    Expr? Filter,
    FormulaType Type,
    TextSpan Span)
    : Expr(Type, Span)
{
    /// <summary>For a total over a group's members: the grouped table whose rows it is computed for.</summary>
    public Table? Group { get; init; }

    public Accumulator Start(decimal[] results, TextPool texts) => Function.Start(results, Value?.Type ?? Type, texts);

    public override IEnumerable<Expr> Children => new[] { Value, Filter }.OfType<Expr>();

    protected override Expr MapChildren(Func<Expr, Expr> map) =>
        this with { Value = Value is null ? null : map(Value), Filter = Filter is null ? null : map(Filter) };
}

/// <summary>A look-up in a parameter table: exact, or linear between its keys and flat beyond them.</summary>
internal sealed record Lookup(Slot Keys, Slot Values, Expr Key, bool Interpolates, FormulaType Type, TextSpan Span)
    : Expr(Type, Span)
{
    public override IEnumerable<Expr> Children => [Key];

    protected override Expr MapChildren(Func<Expr, Expr> map) => this with { Key = map(Key) };
}
