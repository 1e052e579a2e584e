using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>Works out again what a finished run read and which way it went, so that runs need no tracing.</summary>
internal sealed class FormulaReplay(RunResult result)
{
    private readonly Dictionary<Slot, Node> makers =
        result.State.Plan.Nodes.Where(node => node.Target is not null).ToDictionary(node => node.Target!);

    public RunResult Result => result;

    public RunState State => result.State;

    /// <summary>The node that fills a slot; null for an input.</summary>
    public Node? MakerOf(Slot slot) => makers.GetValueOrDefault(slot);

    public Value ValueOf(Figure figure) => State.ValueOf(figure.Slot, figure.Row);

    public Value ValueOf(Expr node, Position at) => result.Evaluate(node, at.Row, at.OuterRow) ?? default;

    public bool Holds(Expr condition, Position at) => ValueOf(condition, at) == true;

    /// <summary>The figure that a name reads; null if it is a group's, and the row is in no group.</summary>
    public Figure? FigureOf(Reference reference, Position at)
    {
        var start = reference.Slot.Table is null ? 0 : reference.IsOuter ? at.OuterRow : at.Row;
        return GroupOf(start, reference.Via) is { } row ? new Figure(reference.Slot, row) : null;
    }

    /// <summary>
    /// The group that a row is in, through some grouped tables in turn; null if one of them leaves it out.
    /// </summary>
    public int? GroupOf(int row, IEnumerable<Table> groups)
    {
        var found = groups.Aggregate(row, (inner, group) => inner < 0 ? inner : State[group].Groups.GroupOf[inner]);
        return found >= 0 ? found : null;
    }

    /// <summary>The row that a row of a grouped or ranked table takes its columns from.</summary>
    public int SourceRow(Table table, int row) => State.SourceOf(table, row)?.Row ?? 0;

    /// <summary>The rows in a total's reach, before its view and its filter leave any out.</summary>
    public IEnumerable<int> ReachOf(Aggregate total, int outerRow) => total.Group is { } group
        ? State.MembersOf(group, outerRow, total.View.Table)
        : Enumerable.Range(0, State[total.View.Table].Count);

    /// <summary>The rows that enter a total.</summary>
    public IEnumerable<int> RowsOf(Aggregate total, int outerRow) =>
        ReachOf(total, outerRow).Where(row => Enters(total, new(row, outerRow)));

    public bool Enters(Aggregate total, Position at) =>
        Passes(total.View.Guards, at.Row) && (total.Filter is null || Holds(total.Filter, at));

    public bool Passes(ImmutableArray<Reference> guards, int row) => DerivedTables.Passes(guards, row, State);

    /// <summary>
    /// The nodes of a formula that were evaluated, parents first. The inside of a total belongs to its rows.
    /// </summary>
    public IEnumerable<Expr> Evaluated(Expr node, Position at) =>
        EvaluatedChildren(node, at).SelectMany(child => Evaluated(child, at)).Prepend(node);

    private IEnumerable<Expr> EvaluatedChildren(Expr node, Position at) => node switch
    {
        Aggregate => [],
        Binary { Operator: Operator.And } both when !Holds(both.Left, at) => [both.Left],
        Binary { Operator: Operator.Or } either when Holds(either.Left, at) => [either.Left],
        Binary { Operator: Operator.IfBlank } given when !ValueOf(given.Left, at).IsBlank => [given.Left],
        Conditional choice => EvaluatedBranches(choice, at),
        _ => node.Children,
    };

    // The conditions up to the first that holds, and the value of that branch.
    private IEnumerable<Expr> EvaluatedBranches(Conditional choice, Position at)
    {
        var branches = choice.Branches;
        var taken = branches.TakeWhile(branch => !Takes(branch, at)).Count();
        return [.. branches.Take(taken + 1).Select(branch => branch.When).OfType<Expr>(), branches[taken].Then];
    }

    private bool Takes(Branch branch, Position at) => branch.When is null || Holds(branch.When, at);
}
