using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>
/// Reads a sheet on which each single input has a row: its name in the first cell, and its value in the next.
/// </summary>
internal sealed class SinglesSheet
{
    private readonly Grid grid;
    private readonly ColumnNames names;
    private readonly Conventions conventions;
    private readonly Limits limits;
    private readonly Dictionary<string, Value> values = [];

    private SinglesSheet(Grid grid, InputField[] fields, ReadOptions options)
    {
        (this.grid, limits) = (grid, options.Limits);
        names = new ColumnNames(new InputTable(grid.Name, fields), ReadOptions.Default.Headers);
        conventions = new Conventions(options, grid.Name, [], () => []);
    }

    /// <summary>
    /// The values, and what to tell the user. Other rows are checked only if the whole rulebook is given.
    /// </summary>
    public static (Dictionary<string, Value> Values, Finding[] Findings) Read(
        Grid grid, InputField[] fields, Rulebook? whole, ReadOptions options)
    {
        var sheet = new SinglesSheet(grid, fields, options);
        var problems = new List<Diagnostic>();
        while (problems.Count < options.Limits.MaxProblems && grid.MoveNext())
        {
            problems.AddRange(sheet.ReadRow([.. grid.Texts(), ""], whole) is { } problem ? [problem] : []);
        }

        if (problems.Count > 0)
        {
            throw new RulebookException(problems);
        }

        var findings = sheet.conventions.Findings.Append(grid.Remark(readsFreeText: false));
        return (sheet.values, [.. findings.OfType<Finding>()]);
    }

    private Diagnostic? ReadRow(string[] cells, Rulebook? whole)
    {
        var at = Array.FindIndex(cells, cell => cell.Length > 0) + 1;
        var name = at == 0 ? "" : cells[at - 1];
        var hasValue = at > 0 && at < grid.Count && (cells[at].Length > 0 || grid.Typed(at) is not null);
        return names.Match(name) switch
        {
            null when whole is null || name == whole.Title => null,
            null when !hasValue || cells[at].StartsWith("value", StringComparison.OrdinalIgnoreCase) =>
                Array.Find(cells, Unit.MentionsScale) is { } title ? Scaled(title) : null,
            null =>
                grid.Error(Codes.UnknownInput, $"there is no single input {Phrases.Quote(name)}.", Suggestion(name)),
            { Unit: null } => grid.Error(
                DataCodes.BadUnit,
                $"{Phrases.Quote(name)} has a unit or remark that may change what its number means.",
                "delete it."),
            { Field: var field } when !hasValue => Enumerable.Range(at, grid.Count - at).Any(IsValue)
                ? grid.Error(
                    DataCodes.DoubtfulRow,
                    $"input '{field.Name}' is blank, but a value stands further right.",
                    "move it beside the name.")
                : null,
            { Field.Type.IsNumeric: true, Unit.Factor: 1 } when Unit.Parse(cells[at + 1]) is { Factor: not 1 } =>
                Scaled(cells[at + 1]),
            { Field: var field, Unit: var unit } =>
                ReadValue(new Column(field, at, name, unit) { Subject = $"input '{field.Name}'" }),
        };

        bool IsValue(int position) =>
            grid.Typed(position) is not null
                || NumberText.ParseAmount(cells[position]) is not null
                || Words.Flag(cells[position]) is not null;
    }

    private Diagnostic? ReadValue(Column column)
    {
        var name = column.Field.Name;
        var value = default(Value);
        var problem = column.UnitProblem
            ?? CellReader.For(column, conventions, limits).Read(grid, out value)
            ?? (values.TryAdd(name, value)
                ? null
                : new(Codes.RepeatedKey, $"{column.Subject} is given twice.") { Mend = "keep one." });
        return problem is null ? null : grid.At(column.Position, problem with { Field = name });
    }

    private Diagnostic Scaled(string text) => grid.Error(
        DataCodes.BadUnit,
        $"{Phrases.Quote(text)} may scale the numbers of this sheet.",
        "put the unit after each name, as in 'Amount (000s)', or delete it here if the numbers stand as they are.");

    private string Suggestion(string name)
    {
        string[] known = [.. names.Table.Columns.Select(field => field.Name)];
        return Phrases.DidYouMean(name, known) ?? $"the inputs are: {Phrases.List(known, "and")}.";
    }
}
