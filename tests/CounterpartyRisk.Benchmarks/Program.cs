using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.NoEmit;
using CounterpartyRisk.Benchmarks;

if (args is [DuckDbLedger.Argument, var file])
{
    Console.WriteLine(DuckDbLedger.Run(file));
    return;
}

List<(string Work, string Figure, string Target)> table = [];
if (args is [] or ["memory"])
{
    var ledger = Measure<LedgerBenchmarks>();
    var (pairs, call) = (Measure<PairBenchmarks>(), Measure<CallBenchmarks>());
    table.AddRange(
    [
        ("Ledger in memory, against a loop", Time(ledger["Rulebook"], ledger["Loop"], "ns a row"), "at most 1.5"),
        ("Ledger in memory, against NCalc", Speed(ledger["Rulebook"], ledger["NCalc"], "ns a row"), "at least 10"),
        ("Ledger in memory, against RulesEngine",
            Speed(ledger["Rulebook"], ledger["RulesEngine"], "ns a row"),
            "at least 100"),
        ("2,000 distinct PDs, against a double loop",
            Time(pairs["Rulebook"] / 1e6, pairs["Loop"] / 1e6, "ms"),
            "at most 1.5"),
        ("One call, against NCalc", Speed(call["Rulebook"], call["NCalc"], "ns"), "at least 3"),
    ]);
}

if (args is [] or ["process"])
{
    using var processes = new WholeProcess();
    var (ours, duckDb) = processes.LedgerFromCsv(5_000_000);
    var (small, large) = processes.Module(1_000_000, 10_000_000);
    var (start, empty) = processes.Start(precompiled: false);
    var (precompiled, emptyAgain) = processes.Start(precompiled: true);
    table.AddRange(
    [
        ("Ledger from CSV, against DuckDB", Time(ours.Milliseconds, duckDb.Milliseconds, "ms"), "at most 1"),
        ("Module, 10,000,000 against 1,000,000 rows", Time(large.Milliseconds, small.Milliseconds, "ms"), "at most 11"),
        ("Module, peak memory",
            FormattableString.Invariant($"{large.Megabytes:N0} MB against {small.Megabytes:N0} MB"),
                "under 250 and flat"),
        ("Start, against an empty program", Time(start.Milliseconds, empty.Milliseconds, "ms"), "at most 8"),
        ("The same, published as ReadyToRun",
            Time(precompiled.Milliseconds, emptyAgain.Milliseconds, "ms"),
            "at most 8"),
    ]);
}

if (args is [] or ["sources"])
{
    using var processes = new WholeProcess();
    using var sources = new SourceBenchmark(processes);
    var (source, plain) = sources.AgainstPlain(5_000_000);
    var (small, large) = sources.Growth(1_000_000, 10_000_000);
    table.AddRange(
    [
        ("A CSV source, against a plain file", Time(source.Milliseconds, plain.Milliseconds, "ms"), "at most 1.3"),
        ("A CSV source, peak memory for 10,000,000 and 1,000,000 rows",
            FormattableString.Invariant($"{large.Megabytes:N0} MB against {small.Megabytes:N0} MB"),
            "flat"),
    ]);
}

if (args is [] or ["close"])
{
    using var processes = new WholeProcess();
    using var close = new CloseBenchmark(processes);
    var (compare, run) = close.Compare(10_000);
    var (stress, runAgain) = close.Stress(10_000);
    table.AddRange(
    [
        ("Compare 10,000 exposures, against one run", Time(compare.Milliseconds, run.Milliseconds, "ms"), "at most 12"),
        ("Stress them, against one run", Time(stress.Milliseconds, runAgain.Milliseconds, "ms"), "at most 18"),
    ]);
}

if (args is [] or ["instance", ..])
{
    var positions = args is [_, var count] ? int.Parse(count, CultureInfo.InvariantCulture) : 200_000;
    using var processes = new WholeProcess();
    using var instances = new InstanceBenchmark(processes);
    var (small, large) = instances.Growth(positions);
    var work = FormattableString.Invariant($"An XBRL instance with {positions:N0} positions");
    table.AddRange(
    [
        ($"{work}, against a tenth", Time(large.Milliseconds, small.Milliseconds, "ms"), "at most 11"),
        ($"{work}, peak memory", FormattableString.Invariant($"{large.Megabytes:N0} MB"), "under 500"),
    ]);
}

Console.WriteLine("\n| Work | Measured | Target |\n|---|---|---|");
table.ForEach(row => Console.WriteLine($"| {row.Work} | {row.Figure} | {row.Target} |"));

// The best iteration counts, since whatever else the machine does can only add time.
static Dictionary<string, double> Measure<T>()
{
    var config = DefaultConfig.Instance
        .AddJob(Job.Default.WithToolchain(InProcessNoEmitToolchain.Instance).WithMaxIterationCount(20))
        .WithOptions(ConfigOptions.DisableLogFile | ConfigOptions.StopOnFirstError)
        .WithArtifactsPath(Path.Join(AppContext.BaseDirectory, "artifacts"));
    return BenchmarkRunner.Run<T>(config).Reports.ToDictionary(
        report => report.BenchmarkCase.Descriptor.WorkloadMethod.Name,
        report =>
            report.ResultStatistics?.Min ?? throw new InvalidOperationException($"{report.BenchmarkCase} failed."));
}

static string Time(double ours, double theirs, string unit) =>
    FormattableString.Invariant($"{ours / theirs:N2} times the time ({ours:N0} against {theirs:N0} {unit})");

static string Speed(double ours, double theirs, string unit) =>
    FormattableString.Invariant($"{theirs / ours:N1} times as fast ({ours:N0} against {theirs:N0} {unit})");
