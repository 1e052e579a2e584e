using System.Text.Json;

namespace CounterpartyRisk.Benchmarks;

/// <summary>Compare and stress on a large list of exposures, each against one run of it.</summary>
internal sealed class CloseBenchmark(WholeProcess processes) : IDisposable
{
    private static readonly string[] Ratings = ["AA", "A+", "A", "BBB", "BB"];

    private readonly TempFolder folder = new();

    public (Usage Compare, Usage Run) Compare(int rows)
    {
        var (old, @new) = (Close(rows, isLater: false), Close(rows, isLater: true));
        var (compare, run) = WholeProcess.Race(7, Command("compare", old, @new), Command("run", "--input", @new));

        // A step with no change is not run, so each must have one.
        var bridge = Json(compare).GetProperty("bridge");
        var effects = bridge.GetProperty("steps").EnumerateArray().Select(step => step.GetProperty("effect"));
        Agreement.Require(effects.Count(effect => effect.GetDecimal() != 0), 9);
        Agreement.Require(Scr(Json(compare).GetProperty("new")), Scr(Json(run)));
        return (compare, run);
    }

    public (Usage Stress, Usage Run) Stress(int rows)
    {
        var file = Close(rows, isLater: true);
        var (stress, run) = WholeProcess.Race(7, Command("stress", "--input", file), Command("run", "--input", file));
        Agreement.Require(Json(stress).GetProperty("scenarios_by_row").GetArrayLength(), 10);
        Agreement.Require(Scr(Json(stress).GetProperty("base")), Scr(Json(run)));
        return (stress, run);
    }

    public void Dispose() => folder.Dispose();

    private static JsonElement Json(Usage run) => JsonDocument.Parse(run.Output).RootElement;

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
        [processes.Tool, name, "counterparty-default", "--format", "json", .. arguments];
}
