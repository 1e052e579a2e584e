using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Running;

/// <summary>All the work on an input table that can be done in one pass, a batch at a time, keeping no rows.</summary>
internal sealed record Pass(ImmutableArray<Node> Nodes, ImmutableArray<Aggregate> Totals);

/// <summary>
/// A plan's work in three stages: what needs no rows, a pass for each table that streams, and the rest. A table streams
/// unless it is grouped, paired or part of another, or its rows read something that itself depends on rows.
/// </summary>
internal sealed class Schedule
{
    private readonly HashSet<Slot> needRows;

    public Schedule(Plan plan, bool mayStream)
    {
        needRows = [.. plan.Slots.Where(slot => slot.Table is { Kind: not TableKind.Parameter })];
        var early = ImmutableArray.CreateBuilder<Node>();
        foreach (var node in plan.Nodes)
        {
            if (node is { Rows: null } and not Append && ReadsNoRowsBut(null, node))
            {
                early.Add(node);
            }
            else if (node is Compute compute)
            {
                needRows.Add(compute.Slot);
            }
        }

        var aggregates = plan.Nodes
            .SelectMany(node => node.Formulas)
            .SelectMany(formula => formula.Descendants())
            .OfType<Aggregate>()
            .Distinct<Aggregate>(ReferenceEqualityComparer.Instance).ToLookup(aggregate => aggregate.View.Table);
        foreach (var table in plan.InputTables.Select(input => input.Table).Where(_ => mayStream))
        {
            // A ranking copies whole rows, so it comes after all their steps.
            var pass = new Pass(
                [.. plan.Nodes.Where(node => node.Rows == table).OrderBy(node => node is Top)], [.. aggregates[table]]);
            var fillsForm = plan.Presentation.Forms.Any(form => form.Cells.Any(cell => cell.View?.Table == table));
            if (!fillsForm && CanStream(table, pass))
            {
                Passes[table] = pass;
            }
        }

        Early = early.ToImmutable();
        var rest = plan.Nodes.Except<Node>(Early, ReferenceEqualityComparer.Instance);
        Late = [.. rest.Where(node => node.Rows is null || !Passes.ContainsKey(node.Rows))];
    }

    public ImmutableArray<Node> Early { get; }

    public Dictionary<Table, Pass> Passes { get; } = [];

    public ImmutableArray<Node> Late { get; }

    private bool CanStream(Table table, Pass pass) =>
        pass.Nodes.All(node => node is not (Group or Append) && ReadsNoRowsBut(table, node))
        && pass.Totals.All(total => total.AggregateRange == AggregateRange.Whole
            && ReadsNoRowsBut(table, [.. total.View.Guards, .. total.Children]));

    private bool ReadsNoRowsBut(Table? own, Node node) => ReadsNoRowsBut(own, [.. node.Guards, .. node.Formulas]);

    private bool ReadsNoRowsBut(Table? own, IEnumerable<Expr> formulas) =>
        formulas.SelectMany(formula => formula.Descendants()).All(part => part switch
        {
            Reference { Slot: var slot } => !needRows.Contains(slot) || (own is not null && slot.Table == own),
            Aggregate aggregate => aggregate.View.Table.Kind == TableKind.Parameter,
            _ => true,
        });
}
