using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Does the work of nodes, once or on the rows at hand. No node runs after one that has a problem.</summary>
internal sealed class NodeRunner(Evaluator evaluator, RunLog log)
{
    private ArgumentConverter?[]? converters;

    private RunState State => evaluator.State;

    private Scratch Scratch => evaluator.Scratch;

    public void Run(ImmutableArray<Block> blocks)
    {
        foreach (var block in blocks)
        {
            if (block.Rows is { } table && !log.HasProblems)
            {
                State.Checkpoint(block.Nodes.Sum(node => WorkOnPairs(node, State[table].Count)));
                RunRows(block.Nodes, State[table].Count, streaming: false);
            }

            for (var i = 0; block.Rows is null && i < block.Nodes.Length && !log.HasProblems; i++)
            {
                RunOnce(block.Nodes[i]);
            }
        }
    }

    public void RunRows(ImmutableArray<Node> nodes, int count, bool streaming)
    {
        // A node that has a problem goes on through the later batches, to report every row that has one.
        var end = nodes.Length;
        for (var start = 0; start < count; start += Evaluator.BatchSize)
        {
            Scratch.Mark = default;
            var batch = Scratch.Range(start, Math.Min(Evaluator.BatchSize, count - start));
            for (var i = 0; i < end; i++)
            {
                var problems = log.ProblemCount;
                RunBatch(nodes[i], batch, streaming);
                end = log.ProblemCount > problems ? i + 1 : end;
            }

            State.Checkpoint();
        }

        State.Indexes.Clear();
    }

    private void RunOnce(Node node)
    {
        switch (node)
        {
            case ConstantColumn constants:
                State[constants.Table].Count = constants.Cells.Length;
                var cells = constants.Cells.Select(cell => State.Texts.Encode(((Literal)cell).Value));
                State.ColumnOf(constants.Slot).Append(0, [.. cells]);
                break;
            case Group group:
                DerivedTables.Group(group, evaluator);
                break;
            case Append append:
                DerivedTables.Append(append, State);
                break;
            case UnionColumn column:
                DerivedTables.Fill(column, evaluator);
                break;
            case Pick pick:
                DerivedTables.Pick(pick, evaluator);
                break;
            default:
                RunBatch(node, [0], streaming: false);
                break;
        }
    }

    // Pairs are the one thing that grows faster than the input, so their work is weighed before it starts.
    private double WorkOnPairs(Node node, int count)
    {
        var perRow = node.Aggregates
            .Where(total => total.Range == AggregateRange.Pairs && KeyedFilter.Of(total) is null)
            .Sum(pairs => CountOf(pairs.View.Guards, State[pairs.View.Table].Count) * pairs.Descendants().Count());
        return perRow == 0 ? 0 : perRow * CountOf(node.Guards, count);

        double CountOf(ImmutableArray<Reference> guards, int rows) =>
            Enumerable.Range(0, rows).Count(row => DerivedTables.Passes(guards, row, State));
    }

    private void RunBatch(Node node, ReadOnlySpan<int> batch, bool streaming, bool hasFailed = false)
    {
        var mark = Scratch.Mark;
        try
        {
            var rows = node.Guards.IsEmpty ? batch : evaluator.Conditions.Guarded(node.Guards, batch);
            switch (node)
            {
                case Compute compute when hasFailed:
                    Evaluate(compute, rows);
                    break;
                case Compute compute:
                    Store(compute, Evaluate(compute, rows), rows, batch);
                    break;
                case Check check:
                    var failed = evaluator.Conditions.Where(check.Require, false, rows);
                    var amounts = check.Amount is null ? [] : evaluator.Evaluate(check.Amount, failed);
                    log.Failed(check, failed, amounts, evaluator);
                    break;
                case Top top:
                    DerivedTables.Rank(top, evaluator, rows, copy: streaming);
                    break;
            }
        }
        catch (EvaluationException error) when (batch.Length == 1 || error.Location is not null)
        {
            error.Location ??= node.Rows is null ? null : State.LocationOf(node.Rows, batch[0]);
            log.Report(error.Describe(node));
        }
        catch (EvaluationException)
        {
            // Halving the batch until the error stands alone finds every row that has one.
            var problems = log.ProblemCount;
            RunBatch(node, batch[..(batch.Length / 2)], streaming, hasFailed: true);
            RunBatch(node, batch[(batch.Length / 2)..], streaming, hasFailed: true);
            if (log.ProblemCount == problems)
            {
                throw;
            }
        }

        Scratch.Mark = mark;
    }

    private ReadOnlySpan<decimal> Evaluate(Compute compute, ReadOnlySpan<int> rows)
    {
        var values = compute.Slot.Role == Role.Guard
            ? evaluator.Require(compute.Formula, rows)
            : evaluator.Evaluate(compute.Formula, rows);
        if (compute.Field is not { } field)
        {
            return values;
        }

        converters ??= new ArgumentConverter[State.Plan.Slots.Length];
        return (converters[compute.Slot.Index] ??= new(compute, field, State.Texts)).Convert(values, Scratch);
    }

    private void Store(Compute compute, ReadOnlySpan<decimal> values, ReadOnlySpan<int> rows, ReadOnlySpan<int> batch)
    {
        var slot = compute.Slot;
        if (slot.Table is null)
        {
            State.Singles[slot.Index] = values.IsEmpty ? DecimalBits.Blank : values[0];
        }
        else if (rows.IsEmpty)
        {
            State.ColumnOf(slot).Set(batch[0], [DecimalBits.Blank]);
        }
        else if (rows.Length < batch.Length)
        {
            var all = Scratch.Values(batch.Length);
            all.Fill(DecimalBits.Blank);
            Kernels.Scatter(values, rows, batch, all);
            State.ColumnOf(slot).Set(batch[0], all);
        }
        else if (compute.Formula is Reference { Slot: var other } && other.Table == slot.Table)
        {
            State.ColumnOf(slot).Share(batch[0], values, State.ColumnOf(other));
        }
        else
        {
            State.ColumnOf(slot).Set(batch[0], values);
        }
    }
}
