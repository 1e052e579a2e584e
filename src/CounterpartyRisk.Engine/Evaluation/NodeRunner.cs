using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Does the work of one node, once or on the rows at hand.</summary>
internal sealed class NodeRunner(Evaluator evaluator, RunLog log)
{
    private RunState State => evaluator.State;

    private Scratch Scratch => evaluator.Scratch;

    /// <summary>Runs nodes in order, and stops after the first that has a problem.</summary>
    public void Run(ImmutableArray<Node> nodes, bool streaming = false)
    {
        for (var i = 0; i < nodes.Length && !log.HasProblems; i++)
        {
            switch (nodes[i])
            {
                case Compute { Rows: null } or Check { Rows: null }:
                    RunBatch(nodes[i], 0, 1, streaming);
                    break;
                case ConstantColumn constants:
                    State[constants.Table].Count = constants.Cells.Length;
                    State.SetColumn(
                        constants.Slot, [.. constants.Cells.Select(cell => State.Texts.Encode(((Literal)cell).Value))]);
                    break;
                case Group group:
                    DerivedTables.Group(group, evaluator);
                    break;
                case Append append:
                    DerivedTables.Append(append, State);
                    break;
                case UnionColumn column:
                    DerivedTables.Fill(column, State);
                    break;
                case Pick pick:
                    DerivedTables.Pick(pick, State);
                    break;
                case { Rows: { } table } node:
                    RunRows(node, State[table].Count, streaming);
                    break;
            }
        }
    }

    private void RunRows(Node node, int count, bool streaming)
    {
        if (node is Compute { Slot: var slot } && State.ColumnOf(slot).Length < count)
        {
            State.SetColumn(slot, new decimal[count]);
        }

        if (!streaming)
        {
            State.Checkpoint(WorkOnPairs(node, count));
        }

        for (var start = 0; start < count; start += Evaluator.BatchSize)
        {
            RunBatch(node, start, Math.Min(Evaluator.BatchSize, count - start), streaming);
            State.Checkpoint();
        }

        State.Indexes.Clear();
    }

    // Pairs are the one thing that grows faster than the input, so their work is weighed before it starts.
    private double WorkOnPairs(Node node, int count)
    {
        var perRow = node.Aggregates
            .Where(aggregate => aggregate.AggregateRange == AggregateRange.Pairs && KeyedFilter.Of(aggregate) is null)
            .Sum(pairs =>
                (double)CountOf(pairs.View.Guards, State[pairs.View.Table].Count) * pairs.Descendants().Count());
        return perRow == 0 ? 0 : perRow * CountOf(node.Guards, count);

        int CountOf(ImmutableArray<Reference> guards, int rows) =>
            Enumerable.Range(0, rows).Count(row => DerivedTables.Passes(guards, row, State));
    }

    private void RunBatch(Node node, int start, int count, bool streaming)
    {
        Scratch.Mark = default;
        try
        {
            var rows = Scratch.Range(start, count);
            rows = node.Guards.IsEmpty ? rows : evaluator.Conditions.Guarded(node.Guards, rows);
            switch (node)
            {
                case Compute compute:
                    Store(compute, start, count, rows);
                    break;
                case Check check:
                    var failed = evaluator.Conditions.Where(check.Require, false, rows);
                    log.Failed(
                        check, failed, check.Amount is null ? [] : evaluator.Evaluate(check.Amount, failed), State);
                    break;
                case Top top:
                    DerivedTables.Rank(top, evaluator, rows, copy: streaming);
                    break;
            }
        }
        catch (EvaluationException fault) when (count == 1 || fault.RowLocation is not null)
        {
            fault.RowLocation ??= node.Rows is null ? null : State.PlaceOf(node.Rows, start);
            log.Report(fault.Describe(node));
        }
        catch (EvaluationException)
        {
            // Halving the batch until the fault stands alone finds every row that has one.
            RunBatch(node, start, count / 2, streaming);
            RunBatch(node, start + (count / 2), count - (count / 2), streaming);
        }
    }

    private void Store(Compute compute, int start, int count, ReadOnlySpan<int> rows)
    {
        var slot = compute.Slot;
        var column = slot.Table is null ? State.Singles.AsSpan(slot.Index, 1) : State.ColumnOf(slot);
        var values = slot.Role == Role.Guard
            ? evaluator.Require(compute.Formula, rows)
            : evaluator.Evaluate(compute.Formula, rows);
        if (compute.Field is { } field)
        {
            values = Admit(compute, field, values);
        }

        if (values.Length == 1 && count == 1)
        {
            column[start] = values[0];
            return;
        }

        if (values.Length == count)
        {
            values.CopyTo(column[start..]);
            return;
        }

        var part = column.Slice(start, count);
        part.Fill(rows.Length == count ? values[0] : DecimalBits.Blank);
        Kernels.Scatter(values, rows.Length == count ? [] : rows, Scratch.Range(start, count), part);
    }

    // A used rulebook's input meets the same declaration as if a user had given it.
    private Span<decimal> Admit(Compute argument, InputField field, ReadOnlySpan<decimal> values)
    {
        var admitted = Scratch.Values(values.Length);
        for (var i = 0; i < values.Length; i++)
        {
            if (field.Kind != ValueKind.Text && !DecimalBits.IsBlank(values[i]) && field.Allows(values[i]))
            {
                admitted[i] = values[i];
                continue;
            }

            var given = State.Texts.Decode(values[i], argument.Slot.Type);
            if (!field.TryConvert(given, out var value))
            {
                var refusal = field.Refusal(
                    $"input '{argument.Slot.Name}' of '{argument.Slot.Owner.Definition.Id}'", given.ToString());
                throw new EvaluationException(
                    refusal.Code,
                    refusal.Message.TrimEnd('.'),
                    argument.Formula) { BlamesData = true, Mend = refusal.Mend };
            }

            admitted[i] = value.IsBlank ? State.Texts.Encode(field.Default)
                : value == given ? values[i]
                : State.Texts.Encode(value);
        }

        return admitted;
    }
}
