using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>Takes the columns of a host's rows, whether properties, database fields or keys, as those of an input table.</summary>
internal sealed class HostColumns(InputTable table, RunLog log)
{
    /// <summary>For each declared column, the position of the name that gives it, or -1. Null if the names do not fit.</summary>
    public int[]? Match(IReadOnlyList<string> names)
    {
        string[] loose = [.. names.Select(TextKey.Loose)];
        var matches = table.Columns
            .Select(column => Enumerable.Range(0, names.Count).Where(i => column.Aliases.Add(column.Name).Select(TextKey.Loose).Contains(loose[i], StringComparer.OrdinalIgnoreCase)).ToArray())
            .ToArray();
        string[] spare = [.. names.Where((_, i) => !matches.Any(found => found.Contains(i)))];
        var fits = true;
        foreach (var (column, found) in table.Columns.Zip(matches))
        {
            var near = found.Length == 0 ? Array.Find(spare, name => Wording.Nearest(TextKey.Loose(name), [TextKey.Loose(column.Name)]) is not null) : null;
            var problem = found.Length > 1 ? $"both '{names[found[0]]}' and '{names[found[1]]}' give the column '{column.Name}'."
                : near is not null ? $"'{near}' is nearly the absent column '{column.Name}', and reading on would drop it."
                : found.Length == 0 && column.IsRequired ? $"the rows have no column '{column.Name}'."
                : null;
            if (problem is not null)
            {
                fits = false;
                log.Report(new Diagnostic(Codes.MissingInput, problem) { File = table.Name, Field = $"{table.Name}.{column.Name}" });
            }
        }

        return fits ? [.. matches.Select(found => found is [var only] ? only : -1)] : null;
    }

    /// <summary>Puts a cell into a batch, or reports why it cannot go there.</summary>
    public void Put(RowBatch batch, int column, int row, object? cell)
    {
        var field = table.Columns[column];
        var given = Convert(cell);
        if (given is { } known && !(cell is string text && text.Length > log.Limits.MaxFieldLength) && field.TryAdmit(known, out var value))
        {
            batch.Set(column, row, value);
            return;
        }

        var refusal = field.Refusal($"column '{field.Name}'", given?.ToString() ?? System.Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "");
        log.Report(refusal with { File = table.Name, Line = batch.Lines[row], Field = $"{table.Name}[{batch.Lines[row] - 1}].{field.Name}" });
    }

    // A double goes through its shortest text, so that 0.1 is 0.1, and NaN is refused like any other word.
    private static Value? Convert(object? cell) => cell switch
    {
        null or DBNull => default(Value),
        Value value => value,
        decimal number => (Value)number,
        bool flag => (Value)flag,
        string text => (Value)text,
        DateOnly date => (Value)date,
        DateTime time => (Value)DateOnly.FromDateTime(time),
        DateTimeOffset time => (Value)DateOnly.FromDateTime(time.DateTime),
        IFormattable other => (Value)other.ToString(null, CultureInfo.InvariantCulture),
        _ => default(Value?),
    };
}
