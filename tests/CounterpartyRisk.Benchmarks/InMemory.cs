using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;

namespace CounterpartyRisk.Benchmarks;

/// <summary>The benchmarks of the library in a host.</summary>
internal static class InMemory
{
    public static Line[] Measure()
    {
        var (ledger, pairs, call) = (Best<LedgerBenchmarks>(), Best<PairBenchmarks>(), Best<CallBenchmarks>());
        return
        [
            new("1,000,000 objects, against a loop", Line.Time(ledger["Rulebook"], ledger["Loop"], "ns a row"), "1.0"),
            new("The same, against NCalc", Line.Speed(ledger["Rulebook"], ledger["NCalc"], "ns a row"), "10"),
            new("2,000 PDs, against a loop", Line.Time(pairs["Rulebook"] / 1e6, pairs["Loop"] / 1e6, "ms"), "1.5"),
            new("One call, against NCalc", Line.Speed(call["Rulebook"], call["NCalc"], "ns"), "3"),
        ];
    }

    // The best iteration counts, since whatever else the machine does can only add time.
    private static Dictionary<string, double> Best<T>()
    {
        var job = Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithWarmupCount(3).WithIterationCount(8);
        var config = DefaultConfig.Instance
            .AddJob(job)
            .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.StopOnFirstError)
            .WithArtifactsPath(Path.Join(AppContext.BaseDirectory, "artifacts"));
        return BenchmarkRunner.Run<T>(config).Reports.ToDictionary(
            report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
            report =>
                report.ResultStatistics?.Min ?? throw new InvalidOperationException($"{report.BenchmarkCase} failed."));
    }
}
