using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;

namespace CounterpartyRisk.Engine.Running;

/// <summary>One run from start to end: the single inputs, then each table with the work that needs it.</summary>
internal sealed class Runner
{
    private readonly Schedule schedule;
    private readonly RunState state;
    private readonly RunLog log;
    private readonly Evaluator evaluator;
    private readonly NodeRunner nodes;
    private readonly InputHash? hash;
    private readonly RowCollector[] collectors;

    private Runner(Schedule schedule, RunState state, RunLog log, Scratch scratch, InputHash? hash, RunOptions options)
    {
        (this.schedule, this.state, this.log, this.hash) = (schedule, state, log, hash);
        evaluator = new Evaluator(state, scratch);
        nodes = new NodeRunner(evaluator, log);
        collectors = RowCollector.For(state.Plan.Presentation, options);
    }

    public static RunResult Run(Rulebook rulebook, RunInputs inputs, RunOptions options, CancellationToken cancellation)
    {
        cancellation.ThrowIfCancellationRequested();
        var limits = options.Limits ?? rulebook.Limits;
        var log = new RunLog(limits, cancellation) { AsOf = rulebook.AsOf };
        var (plan, overrides) = inputs.Parameters.Count == 0
            ? (rulebook.Plan, null)
            : Overrides.Apply(rulebook.Plan, inputs.Parameters, log);
        var schedule = overrides is null && !options.HoldsAllRows
            ? rulebook.Schedule
            : new Schedule(plan, options.HoldsAllRows);
        var state = new RunState(plan, schedule.Kept, rulebook.AsOf, limits, cancellation);
        using var scratch = Scratch.Rent();
        using var hash = options.HashInputs ? new InputHash() : null;
        var runner = new Runner(schedule, state, log, scratch, hash, options);

        InputValidator.Admit(rulebook, inputs, state, log);
        hash?.Add(log.HasProblems ? [] : plan.Inputs, state);
        runner.nodes.Run(schedule.Stages[0]);
        for (var i = 0; i < plan.InputTables.Length; i++)
        {
            runner.Read(plan.InputTables[i], schedule.Passes.GetValueOrDefault(plan.InputTables[i].Table));
            runner.nodes.Run(schedule.Stages[i + 1]);
        }

        log.ThrowIfRefused();
        foreach (var collector in runner.collectors)
        {
            if (!schedule.Passes.ContainsKey(collector.Table))
            {
                collector.Collect(state);
            }
        }

        var tables = RowCollector.Tables(runner.collectors, state, options);
        return new RunResult(rulebook, state, log.Findings(), tables, overrides, hash?.Finish())
        {
            Statement = log.Statement,
        };
    }

    private void Read(BoundTable input, Pass? pass)
    {
        foreach (var total in pass?.Totals ?? [])
        {
            state.Totals[total] = new RunningTotal(total, state);
        }

        var table = state[input.Table];
        hash?.Add(input.Declaration.Name, given: table.Source is not null);
        foreach (var batch in table.Source?.Read(input.Declaration, log) ?? [])
        {
            state.Checkpoint();

            // Once there is a problem nothing more is computed, but the source reads on, to report all its bad cells.
            if (!log.HasProblems)
            {
                hash?.Add(batch);
                if (pass is null)
                {
                    Hold(input, batch);
                }
                else
                {
                    Stream(input, batch, pass);
                }
            }
        }
    }

    private void Hold(BoundTable input, RowBatch batch)
    {
        var table = state[input.Table];
        state.RequireRoom(input.Table, table.Count + batch.Count);
        Store(input, batch, table.Count);
        table.Lines.AddRange(batch.Lines.AsSpan(0, batch.Count));
        table.Count += batch.Count;
    }

    private void Stream(BoundTable input, RowBatch batch, Pass pass)
    {
        var table = state[input.Table];
        var lastingTexts = state.Texts.CellCount;
        (table.Offset, table.Count) = (table.Offset + table.Count, batch.Count);
        table.Lines.Clear();
        table.Lines.AddRange(batch.Lines.AsSpan(0, batch.Count));
        Store(input, batch, 0);
        nodes.RunRows(pass.Nodes, batch.Count, streaming: true);
        if (log.HasProblems)
        {
            return;
        }

        var rows = evaluator.Scratch.Range(0, batch.Count);
        foreach (var total in pass.Totals)
        {
            state.Totals[total].Add(rows, evaluator);
        }

        foreach (var collector in collectors)
        {
            if (collector.Table == input.Table)
            {
                collector.Collect(state);
            }
        }

        evaluator.Scratch.Mark = default;
        state.Texts.CellCount = lastingTexts;
    }

    // Puts a batch into the table's columns, after so many rows, and fills in the defaults.
    private void Store(BoundTable input, RowBatch batch, int count)
    {
        for (var index = 0; index < input.Columns.Length; index++)
        {
            var (slot, fallback) = (input.Columns[index], input.Declaration.Columns[index].Default);
            var column = state.ColumnOf(slot);
            var cells = batch.Encode(index, state.Texts);
            if (!fallback.IsBlank && schedule.AskedIfGiven.Contains(slot))
            {
                state.AsGiven.TryAdd(slot, new Column(column.IsKept));
                state.AsGiven[slot].Append(count, cells);
            }

            evaluator.Scratch.Mark = default;
            column.Append(count, fallback.IsBlank ? cells : WithDefault(cells, fallback));
        }
    }

    [MethodImpl(Columns.Loop)]
    private ReadOnlySpan<decimal> WithDefault(ReadOnlySpan<decimal> cells, Value fallback)
    {
        if (!Kernels.HasBlank(cells))
        {
            return cells;
        }

        var code = state.Texts.Encode(fallback);
        var filled = evaluator.Scratch.Values(cells.Length);
        for (var i = 0; i < cells.Length; i++)
        {
            filled[i] = DecimalBits.Either(DecimalBits.IsBlank(cells[i]), code, cells[i]);
        }

        return filled;
    }
}
