using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>
/// Takes the columns of a host's rows, whether properties, database fields or keys, as those of an input table.
/// </summary>
internal sealed class HostColumns(InputTable table, RunLog log)
{
    public static RulebookException NullRow(long row) => new(Codes.BadInput, $"row {row} is null.");

    /// <summary>
    /// For each declared column, the position of the name that gives it, or -1. Null if the names do not fit.
    /// </summary>
    public int[]? Match(IReadOnlyList<string> names)
    {
        string[] loose = [.. names.Select(TextKey.Loose)];
        int[][] matches = [.. table.Columns.Select(column => PositionsOf(column, loose))];
        string[] spare = [.. names.Where((_, i) => !matches.Any(found => found.Contains(i)))];
        var fits = true;
        foreach (var (column, found) in table.Columns.Zip(matches))
        {
            var problem = found switch
            {
                _ when column.IsOptionalLabel => null,
                [var first, var second, ..] =>
                    $"both '{names[first]}' and '{names[second]}' give the column '{column.Name}'.",
                [] when Array.Find(spare, name => IsNearly(name, column)) is { } near =>
                    $"'{near}' is nearly the absent column '{column.Name}', and reading on would drop it.",
                [] when column.IsRequired => $"the rows have no column '{column.Name}'.",
                _ => null,
            };
            if (problem is not null)
            {
                fits = false;
                log.Report(new Diagnostic(Codes.MissingInput, problem)
                {
                    File = table.Name,
                    Field = $"{table.Name}.{column.Name}",
                });
            }
        }

        return fits ? [.. matches.Select(found => found is [var first, ..] ? first : -1)] : null;
    }

    /// <summary>Puts a cell into a batch, or reports why it cannot go there.</summary>
    public void Put(RowBatch batch, int column, int row, object? cell)
    {
        var field = table.Columns[column];
        var given = Convert(cell);
        if (given is { } known
            && !(cell is string text && text.Length > log.Limits.MaxFieldLength)
            && field.TryConvert(known, out var value))
        {
            batch.Set(column, row, value);
            return;
        }

        var shown = given?.ToString() ?? System.Convert.ToString(cell, CultureInfo.InvariantCulture) ?? "";
        if (field.IsOptionalLabel)
        {
            batch.Set(column, row, TextKey.Clean(shown[..Math.Min(shown.Length, log.Limits.MaxFieldLength)]));
            return;
        }

        var refusal = field.Refusal($"column '{field.Name}'", shown);
        var line = batch.Lines[row];
        log.Report(refusal with { File = table.Name, Line = line, Field = $"{table.Name}[{line - 1}].{field.Name}" });
    }

    private static int[] PositionsOf(InputField column, string[] looseNames) =>
        PositionsOf(column.Aliases.Except(column.FallbackAliases).Append(column.Name), looseNames) is [_, ..] found
            ? found
            : PositionsOf(column.FallbackAliases, looseNames);

    private static int[] PositionsOf(IEnumerable<string> names, string[] looseNames)
    {
        var spellings = names.Select(TextKey.Loose).ToHashSet(StringComparer.OrdinalIgnoreCase);
        return [.. Enumerable.Range(0, looseNames.Length).Where(i => spellings.Contains(looseNames[i]))];
    }

    private static bool IsNearly(string name, InputField column) =>
        column.HasStrictHeader
        && !column.IsNamesake(name)
        && Phrases.Nearest(TextKey.Loose(name), [TextKey.Loose(column.Name)]) is not null;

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
