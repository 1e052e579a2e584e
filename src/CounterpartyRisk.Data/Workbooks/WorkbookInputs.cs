using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>A workbook with a sheet for each table, and a sheet of single inputs on which each name has its value to the right.</summary>
internal sealed class WorkbookInputs
{
    private static readonly InputField DateField =
        new(DocumentInputs.DateKey, ValueKind.Date) { IsOptional = true, Aliases = ["Reporting date"] };

    private readonly Workbook workbook;
    private readonly ReadOptions options;
    private readonly Sheet? singles;

    public WorkbookInputs(DataFile file, ReadOptions options)
    {
        (workbook, this.options) = (new Workbook(file, options.Limits), options);
        singles = workbook.Sheets.Find(sheet => sheet.IsNamed(InputTemplate.SinglesSheet))
            ?? workbook.Sheets.Find(sheet => sheet.IsNamed("Inputs"));
        var found = new RunInputs();
        ReadSingles([DateField], found, refusesOthers: false);
        AsOf = found.Values.GetValueOrDefault(DateField.Name) is { IsBlank: false } date ? date.AsDate() : null;
    }

    public DateOnly? AsOf { get; }

    public RunInputs For(Rulebook rulebook)
    {
        var inputs = new RunInputs();
        var unread = workbook.Sheets.FindAll(sheet => sheet.Name != InputTemplate.ListsSheet);
        foreach (var table in rulebook.Tables)
        {
            Give(table, SheetChoice.Named(workbook, table));
        }

        if (singles is not null && unread.Remove(singles))
        {
            ReadSingles([.. rulebook.Inputs, DateField], inputs, refusesOthers: true);
            inputs.Values.Remove(DateField.Name);
        }

        if (rulebook.Tables is [{ IsRequired: true } only] && inputs.Tables.Count == 0 && unread.Count > 0)
        {
            Give(only, SheetChoice.Fitting(workbook, unread, new ColumnNames(only, options.Headers), default));
        }

        RefuseStrays(rulebook, inputs, unread);
        inputs.Findings.AddRange(unread.Select(workbook.Unread));
        return inputs;

        void Give(InputTable table, Sheet? sheet)
        {
            if (sheet is not null && unread.Remove(sheet))
            {
                inputs.SetTable(table.Name, TableFile.Open(workbook.File with { Sheet = sheet.Name }, options));
            }
        }
    }

    private void RefuseStrays(Rulebook rulebook, RunInputs inputs, List<Sheet> unread)
    {
        foreach (var table in rulebook.Tables.Where(table => !inputs.Tables.ContainsKey(table.Name)))
        {
            if (unread.Find(sheet => ColumnNames.IsNear(sheet.Name, Sheet.NamesOf(table))) is { } near)
            {
                throw workbook.File.Refusal(
                    DataCodes.NoSheet,
                    $"the sheet '{near.Name}' is nearly the absent table '{table.Name}', and reading on would drop it.",
                    $"name it '{table.Name}', or something quite different.");
            }
        }

        if (singles is null && inputs.Tables.Count == 0)
        {
            var wanted = Wording.List([.. rulebook.Tables.Select(table => $"'{table.Name}'"), $"'{InputTemplate.SinglesSheet}'"]);
            throw workbook.File.Refusal(
                DataCodes.NoSheet, $"no sheet is named {wanted}.", $"rename the sheets, which are: {SheetChoice.List(workbook.Sheets)}.");
        }
    }

    // A row's name is its first cell. Rows with no value, such as titles, and the row that heads the two columns say nothing.
    private void ReadSingles(InputField[] fields, RunInputs inputs, bool refusesOthers)
    {
        if (singles is null)
        {
            return;
        }

        var names = new ColumnNames(new InputTable(singles.Name, fields), ReadOptions.Default.Headers);
        var problems = new List<Diagnostic>();
        using var grid = workbook.Open(singles, default);
        var conventions = new Conventions(options, grid, [], () => []);
        while (problems.Count < options.Limits.MaxProblems && grid.MoveNext())
        {
            var cells = grid.Texts();
            var at = Array.FindIndex(cells, cell => cell.Length > 0) + 1;
            if (at == 0 || at == cells.Length || (cells[at].Length == 0 && grid.Typed(at) is null) || Words.IsAmong(cells[at], "value values"))
            {
                continue;
            }

            var problem = names.Match(cells[at - 1]) is { Unit: { } unit } match
                ? Read(new Column(match.Field, at, cells[at - 1], unit) { Subject = $"input '{match.Field.Name}'" }, grid, conventions, inputs)
                : !refusesOthers ? null
                : grid.Error(Codes.UnknownInput, $"there is no single input {Wording.Quote(cells[at - 1])}.",
                    Wording.DidYouMean(cells[at - 1], fields.Select(field => field.Name))
                        ?? $"the inputs are: {Wording.List(fields.Select(field => field.Name), "and")}.");
            problems.AddRange(problem is null ? [] : [problem]);
        }

        if (problems.Count > 0)
        {
            throw new RulebookException(problems);
        }

        inputs.Findings.AddRange(conventions.Findings.Append(grid.Remark(readsFreeText: false)).OfType<Finding>());
    }

    private Diagnostic? Read(Column column, Grid grid, Conventions conventions, RunInputs inputs)
    {
        var name = column.Field.Name;
        var problem = CellReader.For(column, conventions, options.Limits).Read(grid, out var value)
            ?? (inputs.Values.TryAdd(name, value) ? null : new(Codes.RepeatedKey, $"{column.Subject} is given twice.") { Mend = "keep one." });
        return problem is null ? null : grid.At(column.Position, problem with { Field = name });
    }
}
