using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Forms;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>
/// A workbook with a sheet for each table, and a sheet of single inputs on which each name has its value to the right.
/// </summary>
internal sealed class WorkbookInputs
{
    private readonly Workbook workbook;
    private readonly ReadOptions options;
    private readonly Sheet? singles;

    public WorkbookInputs(DataFile file, ReadOptions options)
    {
        (workbook, this.options) = (new Workbook(file, options.Limits, options.Cancellation), options);
        singles = workbook.Sheets.Find(sheet => sheet.IsNamed(InputTemplate.SinglesSheet))
            ?? workbook.Sheets.Find(sheet => sheet.IsNamed("Inputs"));
        var date = singles is null ? default : ReadSingles(singles, null).Values.GetValueOrDefault(DateField.Name);
        AsOf = date.IsBlank ? null : date.AsDate();
    }

    /// <summary>The reporting date, which has a row among the single inputs.</summary>
    public static InputField DateField { get; } = new(DocumentInputs.DateKey, ValueKind.Date)
    {
        IsOptional = true,
        Notes = Notes.None with
        {
            Title = "Reporting date",
            Description = "It decides which rules are in force. Give it here, or when you run the rulebook.",
        },
    };

    public DateOnly? AsOf { get; }

    public RunInputs For(Rulebook rulebook)
    {
        var inputs = new RunInputs();
        var unread = workbook.Sheets.FindAll(sheet => sheet.Name != InputTemplate.ListsSheet);
        foreach (var table in rulebook.Tables)
        {
            Give(table, SheetChoice.Named(workbook, table), isNamed: true);
        }

        if (singles is not null && unread.Remove(singles))
        {
            var (values, findings) = ReadSingles(singles, rulebook);
            inputs.Findings.AddRange(findings);
            var entry = workbook.File.Entry(options.Cancellation);
            inputs.Statement = [entry with { File = workbook.NameOf(singles) }];
            foreach (var (name, value) in values.Where(pair => pair.Key != DateField.Name))
            {
                inputs.Set(name, value);
            }
        }

        if (rulebook.Tables is [{ IsRequired: true } only] && inputs.Tables.Count == 0 && unread.Count > 0)
        {
            Give(only, SheetChoice.Fitting(workbook, unread, new(workbook.File, options), only), isNamed: false);
        }

        // A workbook of standard forms has many others, whose codes are all nearly alike.
        var otherForms = rulebook.Tables.Any(table => table.HasCodes)
            ? unread.FindAll(sheet => FormLayout.IsFormCode(sheet.Name))
            : [];
        if (unread.RemoveAll(otherForms.Contains) > 0)
        {
            var note = $"{workbook.File.Name}: these forms were not read: {SheetChoice.List(otherForms)}.";
            inputs.Findings.Add(new(Severity.Note, note) { Code = DataCodes.OtherForms });
        }

        RefuseStrays(rulebook, inputs, unread);
        inputs.Findings.AddRange(unread.Select(workbook.Unread));
        return inputs;

        // A sheet that is named for its table and left empty says that there are no rows.
        void Give(InputTable table, Sheet? sheet, bool isNamed)
        {
            if (sheet is not null && unread.Remove(sheet))
            {
                var source = new Source(workbook.File with { Sheet = sheet.Name }, options) { MayBeEmpty = isNamed };
                inputs.SetTable(table.Name, new SourceTable(source));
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
            var wanted = Phrases.List(
                [.. rulebook.Tables.Select(table => $"'{table.Name}'"), $"'{InputTemplate.SinglesSheet}'"]);
            throw workbook.File.Refusal(
                DataCodes.NoSheet,
                $"no sheet is named {wanted}.",
                $"rename the sheets, which are: {SheetChoice.List(workbook.Sheets)}.");
        }
    }

    private (Dictionary<string, Value> Values, Finding[] Findings) ReadSingles(Sheet sheet, Rulebook? rulebook)
    {
        using var grid = workbook.Open(sheet);
        return SinglesSheet.Read(grid, [.. rulebook?.Inputs ?? [], DateField], rulebook, options);
    }
}
