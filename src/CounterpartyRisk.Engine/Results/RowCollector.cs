using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Results;

/// <summary>Gathers the rows of one table that a run was asked to show.</summary>
internal sealed class RowCollector(ShownTable shown, RunOptions options)
{
    private readonly List<Value[]> rows = [];
    private readonly List<long> positions = [];
    private long count;

    public Table Table => shown.View.Table;

    /// <exception cref="RulebookException">
    /// The rulebook has no table or template of one of the names asked for.
    /// </exception>
    public static RowCollector[] For(Presentation presentation, RunOptions options)
    {
        if (options.Tables.Count == 0)
        {
            return [];
        }

        string[] known =
            [.. presentation.Tables.Select(table => table.View.Name), .. presentation.Forms.Select(form => form.Name)];
        if (options.Tables.Except(known).FirstOrDefault() is { } unknown)
        {
            var fix = Phrases.DidYouMean(unknown, known) ?? $"the tables are: {Phrases.List(known, "and")}.";
            var problem = $"there is no table {Phrases.Quote(unknown)} to show.";
            throw new RulebookException(Codes.UnknownInput, problem, fix);
        }

        var asked = presentation.Tables.Where(table => options.Tables.Contains(table.View.Name));
        return [.. asked.Select(table => new RowCollector(table, options))];
    }

    /// <summary>The tables and templates, in the order in which they were asked for.</summary>
    public static OrderedDictionary<string, ResultTable>? Tables(
        RowCollector[] collectors, RunState state, RunOptions options)
    {
        if (options.Tables.Count == 0)
        {
            return null;
        }

        var tables = collectors.Select(collector => collector.Finish()).ToDictionary(table => table.Name);
        return new(options.Tables.Distinct().Select(name => KeyValuePair.Create(name, Named(name))));

        ResultTable Named(string name) => tables.GetValueOrDefault(name)
            ?? Fill(state.Plan.Presentation.Forms.First(form => form.Name == name), state, options);
    }

    /// <summary>Takes the rows at hand: the whole table, or one batch of a stream.</summary>
    public void Collect(RunState state)
    {
        var table = state[Table];
        for (var row = 0; row < table.Count; row++)
        {
            if (!DerivedTables.Passes(shown.View.Guards, row, state)
                || (++count > options.MaxRows && options.OnRow is null))
            {
                continue;
            }

            var values = new Value[shown.Columns.Length];
            for (var column = 0; column < values.Length; column++)
            {
                values[column] = state.ValueOf(shown.Columns[column].Slot, row);
            }

            options.OnRow?.Invoke(shown.View.Name, values);
            if (count <= options.MaxRows)
            {
                rows.Add(values);
                positions.Add(table.Offset + row);
            }
        }
    }

    private static ResultTable Fill(Form form, RunState state, RunOptions options)
    {
        List<Value[]> cells =
            [.. form.Cells.Select(cell => new Value[] { cell.Row, cell.Column, cell.Label, ValueOf(cell, state) })];
        cells.ForEach(cell => options.OnRow?.Invoke(form.Name, cell));
        return new ResultTable(form.Name, form.Title, Form.ColumnNames, cells, cells.Count);
    }

    public static Value ValueOf(FormCell cell, RunState state) => cell.View is not { } view
        ? state.ValueOf(cell.Slot)
        : Enumerable.Range(0, state[view.Table].Count)
            .Where(row => DerivedTables.Passes(view.Guards, row, state))
            .Select(row => state.ValueOf(cell.Slot, row))
            .ElementAtOrDefault(cell.Position);

    private ResultTable Finish()
    {
        var view = shown.View;
        ImmutableArray<string> columns = [.. shown.Columns.Select(column => column.Name)];
        var title = view.Notes.Title ?? view.Name;
        return new(view.Name, title, columns, rows, count) { Shown = shown, Positions = positions };
    }
}
