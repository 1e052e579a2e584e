using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Text;

/// <summary>
/// <c>--format csv</c>. Rows wait in a spool until the run has succeeded, so a late bad cell leaves no partial result.
/// </summary>
internal static class CsvOutput
{
    public static RunResult Write(
        Terminal terminal, Rulebook rulebook, RunInputs inputs, string[] chosen, bool isExample)
    {
        var table = chosen.Distinct().ToArray() switch
        {
            [] => MainTable(rulebook),
            [var only] => only,
            _ => throw Tool.Misuse("a CSV file holds one table.", "keep one --show, or use --format json."),
        };
        var result = table is null
            ? WriteOutputs(terminal, rulebook, inputs)
            : WriteRows(terminal, rulebook, inputs, table);
        if (isExample || Caveat.Of(result).Count > 0)
        {
            new ResultText(terminal.Error, result).WriteTitle(isExample);
        }

        ResultText.WriteFindings(terminal.Error, result.Findings);
        return result;
    }

    private static string? MainTable(Rulebook rulebook) =>
        rulebook.Tables is not [var input] ? null
            : rulebook.Plan.Presentation.Featured is [var featured] ? featured.View.Name
            : input.Name;

    private static RunResult WriteOutputs(Terminal terminal, Rulebook rulebook, RunInputs inputs)
    {
        var result = rulebook.Run(inputs, cancellation: terminal.Cancellation);
        WriteRow(terminal.Out.Writer, [.. result.Outputs.Keys]);
        WriteRow(terminal.Out.Writer, [.. result.Outputs.Values]);
        return result;
    }

    private static RunResult WriteRows(Terminal terminal, Rulebook rulebook, RunInputs inputs, string table)
    {
        using var spool = TemporaryBuffer.Create();
        using var rows = new StreamWriter(spool, new UTF8Encoding(false), 1 << 16);
        var options = new RunOptions { Tables = [table], MaxRows = 0, OnRow = (_, row) => WriteRow(rows, row) };
        var result = rulebook.Run(inputs, options, terminal.Cancellation);
        rows.Flush();
        WriteRow(terminal.Out.Writer, [.. result.Tables[table].Columns]);
        terminal.Out.Writer.Flush();
        spool.Position = 0;
        spool.CopyToAsync(terminal.Out.Stream, 1 << 20, terminal.Cancellation).GetAwaiter().GetResult();
        return result;
    }

    private static void WriteRow(TextWriter writer, IReadOnlyList<Value> row)
    {
        Span<char> digits = stackalloc char[32];
        for (var i = 0; i < row.Count; i++)
        {
            var value = row[i];
            if (value.IsNumeric && DecimalBits
                .Trim(value.Code)
                .TryFormat(digits, out var length, default, CultureInfo.InvariantCulture))
            {
                writer.Write(digits[..length]);
            }
            else
            {
                writer.Write(value.Kind == ValueKind.Text ? Escaped(value.AsText()) : value.ToString());
            }

            writer.Write(i + 1 < row.Count ? ',' : '\n');
        }
    }

    // A spreadsheet would run text that starts like a formula, and in much of Europe it would split a field at a
    // semicolon.
    private static string Escaped(string text)
    {
        var safe = text.AsSpan().ContainsAnyExceptInRange(' ', '~') ? Phrases.Printable(text) : text;
        safe = safe.AsSpan().TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{safe}" : safe;
        return safe.AsSpan().ContainsAny(',', ';', '"')
            ? $"\"{safe.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : safe;
    }
}
