using System.Text.Json;

namespace CounterpartyRisk.Benchmarks;

/// <summary>The ledger as an export, read by a source, against the same rows as a plain file.</summary>
internal sealed class SourceBenchmark(WholeProcess processes) : IDisposable
{
    private const int RowsInBlock = 1_000;

    private readonly TempFolder folder = new();

    public (Usage Source, Usage Plain) AgainstPlain(int rows)
    {
        var file = Ledger.WriteCsv(folder.PathOf("plain.csv"), rows);
        var (source, plain) = WholeProcess.Race(7, BySource(rows), Command("--table", $"receivables={file}"));
        Agreement.Require(Scr(source), Scr(plain));
        return (source, plain);
    }

    public (Usage Small, Usage Large) Growth(int fewer, int more) =>
        WholeProcess.Race(3, BySource(fewer), BySource(more));

    public void Dispose() => folder.Dispose();

    private static decimal Scr(Usage run) =>
        JsonDocument.Parse(run.Output).RootElement.GetProperty("outputs").GetProperty("scr").GetDecimal();

    private static IEnumerable<string> Export(int rows)
    {
        yield return "Class,Late,Amount,D/C,Cover";
        foreach (var block in Ledger.Rows(rows).Chunk(RowsInBlock))
        {
            foreach (var row in block)
            {
                var (late, side) = (row.Overdue ? "Y" : "N", row.Gross < 0 ? "C" : "D");
                yield return FormattableString.Invariant(
                    $"{row.Category[..3]},{late},{Math.Abs(row.Gross)},{side},{row.Collateral}");
            }

            yield return FormattableString.Invariant($"Subtotal,,{block.Sum(row => row.Gross)},D,");
        }
    }

    private string[] BySource(int rows)
    {
        File.WriteAllLines(folder.PathOf($"{rows}.csv"), Export(rows));
        var input = folder.Write($"{rows}.yaml", string.Create(CultureInfo.InvariantCulture, $$"""
            receivables:
              sources:
                - file: {{rows}}.csv
                  skip: { Class: [Sub*] }
                  columns:
                    category: { from: Class, values: { pol: policyholder, int: intermediary }, other: other }
                    overdue: Late
                    gross: { from: Amount, sign: { from: D/C, plus: D, minus: C } }
                    collateral: Cover
                  totals: { gross: {{Ledger.Rows(rows).Sum(row => row.Gross)}} }
                  row_count: {{rows}}
            """));
        return Command("--input", input);
    }

    private string[] Command(params string[] inputs) =>
        [processes.Tool, "run", "type2-ageing", "--format", "json", .. inputs];
}
