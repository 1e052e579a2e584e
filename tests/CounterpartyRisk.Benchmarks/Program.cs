using CounterpartyRisk.Benchmarks;

if (args is [DuckDbLedger.Argument, var file])
{
    Console.WriteLine(DuckDbLedger.Run(file));
    return;
}

using var programs = new Programs();
var groups = new OrderedDictionary<string, Func<TempFolder, IEnumerable<Line>>>
{
    ["memory"] = _ => InMemory.Measure(),
    ["start"] = _ => StartBenchmark.Measure(programs),
    ["csv"] = folder => new CsvBenchmark(programs, folder).Measure(),
    ["sources"] = folder => new SourceBenchmark(programs, folder).Measure(),
    ["exposures"] = folder => new ExposureBenchmark(programs, folder).Measure(),
    ["xbrl"] = folder => new InstanceBenchmark(programs, folder).Measure(),
    ["close"] = folder => new CloseBenchmark(programs, folder).Measure(),
};

List<Line> table = [];
foreach (var name in args is [] ? [.. groups.Keys] : args)
{
    using var folder = new TempFolder();
    table.AddRange(groups[name](folder));
}

Console.WriteLine("\n| Work | Measured | Target |\n|---|---|---|");
table.ForEach(line => Console.WriteLine($"| {line.Work} | {line.Figure} | {line.Target} |"));
