using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Loading;

/// <summary>
/// Turns what a file gives into the text of a page's fields, spelt so that it reads back as exactly the same values.
/// </summary>
internal sealed class FieldText(Limits limits, DateOnly? asOf, CancellationToken cancellation)
{
    private readonly Dictionary<Finding, string> tableOf = [];

    // One log for all tables, since some findings compare what several of them read.
    private readonly RunLog log = new(limits, cancellation) { AsOf = asOf };

    /// <summary>A value as it stands in a field: every digit, and a rate with its percent sign.</summary>
    public static string Spell(Value value) => value.Kind == ValueKind.Rate && Math.Abs(value.Code) < 1e20m
        ? $"{(Value)(value.Code * 100)}%"
        : value.ToString();

    /// <exception cref="RulebookException">Anything in them cannot be read, so that nothing is taken.</exception>
    public PageState Of(RunInputs inputs, IReadOnlyList<InputField> fields, IReadOnlyList<InputTable> tables)
    {
        var unknown = inputs.Values.Keys.Except(fields.Select(field => field.Name))
            .Concat(inputs.Tables.Keys.Except(tables.Select(table => table.Name)));
        foreach (var name in unknown)
        {
            log.Report(inputs.Locate(name, new(Codes.UnknownInput, $"there is no input {Phrases.Quote(name)}.")));
        }

        var values = fields.Where(field => inputs.Values.ContainsKey(field.Name))
            .ToDictionary(field => field.Name, field => Single(field, inputs));
        var rows = tables.Where(table => inputs.Tables.ContainsKey(table.Name))
            .ToDictionary(table => table.Name, table => Rows(table, inputs.Tables[table.Name]));
        log.ThrowIfRefused();
        var otherwise = tables is [var only] ? only.Name : "";
        var notes = inputs.Findings.Concat(log.Findings())
            .Select(finding => ReadingNote.Of(tableOf.GetValueOrDefault(finding, otherwise), finding));
        return new PageState
        {
            Values = values,
            Tables = rows,
            Notes = [.. notes],
            Statement = [.. (inputs.Statement ?? []).Concat(log.Statement).Select(FileRead.Of)],
        };
    }

    private static string?[] Row(RowBatch batch, int row)
    {
        var cells = new string?[batch.Table.Columns.Count];
        foreach (var (index, column) in batch.Table.Columns.Index())
        {
            var code = batch.Codes[index][row];
            cells[index] = column.Kind == ValueKind.Text ? batch.Texts[index][row]
                : DecimalBits.IsBlank(code) ? null
                : Spell(new Value(column.Kind, code));
        }

        return cells;
    }

    private string Single(InputField field, RunInputs inputs)
    {
        var given = inputs.Values[field.Name];
        if (!field.TryConvert(given, out var value) && !given.IsBlank)
        {
            log.Report(inputs.Locate(field.Name, field.Refusal($"input '{field.Name}'", given.ToString())));
        }

        return given.IsBlank ? "" : Spell(value);
    }

    private PageTable Rows(InputTable table, TableSource source)
    {
        List<string?[]> rows = [];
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

        foreach (var finding in log.Notes)
        {
            tableOf.TryAdd(finding, table.Name);
        }

        return new([.. table.Columns.Select(column => column.Name)], rows);
    }
}
