using System.Text.Json;

namespace CounterpartyRisk.Benchmarks;

/// <summary>Compare and stress on a large list of exposures, each against one run of it.</summary>
internal sealed class CloseBenchmark(Programs programs, TempFolder folder)
{
    private const int Rows = 10_000;

    private static readonly string[] Ratings = ["AA", "A+", "A", "BBB", "BB"];

    public Line[] Measure()
    {
        var (old, @new) = (Close(Rows, isLater: false), Close(Rows, isLater: true));
        var runs = Usage.Race(
            7, Command("run", "--input", @new), Command("compare", old, @new), Command("stress", "--input", @new));
        var (compare, stress) = (runs[1].Json, runs[2].Json);

        // A step with no change is not run, so each must have one.
        var steps = compare.GetProperty("bridge").GetProperty("steps").EnumerateArray();
        Agreement.Require(steps.Count(step => step.GetProperty("effect").GetDecimal() != 0), 9);
        Agreement.Require(stress.GetProperty("scenarios_by_row").GetArrayLength(), 10);
        Agreement.Require(runs[0]["scr"], Scr(compare.GetProperty("new")), Scr(stress.GetProperty("base")));
        return
        [
            new("Compare 10,000 exposures, against one run", Line.Time(runs[1], runs[0]), "12"),
            new("Stress them", Line.Time(runs[2], runs[0]), "18"),
        ];
    }

    private static decimal Scr(JsonElement record) => record.GetProperty("outputs").GetProperty("scr").GetDecimal();

    // Four rows share a counterparty, and the later close differs in every way.
    private static IEnumerable<string> Exposures(int rows, int shift)
    {
        yield return "counterparty,reference,kind,value,rating_sp,encumbered,collateral,collateral_terms";
        foreach (var row in Enumerable.Range(shift * rows / 20, rows))
        {
            var value = 100_000 + (row * 7_919 % 900_000) + (shift * 1_000);
            var rating = Ratings[((row / 4) + shift) % Ratings.Length];
            var (kind, cover) = row % 2 == 0 ? ("cash", ",,") : ("reinsurance", $"no,{value / (5 + shift)},pledge");
            yield return $"Name {row / 4},{row},{kind},{value},{rating},{cover}";
        }
    }

    private string Close(int rows, bool isLater)
    {
        var (date, shift) = isLater ? ("2027-03-31", 1) : ("2026-12-31", 0);
        File.WriteAllLines(folder.PathOf($"{date}.csv"), Exposures(rows, shift));
        return folder.Write($"{date}.yaml", $$"""
            as_of: {{date}}
            inputs:
              exposures: {{date}}.csv
              receivables: [{ category: intermediary, due_date: 2026-11-30, gross: 500000 }]
              loans: [{ value: {{400_000 + (shift * 50_000)}}, property_value: 900000 }]
              simplified_reinsurance_lgd: {{(isLater ? "yes" : "no")}}
            """);
    }

    private string[] Command(string name, params string[] arguments) =>
        [.. programs.Tool, name, "counterparty-default", "--format", "json", .. arguments];
}
