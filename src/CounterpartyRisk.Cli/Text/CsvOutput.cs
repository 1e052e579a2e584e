using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Text;

/// <summary>A result as CSV: the rows of one table, or else the outputs as one row.</summary>
internal sealed class CsvOutput(Screen screen, CsvStyle style, CancellationToken cancellation)
{
    private const int MaxNumberLength = 32;

    public RunResult Write(Rulebook rulebook, RunInputs inputs, string[] chosen)
    {
        var table = chosen.Distinct().ToArray() switch
        {
            [] => MainTable(rulebook),
            [var only] => only,
            _ => throw Tool.Misuse("a CSV file holds one table.", "keep one --show, or use --format json."),
        };
        return table is null ? WriteOutputs(rulebook, inputs) : WriteRows(rulebook, inputs, table);
    }

    private static string? MainTable(Rulebook rulebook) =>
        rulebook.Tables is not [var input] ? null
            : rulebook.Plan.Presentation.Featured is [var featured] ? featured.View.Name
            : input.Name;

    // A spreadsheet would run text that starts like a formula, and may split a field at a comma or at a semicolon.
    private static string Escaped(string text)
    {
        var safe = text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? Phrases.Printable(text) : text;
        safe = safe.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{safe}" : safe;
        return safe.AsSpan().ContainsAny(',', ';', '"')
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;
    }

    private RunResult WriteOutputs(Rulebook rulebook, RunInputs inputs)
    {
        var result = rulebook.Run(inputs, cancellation: cancellation);
        WriteRow(screen.Writer, [.. result.Outputs.Keys]);
        WriteRow(screen.Writer, [.. result.Outputs.Values]);
        return result;
    }

    // Rows wait in a temporary file until the run has succeeded, so a late bad cell leaves no partial result.
    private RunResult WriteRows(Rulebook rulebook, RunInputs inputs, string table)
    {
        using var waiting = TemporaryBuffer.Create();
        using var rows = new StreamWriter(waiting, new UTF8Encoding(false), 1 << 16);
        var options = new RunOptions { Tables = [table], MaxRows = 0, OnRow = (_, row) => WriteRow(rows, row) };
        var result = rulebook.Run(inputs, options, cancellation);
        rows.Flush();
        WriteRow(screen.Writer, [.. result.Tables[table].Columns]);
        screen.Writer.Flush();
        waiting.Position = 0;
        waiting.CopyToAsync(screen.Stream, 1 << 20, cancellation).GetAwaiter().GetResult();
        return result;
    }

    private void WriteRow(TextWriter writer, IReadOnlyList<Value> row)
    {
        Span<char> digits = stackalloc char[MaxNumberLength];
        for (var i = 0; i < row.Count; i++)
        {
            var value = row[i];
            if (value.IsNumeric)
            {
                DecimalBits.Trim(value.Code).TryFormat(digits, out var length, default, CultureInfo.InvariantCulture);
                digits[..length].Replace('.', style.DecimalMark);
                writer.Write(digits[..length]);
            }
            else
            {
                writer.Write(value.Kind == ValueKind.Text ? Escaped(value.AsText()) : value.ToString());
            }

            writer.Write(i + 1 < row.Count ? style.Separator : '\n');
        }
    }
}
