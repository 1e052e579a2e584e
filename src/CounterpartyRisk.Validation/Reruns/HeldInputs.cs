using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Validation.Reruns;

/// <summary>
/// The inputs of a finished run, to be given to another. A value that took its default is blank here, as it was in its
/// file. Nothing is copied: the cells are read from the run.
/// </summary>
/// <param name="Values">The single inputs.</param>
/// <param name="Tables">The tables, given or not.</param>
internal sealed record HeldInputs(
    ImmutableDictionary<string, Value> Values, ImmutableDictionary<string, HeldTable> Tables)
{
    /// <summary>The inputs that a close works on, from a run of its plan that held all rows.</summary>
    public static HeldInputs Of(RunResult run, CloseBlock block)
    {
        return new(
            block.Inputs.ToImmutableDictionary(input => input.Field.Name, input => Read(input, [0])(0)),
            block.Tables.ToImmutableDictionary(table => table.Name, Table));

        HeldTable Table(HeldView held)
        {
            var rows = RowsOf(held.View, run);
            return new(
                rows.Length,
                held.Columns.ToImmutableDictionary(column => column.Field.Name, column => Read(column, rows)),
                row => run.State.LocationOf(held.View.Table, rows[row]),
                Holds(held.IsGiven, 0));
        }

        Func<int, Value> Read(HeldField field, int[] rows)
        {
            // A default that a caller filled in, and that is not the field's own, has to stay.
            var tookDefault = field.IsGiven is { } test
                ? Array.ConvertAll(rows, row => Cell(row) == field.Field.Default && !Holds(test, row))
                : null;
            return row => tookDefault?[row] == true ? default : Cell(rows[row]);

            Value Cell(int row) => run.State.ValueOf(field.Slot, row);
        }

        bool Holds(Expr test, int row) =>
            run.Evaluate(test, row)?.AsFlag() ?? throw new InvalidOperationException("Given() has no value.");
    }

    /// <summary>The positions of a view's rows in its table.</summary>
    public static int[] RowsOf(View view, RunResult run) =>
    [
        .. Enumerable.Range(0, run.State[view.Table].Count)
            .Where(row => DerivedTables.Passes(view.Guards, row, run.State)),
    ];

    /// <summary>Those of the inputs that a rulebook takes, with some what-ifs.</summary>
    public RunInputs For(Rulebook rulebook, IReadOnlyDictionary<string, Value> whatIfs)
    {
        var inputs = new RunInputs();
        foreach (var input in rulebook.Inputs.Where(input => !Values.GetValueOrDefault(input.Name).IsBlank))
        {
            inputs.Set(input.Name, Values[input.Name]);
        }

        foreach (var table in rulebook.Tables.Where(table => Tables.GetValueOrDefault(table.Name)?.IsGiven == true))
        {
            inputs.SetTable(table.Name, new HeldRows(Tables[table.Name]));
        }

        foreach (var (name, value) in whatIfs)
        {
            inputs.SetParameter(name, value);
        }

        return inputs;
    }
}

/// <summary>The rows of an input table.</summary>
/// <param name="Count">How many there are.</param>
/// <param name="Columns">Gives each column's cell in a row.</param>
/// <param name="LocationOf">Gives a row's file and line.</param>
/// <param name="IsGiven">False if the table was left out.</param>
internal sealed record HeldTable(
    int Count, ImmutableDictionary<string, Func<int, Value>> Columns, Func<int, RowLocation?> LocationOf, bool IsGiven)
{
    public static HeldTable None { get; } = new(0, [], _ => null, IsGiven: false);

    /// <summary>A column's cells, which are blank if the table does not have it.</summary>
    public Func<int, Value> Column(string name) => Columns.GetValueOrDefault(name) ?? (_ => default);
}
