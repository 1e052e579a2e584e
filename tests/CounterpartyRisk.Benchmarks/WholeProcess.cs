using System.Diagnostics;
using System.Text.RegularExpressions;

namespace CounterpartyRisk.Benchmarks;

internal sealed record Usage(double Milliseconds, double Megabytes, string Output);

/// <summary>Times whole processes, from start to exit, with the tool built as it is packed.</summary>
internal sealed partial class WholeProcess : IDisposable
{
    private const string Cli = "src/CounterpartyRisk.Cli";

    private readonly TempFolder folder = new();
    private readonly string tool;

    public WholeProcess() => tool = Publish(Repository.PathOf(Cli), "cprisk");

    public string Tool => tool;

    public (Usage Ours, Usage DuckDb) LedgerFromCsv(int rows)
    {
        var file = Ledger.WriteCsv(folder.PathOf("ledger.csv"), rows);
        string[] command = [tool, "run", "type2-ageing", "--table", $"receivables={file}"];
        var (ours, theirs) = Race(7, command, [typeof(DuckDbLedger).Assembly.Location, DuckDbLedger.Argument, file]);

        // The text rounds to the cent, so the digits are compared on the record.
        var record = System.Text.Json.JsonDocument.Parse(Run([.. command, "--format", "json"]).Output);
        var outputs = record.RootElement
            .GetProperty("outputs")
            .EnumerateObject()
            .Select(output => output.Value.ToString())
            .Append(record.RootElement.GetProperty("findings")[0].GetProperty("count").ToString());
        Agreement.Require(LedgerOutputs.Parse(outputs), LedgerOutputs.Parse(theirs.Output.Trim().Split(',')));
        return (ours, theirs);
    }

    public (Usage Small, Usage Large) Module(int fewer, int more)
    {
        var (small, large) = Race(3, Command(fewer), Command(more));
        Agreement.Require(OverdueIn(small), Overdue(fewer));
        Agreement.Require(OverdueIn(large), Overdue(more));
        return (small, large);

        string[] Command(int rows)
        {
            var file = Ledger.WriteCsv(folder.PathOf($"{rows}.csv"), rows);
            return [tool, "run", "counterparty-default", "--example", "--table", $"receivables={file}"];
        }

        static decimal OverdueIn(Usage run) =>
            decimal.Parse(OverdueLine().Match(run.Output).Groups[1].Value, CultureInfo.InvariantCulture);

        static decimal Overdue(int rows) =>
            Ledger.Rows(rows)
                .Where(row => row is { Overdue: true, Category: "intermediary", Gross: > 0 })
                .Sum(row => row.Gross);
    }

    public (Usage Ours, Usage Empty) Start(bool precompiled)
    {
        folder.Write("source/empty.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """);
        folder.Write("source/Program.cs", "return 0;");
        var program = precompiled
            ? Publish(Repository.PathOf(Cli), "cprisk", "--use-current-runtime", "-p:PublishReadyToRun=true")
            : tool;
        return Race(21, [program, "run", "aggregation", "--example"], [Publish(folder.PathOf("source"), "empty")]);
    }

    public void Dispose() => folder.Dispose();

    // The two take turns, so that a busy spell on the machine falls on both. Each gives its median run.
    public static (Usage, Usage) Race(int rounds, string[] first, string[] second)
    {
        var runs = Enumerable.Range(0, rounds).Select(_ => (First: Run(first), Second: Run(second))).ToArray();
        return (Median(runs.Select(run => run.First)), Median(runs.Select(run => run.Second)));

        Usage Median(IEnumerable<Usage> all) => all.OrderBy(run => run.Milliseconds).ElementAt(rounds / 2);
    }

    private static Usage Run(string[] arguments)
    {
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(new ProcessStartInfo("dotnet", arguments) { RedirectStandardOutput = true })!;
        var output = process.StandardOutput.ReadToEndAsync();
        long peak = 0;
        while (!process.WaitForExit(50))
        {
            process.Refresh();
            try
            {
                peak = Math.Max(peak, Math.Max(process.PeakWorkingSet64, process.WorkingSet64));
            }
            catch (InvalidOperationException)
            {
                // It ended between the two calls.
            }
        }

        var elapsed = clock.Elapsed.TotalMilliseconds;
        return process.ExitCode == 0
            ? new Usage(elapsed, peak / 1e6, output.Result)
            : throw new InvalidOperationException(output.Result);
    }

    private string Publish(string project, string name, params string[] options)
    {
        var output = folder.PathOf(Path.GetRandomFileName());
        Run(["publish", project, "--output", output, "--disable-build-servers", .. options]);
        return Path.Join(output, $"{name}.dll");
    }

    [GeneratedRegex(@"([\d,.]+) +Art\. 202 +lgd_overdue_intermediaries")]
    private static partial Regex OverdueLine();
}
