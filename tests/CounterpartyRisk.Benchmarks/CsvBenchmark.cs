namespace CounterpartyRisk.Benchmarks;

/// <summary>A ledger from a CSV file: against DuckDB, and against a tenth of its rows.</summary>
internal sealed class CsvBenchmark(Programs programs, TempFolder folder)
{
    public Line[] Measure() => [.. AgainstDuckDb(5_000_000), .. Growth(1_000_000, 10_000_000)];

    private static LedgerOutputs Outputs(Usage run) => LedgerOutputs.Parse(
    [
        .. run.Json.GetProperty("outputs").EnumerateObject().Select(output => output.Value.ToString()),
        run.Json.GetProperty("findings")[0].GetProperty("count").ToString(),
    ]);

    private static decimal Overdue(int rows) => Ledger.Rows(rows)
        .Where(row => row is { Overdue: true, Category: "intermediary", Gross: > 0 })
        .Sum(row => row.Gross);

    private Line[] AgainstDuckDb(int rows)
    {
        var file = Ledger.WriteCsv(folder.PathOf("ledger.csv"), rows);
        string[] run = ["run", "type2-ageing", "--table", $"receivables={file}", "--format", "json"];
        string[] query = ["dotnet", typeof(DuckDbLedger).Assembly.Location, DuckDbLedger.Argument, file];
        var runs = Usage.Race(7, query, [.. programs.Native, .. run], [.. programs.Tool, .. run]);
        Agreement.Require(LedgerOutputs.Parse(runs[0].Output.Trim().Split(',')), Outputs(runs[1]), Outputs(runs[2]));
        return
        [
            new("5,000,000 CSV rows to JSON, native, against DuckDB", Line.Time(runs[1], runs[0]), "0.5"),
            new("The same, as the .NET tool", Line.Time(runs[2], runs[0]), "1.0"),
        ];
    }

    private Line[] Growth(int fewer, int more)
    {
        var runs = Usage.Race(3, Module(more), Module(fewer));
        Agreement.Require(runs[0]["lgd_overdue_intermediaries"], Overdue(more));
        Agreement.Require(runs[1]["lgd_overdue_intermediaries"], Overdue(fewer));
        return
        [
            new("10,000,000 receivables, against a tenth", Line.Time(runs[0], runs[1]), "11"),
            new("Their peak memory", Line.Memory(runs[0], runs[1]), "flat"),
        ];
    }

    private string[] Module(int rows)
    {
        var table = $"receivables={Ledger.WriteCsv(folder.PathOf($"{rows}.csv"), rows)}";
        return [.. programs.Tool, "run", "counterparty-default", "--example", "--table", table, "--format", "json"];
    }
}
