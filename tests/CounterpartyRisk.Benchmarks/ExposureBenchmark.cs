namespace CounterpartyRisk.Benchmarks;

/// <summary>The module on a long list of exposures, which it has to hold in memory.</summary>
internal sealed class ExposureBenchmark(Programs programs, TempFolder folder)
{
    private const int Rows = 400_000;

    private static readonly string[] Kinds = ["cash", "reinsurance", "derivative", "cedant_deposit"];

    public Line[] Measure()
    {
        // Release 1.0.0 refuses so many rows with groups.
        var plain = Arguments(Rows, hasGroups: false);
        var runs = Usage.Race(3, [.. programs.Tool, .. plain], [.. programs.Release, .. plain]);
        Agreement.Require(runs[0]["scr"], runs[1]["scr"]);
        var grouped = Usage.Race(3, Grouped(Rows), Grouped(Rows / 10));
        var (now, before) = (runs[0].Megabytes * 1e3 / Rows, runs[1].Megabytes * 1e3 / Rows);
        var speed = Line.Speed(runs[0].Milliseconds, runs[1].Milliseconds, "ms");
        return
        [
            new("400,000 exposures, against release 1.0.0", speed, "4"),
            new("Their peak memory for each row", FormattableString.Invariant($"{now:N2} against {before:N2} KB"), "1"),
            new("400,000 exposures with groups, against a tenth", Line.Time(grouped[0], grouped[1]), "11"),
        ];

        string[] Grouped(int rows) => [.. programs.Tool, .. Arguments(rows, hasGroups: true)];
    }

    // In no order. On average four rows share a counterparty, and five counterparties a group and its step.
    private static IEnumerable<string> Exposures(int rows, bool hasGroups)
    {
        var random = new Random(2026);
        yield return "counterparty,group,cqs,kind,value,risk_mitigation,collateral";
        for (var row = 0; row < rows; row++)
        {
            var (name, kind) = (random.Next(rows / 4), Kinds[random.Next(Kinds.Length)]);
            var group = hasGroups ? $"Group {name / 5}" : "";
            var cover = kind is "reinsurance" or "derivative" ? $"{Amount(100_000)},{Amount(10_000)}" : ",";
            yield return $"Name {name},{group},{name / 5 % 7},{kind},{Amount(1_000_000)},{cover}";
        }

        string Amount(int most) => (random.Next(most * 100) * 0.01m).ToString(CultureInfo.InvariantCulture);
    }

    private string[] Arguments(int rows, bool hasGroups)
    {
        var file = folder.PathOf($"{rows}-{hasGroups}.csv");
        File.WriteAllLines(file, Exposures(rows, hasGroups));
        return ["run", "counterparty-default", "--as-of=2026-12-31", $"--table=exposures={file}", "--format=json"];
    }
}
