using BenchmarkDotNet.Attributes;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Benchmarks;

/// <summary>type2-ageing on a host's objects.</summary>
public class LedgerBenchmarks
{
    private const int Rows = 1_000_000;

    private readonly Debt[] rows = [.. Ledger.Rows(Rows)];
    private readonly Rulebook rulebook = ShippedRules.Library.Get("type2-ageing");
    private readonly NCalcFormulas ncalc = new();

    [GlobalSetup]
    public void Agree() => Agreement.Require(Rulebook(), Loop(), NCalc());

    [Benchmark(OperationsPerInvoke = Rows)]
    public LedgerOutputs Rulebook() => Run(rows);

    [Benchmark(OperationsPerInvoke = Rows, Baseline = true)]
    public LedgerOutputs Loop() => Total(rows, default(PlainFormulas));

    [Benchmark(OperationsPerInvoke = Rows)]
    public LedgerOutputs NCalc() => Total(rows, ncalc);

    // With a struct for T, the row's formulas are inlined, so this is the loop that one would write.
    private static LedgerOutputs Total<T>(ReadOnlySpan<Debt> rows, T formulas)
        where T : IRowFormulas
    {
        decimal current = 0, overdue = 0, ageOnly = 0, gross = 0, collateral = 0, largest = -1;
        int entered = 0, chargeable = 0, covered = 0, credits = 0;
        var largestRow = rows[0];
        foreach (var row in rows)
        {
            var values = formulas.Of(row);
            if (row.Overdue)
            {
                overdue += values.Lgd;
                ageOnly = values.AgeOnly ? ageOnly + values.Lgd : ageOnly;
            }
            else
            {
                current += values.Lgd;
            }

            gross += row.Gross;
            collateral += row.Collateral;
            entered += values.Entered ? 1 : 0;
            chargeable += values.Chargeable ? 1 : 0;
            covered += values.Covered ? 1 : 0;
            credits += values.Credit ? 1 : 0;
            if (values.Charge > largest)
            {
                (largest, largestRow) = (values.Charge, row);
            }
        }

        return new(
            (current * 0.15m) + (overdue * 0.9m),
            current,
            overdue,
            current * 0.15m,
            overdue * 0.9m,
            gross,
            collateral,
            entered,
            chargeable,
            covered,
            largest,
            largestRow.Category,
            largestRow.Overdue ? "overdue" : "current",
            (0.9m - 0.15m) * ageOnly,
            credits);
    }

    private LedgerOutputs Run(Debt[] debts)
    {
        var result = rulebook.Run(new RunInputs().SetTable("receivables", TableSource.From(debts)));
        return LedgerOutputs.Parse(
            [.. result.Outputs.Values.Select(value => value.ToString()), $"{result.Findings[0].Count}"]);
    }
}
