using System.Diagnostics;
using System.Text.Json;

namespace CounterpartyRisk.Benchmarks;

/// <summary>What a whole process took, from start to exit, and what it wrote.</summary>
internal sealed record Usage(double Milliseconds, double Megabytes, string Output)
{
    public JsonElement Json => JsonDocument.Parse(Output).RootElement;

    public decimal this[string output] => Json.GetProperty("outputs").GetProperty(output).GetDecimal();

    /// <summary>The median run of each command. They take turns, so that a busy spell falls on all of them.</summary>
    public static Usage[] Race(int rounds, params string[][] commands)
    {
        Usage[][] runs = [.. Enumerable.Range(0, rounds).Select(_ => commands.Select(Of).ToArray())];
        return [.. commands.Select((_, i) => Median(runs.Select(round => round[i])))];

        Usage Median(IEnumerable<Usage> all) => all.OrderBy(run => run.Milliseconds).ElementAt(rounds / 2);
    }

    public static Usage Of(string[] command)
    {
        var clock = Stopwatch.StartNew();
        var start = new ProcessStartInfo(command[0], command[1..]) { RedirectStandardOutput = true };
        using var process = Process.Start(start)!;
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
}
