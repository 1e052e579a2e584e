using BenchmarkDotNet.Attributes;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Benchmarks;

public sealed record SingleName(string Name, decimal Lgd, decimal Pd);

/// <summary>type1 on names that all have different PDs, so that every ordered pair has a term.</summary>
public class PairBenchmarks
{
    private readonly Rulebook rulebook = ShippedRules.Library.Get("type1");
    private readonly SingleName[] names =
        [.. Ledger.Rows(2_000)
            .Select((row, i) => new SingleName($"Name {i}", Math.Abs(row.Gross), 0.00002m + (i * 0.0000209m)))];

    [GlobalSetup]
    public void Agree() => Agreement.Require(Rulebook(), Loop());

    [Benchmark]
    public (decimal Total, decimal Inter, decimal Intra, decimal Scr) Rulebook()
    {
        var result = rulebook.Run(new RunInputs().SetTable("names", TableSource.From(names)));
        return Rounded(
            result["total_lgd"].AsDecimal(),
            result["v_inter"].AsDecimal(),
            result["v_intra"].AsDecimal(),
            result["scr"].AsDecimal());
    }

    [Benchmark(Baseline = true)]
    public (decimal Total, decimal Inter, decimal Intra, decimal Scr) Loop()
    {
        decimal[] pd = [.. names.Select(name => name.Pd)], weighted =
            [.. names.Select(name => name.Pd * (1 - name.Pd) * name.Lgd)];
        decimal total = 0, inter = 0, intra = 0;
        for (var j = 0; j < pd.Length; j++)
        {
            decimal sum = 0;
            for (var k = 0; k < pd.Length; k++)
            {
                sum += weighted[k] / ((1.25m * (pd[j] + pd[k])) - (pd[j] * pd[k]));
            }

            total += names[j].Lgd;
            inter += weighted[j] * sum;
            intra += 1.5m * weighted[j] / (2.5m - pd[j]) * names[j].Lgd;
        }

        var sigma = (decimal)Math.Sqrt((double)(inter + intra));
        return Rounded(
            total, inter, intra, sigma <= 0.07m * total ? 3 * sigma : sigma <= 0.2m * total ? 5 * sigma : total);
    }

    // The loop multiplies in another order and takes its root in a double, so the last digits differ.
    private static (decimal, decimal, decimal, decimal) Rounded(
        decimal total, decimal inter, decimal intra, decimal scr) =>
        (total, Math.Round(inter, 4), Math.Round(intra, 4), Math.Round(scr, 4));
}
