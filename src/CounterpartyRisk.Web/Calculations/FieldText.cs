using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>
/// Turns what a file gives into the text of a page's fields, spelt so that it reads back as exactly the same values.
/// </summary>
internal sealed class FieldText(Limits limits, CancellationToken cancellation)
{
    private readonly List<ReadingNote> notes = [];
    private readonly List<Diagnostic> problems = [];

    /// <summary>A value as it stands in a field: every digit, and a rate with its percent sign.</summary>
    public static string Spell(Value value) => value.Kind == ValueKind.Rate && Math.Abs(value.Code) < 1e20m
        ? $"{(Value)(value.Code * 100)}%"
        : value.ToString();

    /// <exception cref="RulebookException">Anything in them cannot be read, so that nothing is taken.</exception>
    public PageState Of(RunInputs inputs, IReadOnlyList<InputField> fields, IReadOnlyList<InputTable> tables)
    {
        notes.AddRange(inputs.Findings.Select(finding => Note("", finding)));
        problems.AddRange(inputs.Values.Keys.Except(fields.Select(field => field.Name))
            .Concat(inputs.Tables.Keys.Except(tables.Select(table => table.Name)))
            .Select(name =>
                inputs.Locate(name, new Diagnostic(Codes.UnknownInput, $"there is no input {Phrases.Quote(name)}."))));
        var values = fields.Where(field => inputs.Values.ContainsKey(field.Name))
            .ToDictionary(field => field.Name, field => Single(field, inputs));
        var rows = tables.Where(table => inputs.Tables.ContainsKey(table.Name))
            .ToDictionary(table => table.Name, table => Rows(table, inputs.Tables[table.Name]));
        return problems.Count == 0
            ? new PageState { Values = values, Tables = rows, Notes = [.. notes] }
            : throw new RulebookException(problems);
    }

    private static ReadingNote Note(string table, Finding finding) =>
        new(
            table,
            finding.Severity,
            finding.Context == "" ? finding.Message : $"{finding.Message} ({finding.Context})");

    private static Dictionary<string, string> Row(RowBatch batch, int row)
    {
        var cells = new Dictionary<string, string>();
        foreach (var (index, column) in batch.Table.Columns.Index())
        {
            var code = batch.Codes[index][row];
            var text = column.Kind == ValueKind.Text ? batch.Texts[index][row]
                : Engine.Numbers.DecimalBits.IsBlank(code) ? null
                : Spell(new Value(column.Kind, code));
            if (text is not null)
            {
                cells[column.Name] = text;
            }
        }

        return cells;
    }

    private string Single(InputField field, RunInputs inputs)
    {
        var given = inputs.Values[field.Name];
        if (!field.TryConvert(given, out var value) && !given.IsBlank)
        {
            problems.Add(inputs.Locate(field.Name, field.Refusal($"input '{field.Name}'", given.ToString())));
        }

        return given.IsBlank ? "" : Spell(value);
    }

    private List<Dictionary<string, string>> Rows(InputTable table, TableSource source)
    {
        var log = new RunLog(limits, cancellation);
        List<Dictionary<string, string>> rows = [];
        foreach (var batch in source.Read(table, log))
        {
            cancellation.ThrowIfCancellationRequested();
            rows.AddRange(Enumerable.Range(0, log.HasProblems ? 0 : batch.Count).Select(row => Row(batch, row)));
            if (rows.Count > limits.MaxHeldRows)
            {
                throw new RulebookException(
                    Codes.OverLimit,
                    $"a page holds at most {Phrases.Count(limits.MaxHeldRows)} rows of '{table.Name}'.",
                    "use the command line for more.");
            }
        }

        log.ThrowIfRefused();
        notes.AddRange(log.Findings().Select(finding => Note(table.Name, finding)));
        return rows;
    }
}
