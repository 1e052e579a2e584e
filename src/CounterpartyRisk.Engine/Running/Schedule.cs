using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Running;

/// <summary>All the work on an input table that can be done in one pass, a batch at a time, keeping no rows.</summary>
internal sealed record Pass(ImmutableArray<Node> Nodes, ImmutableArray<Aggregate> Totals);

/// <summary>
/// A plan's work in stages. Stage 0 needs no rows, and stage n needs the first n input tables. A table streams unless
/// it is grouped, paired or part of another, or its rows read something that needs all its rows or a later table.
/// </summary>
internal sealed class Schedule
{
    private readonly int[] stageOfSlot;
    private readonly int[] stageOfTable;

    public Schedule(Plan plan, bool holdsAllRows)
    {
        (stageOfSlot, stageOfTable) = (new int[plan.Slots.Length], new int[plan.Tables.Length]);
        foreach (var (index, input) in plan.InputTables.Index())
        {
            stageOfTable[input.Table.Index] = index + 1;
        }

        int[] stages = [.. plan.Nodes.Select(Place)];
        foreach (var table in plan.InputTables.Select(input => input.Table).Where(_ => !holdsAllRows))
        {
            if (PassOver(table, plan) is { } pass)
            {
                Passes[table] = pass;
            }
        }

        var held = plan.Nodes.Zip(stages).Where(node => node.First.Rows is not { } rows || !Passes.ContainsKey(rows));
        var byStage = held.ToLookup(node => node.Second, node => node.First);
        Stages = [.. Enumerable.Range(0, plan.InputTables.Length + 1).Select(stage => Block.Of(byStage[stage]))];
        Kept = holdsAllRows || plan.Tables.IsEmpty
            ? plan.Slots.Where(slot => slot.Table is not null).ToHashSet()
            : Needed(plan).Where(slot => slot.Table is { } table && !Passes.ContainsKey(table)).ToHashSet();
        var asked = plan.Nodes.SelectMany(node => node.Formulas).SelectMany(formula => formula.Descendants());
        AskedIfGiven = holdsAllRows ? Kept : asked.OfType<GivenInput>().Select(given => given.Input).ToHashSet();
    }

    /// <summary>The work of each stage, but for that on the tables that stream.</summary>
    public ImmutableArray<ImmutableArray<Block>> Stages { get; }

    /// <summary>The columns that keep all their rows.</summary>
    public IReadOnlySet<Slot> Kept { get; }

    /// <summary>The input columns of which it must be known where they took their default.</summary>
    public IReadOnlySet<Slot> AskedIfGiven { get; }

    public Dictionary<Table, Pass> Passes { get; } = [];

    // The columns that are filled at once, are read after their own block, or can be shown.
    private IEnumerable<Slot> Needed(Plan plan) =>
    [
        .. plan.Slots.Where(slot => slot.Role is Role.Input or Role.Parameter or Role.Pick),
        .. Stages.SelectMany(blocks => blocks).SelectMany(block => block.HeldReads()),
        .. Passes.Values.SelectMany(pass => pass.Nodes.SelectMany(node => node.Reads)),
        .. Passes.Values.SelectMany(pass => pass.Totals.SelectMany(total => total.Reads)),
        .. plan.Presentation.Tables.SelectMany(table => table.Columns.Select(column => column.Slot)),
        .. plan.Presentation.Tables.SelectMany(table => table.View.Guards.Select(guard => guard.Slot)),
        .. from cell in plan.Presentation.Forms.SelectMany(form => form.Cells)
           from slot in (cell.View?.Guards ?? []).Select(guard => guard.Slot).Append(cell.Slot)
           select slot,
    ];

    private int StageOf(Table? table) => table is null ? 0 : stageOfTable[table.Index];

    private int StageOf(Slot slot) => Math.Max(stageOfSlot[slot.Index], StageOf(slot.Table));

    // Gives a node its stage, and hands that on to what it makes.
    private int Place(Node node)
    {
        var made = node switch
        {
            Group group => group.Table,
            Top top => top.Table,
            Append append => append.Table,
            _ => null,
        };
        var stage = node.Aggregates.Select(total => StageOf(total.View.Table))
            .Concat(node.Reads.Select(StageOf))
            .Aggregate(Math.Max(StageOf(node.Rows), StageOf(made)), Math.Max);
        if (made is not null)
        {
            stageOfTable[made.Index] = stage;
        }
        else if (node.Target is { } slot)
        {
            stageOfSlot[slot.Index] = stage;
        }

        return stage;
    }

    private Pass? PassOver(Table table, Plan plan)
    {
        // A ranking copies whole rows, so it comes after all their steps.
        ImmutableArray<Node> nodes = [.. plan.Nodes.Where(node => node.Rows == table).OrderBy(node => node is Top)];
        var totals = plan.Nodes.SelectMany(node => node.Aggregates).Where(total => total.View.Table == table)
            .Distinct<Aggregate>(ReferenceEqualityComparer.Instance).ToImmutableArray();
        var canStream = nodes.All(node => node is not (Group or Append) && node.Reads.All(IsReady))
            && nodes.SelectMany(node => node.Aggregates).All(IsDone)
            && totals.All(total => total.Range == AggregateRange.Whole && total.Reads.All(IsReady))
            && !plan.Presentation.Forms.Any(form => form.Cells.Any(cell => cell.View?.Table == table));
        return canStream ? new Pass(nodes, totals) : null;

        bool IsReady(Slot slot) => slot.Table == table || StageOf(slot) < StageOf(table);

        bool IsDone(Aggregate total) => total.View.Table.Kind == TableKind.Parameter
            || (total.Range == AggregateRange.Whole && StageOf(total.View.Table) < StageOf(table));
    }
}
