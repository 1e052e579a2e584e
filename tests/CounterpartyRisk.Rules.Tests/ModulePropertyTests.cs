using CounterpartyRisk.Engine;
using CsCheck;

namespace CounterpartyRisk.Rules.Tests;

public class ModulePropertyTests
{
    private const decimal Tolerance = 1e-12m;

    // Each counterparty keeps one group and one step, and only derivatives are netted, so that every portfolio is
    // valid.
    private static readonly Gen<Exposure> AnyExposure = Gen.Select(
            Gen.Int[0, 24],
            Gen.OneOf(
                "reinsurance",
                "securitisation",
                "derivative",
                "cash",
                "cedant_deposit",
                "commitment_received",
                "pool",
                "repo",
                "default_fund"),
            Gen.Long[-100_000_000, 900_000_000],
            Gen.Long[0, 300_000_000],
            Gen.Int[0, 3])
        .Select((name, kind, cents, extra, choice) => new Exposure(
            $"Name {name}",
            name % 4 == 0 ? $"Group {name % 3}" : null,
            kind,
            cents / 100m,
            name % 8 < 7 ? name % 8 : null,
            choice switch { 0 => null, _ => choice == 1 },
            kind == "derivative" && choice < 2 ? "Set" : null,
            extra / 100m,
            choice * extra / 400m,
            choice == 3 ? extra / 1_000m : 0));

    private static readonly Gen<Portfolio> AnyPortfolio =
        Gen.Select(AnyExposure.Array[1, 40], Gen.Long[0, 500_000_000].Array[0, 6], Gen.Bool, Gen.Bool)
            .Select((exposures, debts, amended, simplified) =>
                new Portfolio(exposures, [.. debts.Select(cents => cents / 100m)], amended, simplified));

    [Fact]
    public void The_order_of_rows_does_not_matter() =>
        AnyPortfolio.SelectMany(
            portfolio => Gen.Shuffle(portfolio.Exposures.ToArray()).Select(shuffled => (portfolio, shuffled)))
            .Check(60, pair =>
                (pair.portfolio with { Exposures = pair.shuffled }).Scr.ShouldBe(pair.portfolio.Scr, Tolerance));

    [Fact]
    public void Splitting_a_cash_row_does_not_matter() => AnyPortfolio.Check(60, portfolio =>
    {
        var cash = portfolio.Exposures[0] with { Kind = "cash", NettingSet = null, SetOff = 0 };
        Portfolio With(params decimal[] values) =>
            portfolio with
            {
                Exposures = [.. portfolio.Exposures, .. values.Select(value => cash with { Value = value })],
            };

        With(1_250_000.25m, 3_749_999.75m).Scr.ShouldBe(With(5_000_000).Scr, Tolerance);
    });

    [Fact]
    public void Scaling_all_amounts_scales_the_scr() => Gen.Select(AnyPortfolio, Gen.Int[2, 400]).Check(60, pair =>
    {
        var (portfolio, k) = pair;
        var scaled = portfolio with
        {
            Exposures = [.. portfolio.Exposures.Select(row => row with
            {
                Value = k * row.Value,
                RiskMitigation = k * row.RiskMitigation,
                Collateral = k * row.Collateral,
                SetOff = k * row.SetOff,
            })],
            Debts = [.. portfolio.Debts.Select(gross => k * gross)],
        };
        scaled.Scr.ShouldBe(k * portfolio.Scr, k * Tolerance);
    });

    [Fact]
    public void Contributions_add_up_to_the_scr() => AnyPortfolio.Check(120, portfolio =>
    {
        var result = portfolio.Run();
        var names = result.Tables["single_names"];
        var ofNames = Enumerable.Range(0, names.Rows.Count).Sum(row => names[row, "contribution"].AsDecimal());
        (ofNames + result["type2_contribution"].AsDecimal()).ShouldBe(result["scr"].AsDecimal(), Tolerance);
    });

    [Fact]
    public void The_variance_of_one_name_is_that_of_one_default() =>
        Gen.Select(Gen.Int[0, 1_000_000], Gen.Long[0, 20_000_000_000_000_000]).Check(300, pair =>
        {
            var (pd, lgd) = (pair.Item1 / 1_000_000m, pair.Item2 / 100m);
            var names = TableSource.From([new { Name = "Only", Lgd = lgd, Pd = pd }]);
            var result = ShippedRules.Library.Get("type1").Run(new RunInputs().SetTable("names", names));
            var expected = pd * (1 - pd) * lgd * lgd;
            (result["v_inter"].AsDecimal() + result["v_intra"].AsDecimal()).ShouldBe(expected, expected * 1e-20m);
        });

    private sealed record Exposure(
        string Counterparty, string? Group, string Kind, decimal Value, int? Cqs, bool? Encumbered, string? NettingSet,
        decimal RiskMitigation, decimal Collateral, decimal SetOff, string CollateralTerms = "pledge");

    private sealed record Portfolio(Exposure[] Exposures, decimal[] Debts, bool Amended, bool Simplified)
    {
        public decimal Scr => Run()["scr"].AsDecimal();

        public RunResult Run() =>
            ShippedRules.Library.Get("counterparty-default", new DateOnly(Amended ? 2027 : 2026, 12, 31)).Run(
                new RunInputs()
                    .Set("simplified_type1", Simplified)
                    .SetTable("exposures", TableSource.From(Exposures))
                    .SetTable(
                        "receivables",
                        TableSource.From(Debts.Select(
                            (gross, i) => new { Category = "intermediary", Overdue = i % 2 == 0, Gross = gross }))),
                new RunOptions { Tables = ["single_names"] });
    }
}
