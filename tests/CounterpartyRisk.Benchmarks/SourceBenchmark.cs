namespace CounterpartyRisk.Benchmarks;

/// <summary>The ledger as an export, read by a source, against the same rows as a plain file.</summary>
internal sealed class SourceBenchmark(Programs programs, TempFolder folder)
{
    private const int Rows = 5_000_000;
    private const int RowsInBlock = 1_000;

    public Line[] Measure()
    {
        var plain = Command("--table", $"receivables={Ledger.WriteCsv(folder.PathOf("plain.csv"), Rows)}");
        var runs = Usage.Race(7, BySource(Rows), plain, BySource(Rows / 10));
        Agreement.Require(runs[0]["scr"], runs[1]["scr"]);
        return
        [
            new("5,000,000 CSV rows by a source, against a plain file", Line.Time(runs[0], runs[1]), "1.3"),
            new("Their peak memory, against a tenth", Line.Memory(runs[0], runs[2]), "flat"),
        ];
    }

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
        [.. programs.Tool, "run", "type2-ageing", "--format", "json", .. inputs];
}
