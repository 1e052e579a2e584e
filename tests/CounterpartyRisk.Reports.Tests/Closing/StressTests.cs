using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Reports.Tests.Closing;

public class StressTests
{
    private const double Tolerance = 1e-5;

    private const string Fees = """
        format: 1
        id: fees
        version: "1"
        title: Fees
        effective_from: 2026-01-01
        parameters: { rate: 10% }
        inputs:
          orders: { columns: { amount: { type: money, min: 0 }, rebate: { type: money, optional: true } } }
        steps: { fee: "Sum(orders, amount) * rate" }
        outputs: [fee]
        close:
          scenarios:
            doubled: { set: { orders.amount: amount * 2 } }
            negative: { set: { orders.amount: -amount } }
            blank: { set: { orders.amount: amount - rebate } }
        """;

    private static readonly Portfolio Base = Portfolio.Sample;

    // Alder Re and Alder Bank are the largest name, with 4,500,000 + 1,500,000 against Cedar Bank's 5,000,000.
    private static readonly OrderedDictionary<string, Portfolio> Stressed = new()
    {
        ["all_down_one_step"] = Base.With(_ => true, Down),
        ["reinsurers_down_one_step"] = Base.With(row => row.Kind == "reinsurance", Down),
        ["largest_name_down_one_step"] = Base.With("Alder Re", Down).With("Alder Bank", Down),
        ["no_collateral"] = Base.With(_ => true, row => row with { Collateral = 0 }),
        ["intermediaries_overdue"] = Base with
        {
            Receivables = [.. Base.Receivables.Select(row => row with { DueDate = new(2020, 1, 1) })],
        },
    };

    [Fact]
    public void Each_scenario_gives_what_separate_arithmetic_gives()
    {
        var stress = Analysis.Stress(Base.Rulebook, Base.Inputs);

        stress.HasErrors.ShouldBeFalse();
        ((double)stress.Base["scr"].AsDecimal()).ShouldBe(Base.Scr, Tolerance);
        stress.Scenarios.Select(scenario => scenario.Id).ShouldBe(Stressed.Keys);
        foreach (var scenario in stress.Scenarios)
        {
            Stressed[scenario.Id].Scr.ShouldBeGreaterThan(Base.Scr + 1);
            ((double)scenario.Outputs["scr"].AsDecimal()).ShouldBe(Stressed[scenario.Id].Scr, Tolerance, scenario.Id);
        }
    }

    [Fact]
    public void Each_of_the_ten_largest_names_goes_down_alone()
    {
        var banks = Enumerable.Range(1, 9)
            .Select(bank => new Exposure($"Bank {bank}", "cash", bank * 70_000, bank % 7));
        var close = Base with { Exposures = [.. Base.Exposures, .. banks] };

        var rows = Analysis.Stress(close.Rulebook, close.Inputs).Series.ShouldHaveSingleItem().Rows;

        var largest = close.Names.OrderByDescending(name => name.Lgd).Take(10);
        rows.Select(row => row.Row).ShouldBe(largest.Select(name => name.Name));
        foreach (var row in rows)
        {
            var alone = close.With(exposure => (exposure.Group ?? exposure.Counterparty) == row.Row, Down);
            ((double)row.Figure.AsDecimal()).ShouldBe(alone.Scr, Tolerance, row.Row);
        }
    }

    [Fact]
    public void A_step_down_starts_from_the_rating_that_decides()
    {
        // The second best of AAA, A2 and BBB is step 2. Step 3 has a PD of 0.24%, and 3 x 1,000 x sqrt(PD (1 - PD)).
        var row = new
        {
            Counterparty = "A",
            Kind = "cash",
            Value = 1_000,
            RatingSp = "AAA",
            RatingMoodys = "A2",
            RatingFitch = "BBB",
        };
        var inputs = new RunInputs().SetTable("exposures", TableSource.From([row]));

        var scenario = Analysis.Stress(Base.Rulebook, inputs, ["all_down_one_step"]).Scenarios.ShouldHaveSingleItem();

        ((double)scenario.Outputs["scr"].AsDecimal()).ShouldBe(3_000 * Math.Sqrt(0.0024 * 0.9976), Tolerance);
    }

    [Fact]
    public void With_no_exposures_no_downgrade_changes_anything()
    {
        var close = Base with { Exposures = [] };
        Analysis.Stress(close.Rulebook, close.Inputs).Scenarios.SkipLast(1)
            .ShouldAllBe(scenario => Math.Abs((double)scenario.Outputs["scr"].AsDecimal() - close.Scr) < Tolerance);
    }

    [Fact]
    public void Any_rulebook_has_its_own_scenarios_and_they_keep_a_what_if() =>
        Analysis.Stress(RulebookLibrary.FromText(Fees).Get("fees"), Order(300).SetParameter("rate", 0.2m), ["doubled"])
            .Scenarios[0].Outputs["fee"].AsDecimal().ShouldBe(120);

    [Theory]
    [InlineData("negative", "column 'amount'")]
    [InlineData("blank", "this formula has no value")]
    public void A_scenario_that_cannot_be_run_has_a_problem_and_no_figure(string id, string reason)
    {
        var stress = Analysis.Stress(RulebookLibrary.FromText(Fees).Get("fees"), Order(300), [id]);

        stress.HasErrors.ShouldBeTrue();
        stress.Scenarios[0].Outputs.ShouldBeEmpty();
        stress.Scenarios[0].Problems.ShouldHaveSingleItem().ShouldContain(reason);
    }

    [Fact]
    public void A_close_that_is_like_that_of_a_used_rulebook_works_on_the_inputs_that_are_built_for_it()
    {
        var library = RulebookLibrary.FromText(Fees).WithText("""
            format: 1
            id: shop
            version: "1"
            title: Shop
            effective_from: 2026-01-01
            inputs: { sales: { columns: { price: { type: money } } } }
            steps:
              sales.amount: price * 3
              fee: { use: fees, with: { orders: sales } }
            outputs: [fee]
            close: { like: fee }
            """);
        var shop = library.Get("shop");

        Analysis.Stress(shop, Sale(100), ["doubled"]).Scenarios[0].Outputs["fee"].AsDecimal().ShouldBe(60);
        var step = Analysis.Compare(shop, Sale(100), shop, Sale(150)).Steps.ShouldHaveSingleItem();
        (step.Id, step.Effect.AsDecimal()).ShouldBe(("orders", 15));

        static RunInputs Sale(decimal price) =>
            new RunInputs().SetTable("sales", TableSource.From([new { Price = price }]));
    }

    [Theory]
    [InlineData("orders.amount: amount * 2", "orders.amonut: 2", "did you mean 'orders.amount'")]
    [InlineData("orders.amount: amount * 2", "orders: 2", "is a whole table")]
    [InlineData("amount * 2", "true", "money")]
    [InlineData("{ set: { orders.amount: -amount } }", "{ like: blank }", "no scenario 'blank' above")]
    [InlineData("  scenarios:", "  movement: { gone: { removes: orders }, rest: {} }\n  scenarios:", "under 'match'")]
    public void A_wrong_close_block_is_found_by_a_check(string from, string to, string message) =>
        RulebookLibrary.FromText(Fees.Replace(from, to)).Check()
            .ShouldHaveSingleItem().ToString().ShouldContain(message);

    private static Exposure Down(Exposure row) => row with { Cqs = row.Cqs is { } step ? Math.Min(step + 1, 6) : null };

    private static RunInputs Order(decimal amount) =>
        new RunInputs().SetTable("orders", TableSource.From([new { Amount = amount }]));
}
