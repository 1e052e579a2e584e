using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using CsCheck;

namespace CounterpartyRisk.Reports.Tests.Closing;

public class MovementTests
{
    private const double Tolerance = 1e-5;

    private static readonly Portfolio Old = Portfolio.Sample;

    /// <summary>A change of each kind, in the order of the steps.</summary>
    private static readonly OrderedDictionary<string, Func<Portfolio, Portfolio>> Changes = new()
    {
        ["rules"] = close => close with { IsAmended = true },
        ["exits"] = close => close with { Exposures = [.. close.Exposures.Where(row => row.Counterparty != "Elm Re")] },
        ["amounts"] = close => close.With("Alder Re", row => row with { Value = 11_000_000, RiskMitigation = 500_000 }),
        ["collateral"] = close => close.With("Birch Re", row => row with { Collateral = 1_200_000 }),
        ["standing"] = close => close.With("Cedar Bank", row => row with { Cqs = 3, Group = "Birch Re" }),
        ["entries"] = close => close with { Exposures = [new("Fir Bank", "cash", 800_000, 4), .. close.Exposures] },
        ["receivables"] = close => close with { Receivables = [.. close.Receivables, new("other", Old.Date, 90_000)] },
        ["loans"] = close => close with { Loans = [.. close.Loans, new(400_000, 400_000, 50_000)] },
        ["other"] = close => close with { IsSimplified = true },
    };

    public static TheoryData<string> StepsOfInputs => [.. Changes.Keys.Skip(1)];

    [Fact]
    public void Each_step_has_the_effect_that_separate_arithmetic_gives()
    {
        List<Portfolio> way = [Old];
        foreach (var (id, change) in Changes)
        {
            way.Add(change(id == "receivables" ? way[^1] with { Date = new(2027, 3, 31) } : way[^1]));
        }

        var movement = Old.MovementTo(way[^1]);

        movement.Steps.Select(step => step.Id).ShouldBe(Changes.Keys);
        foreach (var (index, step) in movement.Steps.Index())
        {
            step.Effect.AsDecimal().ShouldNotBe(0, step.Id);
            ((double)step.Effect.AsDecimal()).ShouldBe(way[index + 1].Scr - way[index].Scr, Tolerance, step.Id);
        }

        ShouldAddUp(movement);
    }

    [Theory]
    [MemberData(nameof(StepsOfInputs))]
    public void A_change_of_one_kind_lands_in_one_step_alone(string id) => ShouldMoveOnly(id, Old, Changes[id](Old));

    [Fact]
    public void New_rules_land_in_the_first_step_alone()
    {
        var old = Old with { Receivables = [] };
        ShouldMoveOnly("rules", old, old with { Date = new(2027, 3, 31) });
    }

    [Fact]
    public void A_later_date_ages_the_receivables() => ShouldMoveOnly(
        "receivables", Old with { Date = new(2026, 8, 31) }, Old);

    [Fact]
    public void Rows_with_equal_keys_are_matched_in_their_order()
    {
        Exposure first = new("Fir Bank", "cash", 100_000, 2), second = first with { Value = 700_000 };
        var old = Old with { Exposures = [first, .. Old.Exposures, second] };
        ShouldMoveOnly("exits", old, old with { Exposures = [.. Old.Exposures, first] });
    }

    [Fact]
    public void A_key_is_matched_whatever_its_case_and_spaces() => ShouldMoveOnly(
        "amounts", Old, Old.With("Cedar Bank", row => row with { Counterparty = " CEDAR BANK", Value = 1 }));

    [Fact]
    public void Another_reference_makes_another_row() =>
        Moved(Old.MovementTo(Old.With("Cedar Bank", row => row with { Reference = "2" })))
            .ShouldBe(["exits", "entries"]);

    [Fact]
    public void Rows_in_another_order_move_nothing() =>
        Moved(Old.MovementTo(Old with { Exposures = [.. Old.Exposures.Reverse()] })).ShouldBeEmpty();

    [Fact]
    public void Between_any_two_portfolios_the_steps_add_up_and_leave_nothing_for_the_last()
    {
        var exposure = Gen.Select(
            Gen.Int[1, 6], Gen.Bool, Gen.Int[1, 9_999_999], Gen.Int[0, 6], Gen.Int[0, 900_000],
            (name, isCash, value, step, collateral) =>
                new Exposure($"Name {name}", isCash ? "cash" : "reinsurance", value, step) { Collateral = collateral });
        var portfolio = exposure.Array[1, 12].Select(rows => Old with { Exposures = rows });
        Gen.Select(portfolio, portfolio).Check(40, pair =>
        {
            var movement = pair.Item1.MovementTo(pair.Item2);
            ShouldAddUp(movement);
            movement.Steps[^1].Effect.AsDecimal().ShouldBe(0);
            movement.Steps.Sum(step => (double)step.Effect.AsDecimal())
                .ShouldBe(pair.Item2.Scr - pair.Item1.Scr, Tolerance);
        });
    }

    [Fact]
    public void A_step_that_is_refused_half_way_is_joined_with_the_next()
    {
        // Half-way, the old row is still in euro and the new one is in francs.
        var rulebook = Old.Rulebook;
        var movement = Analysis.Compare(rulebook, Banks(("A", "EUR")), rulebook, Banks(("A", "CHF"), ("B", "CHF")));

        movement.Steps.ShouldNotContain(step => step.Id == "entries");
        movement.Steps[^1].Label.ShouldBe("New exposures + Elections and all the rest");
        movement.Remarks.ShouldContain(remark => remark.StartsWith("The step 'New exposures' cannot be run alone"));
        movement.Remarks.ShouldContain("Currency of the amounts changes from EUR to CHF.");
        ShouldAddUp(movement);

        static RunInputs Banks(params (string Name, string Currency)[] banks) => new RunInputs().SetTable(
            "exposures",
            TableSource.From(
                banks.Select(bank => new { Counterparty = bank.Name, Kind = "cash", Value = 9, bank.Currency })));
    }

    [Fact]
    public void The_names_that_moved_most_come_with_their_LGD_and_PD_and_a_crossed_band_is_told()
    {
        // One name has sigma / LGD = sqrt(PD (1 - PD)): 4.9% at step 3 and 10.9% at step 4.
        var old = new Portfolio(Old.Date, [new("Fir Bank", "cash", 1_000, 3)], [], []);
        var @new = old.With("Fir Bank", row => row with { Value = 2_000, Cqs = 4 });

        var movement = old.MovementTo(@new);

        var mover = movement.Movers.ShouldNotBeNull().Rows.ShouldHaveSingleItem();
        ((double)mover.Change.AsDecimal()).ShouldBe(@new.Scr - old.Scr, Tolerance);
        mover.Old.Skip(1).Concat(mover.New.Skip(1)).Select(cell => cell.AsDecimal())
            .ShouldBe([1_000, 0.0024m, 2_000, 0.012m]);
        movement.Remarks.ShouldBe(["The band of type 1 changes from Art. 200(1) to Art. 200(2)."]);
    }

    [Fact]
    public void A_rulebook_that_declares_no_steps_gets_one_for_each_input()
    {
        var rulebook = ShippedRules.Library.Get("aggregation");

        var movement = Analysis.Compare(rulebook, Charges(100, 0), rulebook, Charges(0, 70));

        movement.Steps.Select(step => (step.Id, step.Effect.AsDecimal()))
            .ShouldBe([("scr_type1", -100), ("scr_type2", 70)]);

        static RunInputs Charges(decimal first, decimal second) =>
            new RunInputs().Set("scr_type1", first).Set("scr_type2", second);
    }

    private static IEnumerable<string> Moved(MovementResult movement) =>
        movement.Steps.Where(step => step.Effect.AsDecimal() != 0).Select(step => step.Id);

    private static void ShouldAddUp(MovementResult movement)
    {
        var (from, to) = (movement.From.AsDecimal(), movement.To.AsDecimal());
        movement.Steps.Aggregate(from, (level, step) => level + step.Effect.AsDecimal()).ShouldBe(to);
        movement.Steps.Sum(step => step.Effect.AsDecimal()).ShouldBe(to - from);
        from.ShouldBe(movement.Old["scr"].AsDecimal(), 1e-20m);
        to.ShouldBe(movement.New["scr"].AsDecimal(), 1e-20m);
    }

    private static void ShouldMoveOnly(string id, Portfolio old, Portfolio @new)
    {
        var movement = old.MovementTo(@new);
        Moved(movement).ShouldBe([id]);
        var effect = movement.Steps.Single(step => step.Id == id).Effect;
        ((double)effect.AsDecimal()).ShouldBe(@new.Scr - old.Scr, Tolerance);
        ShouldAddUp(movement);
    }
}
