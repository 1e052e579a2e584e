namespace CounterpartyRisk.Benchmarks;

/// <summary>Small runs, which are nearly all start-up, against an empty .NET program.</summary>
internal static class StartBenchmark
{
    public static Line[] Measure(Programs programs)
    {
        string[] small = ["run", "aggregation", "--example"], module = ["run", "counterparty-default", "--example"];
        var runs = Usage.Race(
            21,
            programs.Empty,
            [.. programs.Native, .. small],
            [.. programs.Native, .. module],
            [.. programs.Tool, .. small]);
        Agreement.Require(runs[1].Output, runs[3].Output);
        return
        [
            new("Native start, aggregation, against an empty program", Line.Time(runs[1], runs[0]), "1.5"),
            new("Native start, the module's example", Line.Time(runs[2], runs[0]), "2.5"),
            new("Start of the .NET tool, aggregation", Line.Time(runs[3], runs[0]), ""),
        ];
    }
}
