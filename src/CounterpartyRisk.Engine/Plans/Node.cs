using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Plans;

/// <summary>One piece of work in a plan.</summary>
/// <param name="Rows">The table for each of whose rows it is done, or null if it is done once.</param>
/// <param name="Guards">Flags that must all hold for it to be done. A blank flag does not hold.</param>
internal abstract record Node(Table? Rows, ImmutableArray<Reference> Guards)
{
    /// <summary>The slot that it fills, if any.</summary>
    public Slot? Target => this switch
    {
        Compute node => node.Slot,
        ConstantColumn node => node.Slot,
        Pick node => node.Slot,
        UnionColumn node => node.Slot,
        _ => null,
    };

    /// <summary>The formulas written for this node.</summary>
    public virtual IEnumerable<Expr> Formulas => [];

    /// <summary>The slots that it reads, some perhaps twice.</summary>
    public IEnumerable<Slot> Reads => Formulas.Concat(Guards).SelectMany(formula => formula.Reads).Concat(this switch
    {
        Group node => node.Keys,
        Top node => [node.Key],
        Pick node => [node.From],
        UnionColumn node => node.From.OfType<Slot>(),
        _ => [],
    });

    public IEnumerable<Aggregate> Aggregates =>
        Formulas.SelectMany(formula => formula.Descendants()).OfType<Aggregate>();

    public virtual Node Rewrite(Func<Expr, Expr> change) => this;
}

/// <summary>
/// Fills a slot from a formula, and leaves it blank where a guard fails. A parameter's formula is a literal.
/// </summary>
internal sealed record Compute(Slot Slot, Expr Formula, ImmutableArray<Reference> Guards) : Node(Slot.Table, Guards)
{
    /// <summary>For an input of a used rulebook: its declaration, which gives the default and the bounds.</summary>
    public InputField? Field { get; init; }

    public override IEnumerable<Expr> Formulas => [Formula];

    public override Node Rewrite(Func<Expr, Expr> change) => this with { Formula = Formula.Rewrite(change) };
}

/// <summary>Fills a column of a parameter table. Each cell is a literal.</summary>
internal sealed record ConstantColumn(Slot Slot, Table Table, ImmutableArray<Expr> Cells) : Node(null, [])
{
    public override IEnumerable<Expr> Formulas => Cells;

    public override Node Rewrite(Func<Expr, Expr> change) => this with { Cells = [.. Cells.Select(change)] };
}

/// <summary>Makes a row for each distinct combination of keys, in the order in which they first appear.</summary>
internal sealed record Group(Table Table, Table Source, ImmutableArray<Slot> Keys, ImmutableArray<Reference> Guards)
    : Node(Source, Guards);

/// <summary>
/// Makes a row for each of the rows with the largest key, largest first. Of equals, the earlier row comes first.
/// </summary>
internal sealed record Top(Table Table, Table Source, Slot Key, int Count, ImmutableArray<Reference> Guards)
    : Node(Source, Guards);

/// <summary>Fills a column of a grouped or ranked table from the first row behind each of its rows.</summary>
internal sealed record Pick(Slot Slot, Table Table, Slot From) : Node(Table, []);

/// <summary>Adds the rows of one part to a table that is made from several. A part with no source is one row.</summary>
internal sealed record Append(Table Table, int Part, ImmutableArray<Reference> Guards)
    : Node(Table.Parts[Part], Guards);

/// <summary>Fills a column of a table that is made from several, from the slot that each part has for it.</summary>
internal sealed record UnionColumn(Slot Slot, Table Table, ImmutableArray<Slot?> From) : Node(Table, [])
{
    /// <summary>The value on the rows of a part that has no such slot.</summary>
    public Value Otherwise { get; init; }
}

/// <summary>Gives a finding, or with no severity refuses the run, where a requirement fails.</summary>
internal sealed record Check(
    Table? Rows,
    ImmutableArray<Reference> Guards,
    Expr Require,
    Severity? Severity,
    string Message,
    string? Source,
    Instance Owner,
    TextSpan Span)
    : Node(Rows, Guards)
{
    public string? Code { get; init; }

    /// <summary>The money at stake where it fails.</summary>
    public Expr? Amount { get; init; }

    /// <summary>The values that follow the message where it fails.</summary>
    public ImmutableArray<Reference> Shown { get; init; } = [];

    public override IEnumerable<Expr> Formulas => Amount is null ? [Require, .. Shown] : [Require, Amount, .. Shown];

    public override Node Rewrite(Func<Expr, Expr> change) =>
        this with { Require = Require.Rewrite(change), Amount = Amount?.Rewrite(change) };
}
