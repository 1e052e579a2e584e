using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

/// <summary>
/// A new value for an input, one cell of an input table, or a parameter, which can be given to a workbook and to the
/// engine.
/// </summary>
internal sealed record Edit(Slot Slot, int Row, Value Value)
{
    public static Edit Of(Rulebook rulebook, string name, int row, Value value) =>
        new(rulebook.Plan.Slots.First(slot => slot.FullName == name), row, value);

    /// <summary>The inputs of a run, with some edits made.</summary>
    public static RunInputs Applied(RunResult run, params Edit[] edits)
    {
        var inputs = new RunInputs();
        foreach (var input in run.State.Plan.Inputs)
        {
            if (ValueOf(input.Slot, 0) is { IsBlank: false } value)
            {
                inputs.Set(input.Field.Name, value);
            }
        }

        foreach (var table in run.State.Plan.InputTables.Where(table => run.State[table.Table].Source is not null))
        {
            IReadOnlyList<string> names = [.. table.Columns.Select(column => column.ShortName)];
            var rows = Enumerable.Range(0, run.State[table.Table].Count).Select(row => (names, CellsOf(row)));
            inputs.SetTable(table.Declaration.Name, new NamedRows(rows));

            IReadOnlyList<object?> CellsOf(int row) =>
                [.. table.Columns.Select(column => ValueOf(column, row).ToString())];
        }

        foreach (var edit in edits.Where(edit => edit.Slot.Role == Role.Parameter))
        {
            inputs.SetParameter(Overrides.NameOf(edit.Slot), edit.Value);
        }

        return inputs;

        Value ValueOf(Slot slot, int row) =>
            Array.Find(edits, edit => edit.Slot == slot && edit.Row == row)?.Value
                ?? (run.State.WasGiven(slot, row) ? run.State.ValueOf(slot, row) : default);
    }

    public XlsxFile MakeIn(XlsxFile book)
    {
        string[] names = Slot.Role == Role.Parameter
            ? [Overrides.NameOf(Slot), Slot.Name, $"_{Slot.Name}"]
            : [Slot.Name, $"_{Slot.Name}"];
        return book.Type(
            book.AddressOf(
                names.Select(name => name.Replace('.', '_').Replace('-', '_')).First(book.Names.ContainsKey),
                Row), Value);
    }
}
