using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Tests.Workbooks;

namespace CounterpartyRisk.Reports.Tests.Explaining;

public sealed class ExplainerTests
{
    private readonly RunResult run = EveryConstruct.Rulebook.Run(
        EveryConstruct.Inputs().SetParameter("heavy", 9m), Explainer.Options);

    [Fact]
    public void A_step_shows_its_formula_with_the_values_put_in_and_what_it_read()
    {
        var price = Explain("parcels.price", "6");

        // On the curve, 0.5 lies an eighth of the way from 10% to 12%.
        price.Value.AsDecimal().ShouldBe(12.25m);
        price.WithValues.ShouldBe("Lookup(History, price, 'AB') + 100.00 * Interpolate(curve, factor, 0.5)");
        price.Parts.Select(part => $"{part.Label} {part.Row?.Key} {part.Kind}").ShouldBe(
        [
            "History.price AB Parameter", "code acme Input", "base  Input", "curve.factor 0 Parameter",
            "curve.factor 4 Parameter", "weight acme Input",
        ]);
    }

    [Fact]
    public void The_case_taken_gives_its_source_and_line_after_the_conditions_that_failed()
    {
        var fee = Explain("parcels.fee.fee", "3");

        fee.Conditions.ShouldBe([new("service == 'next_day'", "'standard' == 'next_day'", false)]);
        (fee.Formula, fee.Source).ShouldBe(("Max(amount * rate, floor)", "Tariff 2"));
        fee.Location.ShouldEndWith(":17");
        fee.Parts.Single(part => part.Label == "floor").Kind.ShouldBe(FigureKind.Default);
    }

    [Fact]
    public void What_was_not_evaluated_keeps_its_name_and_is_no_part()
    {
        var spared = Explain("spared");

        spared.WithValues.ShouldBe("0 == 0 or base / zero > 1");
        spared.Parts.Select(part => part.Label).ShouldBe(["zero"]);
    }

    [Fact]
    public void A_step_that_does_not_apply_shows_the_condition_that_stopped_it()
    {
        var surcharge = Explain("heavy_parcels.surcharge", "4");

        (surcharge.Value.IsBlank, surcharge.Formula).ShouldBe((true, null));
        surcharge.Conditions.ShouldBe([new("weight > heavy", "9 > 9", false)]);
        surcharge.Parts.Select(part => (part.Label, part.IsWhatIf)).ShouldBe([("weight", false), ("heavy", true)]);
    }

    [Fact]
    public void A_default_that_replaces_a_blank_is_not_passed_off_as_the_input()
    {
        var amount = Explain("parcels.fee.amount", "4");

        (amount.Value.AsDecimal(), amount.Remark).ShouldBe((50m, "That is blank, so the default applies."));
        amount.Parts.Single().Value.IsBlank.ShouldBeTrue();
    }

    [Fact]
    public void A_value_that_is_only_passed_on_is_shown_where_it_was_given()
    {
        var mass = Explain("parcels.fee.mass", "1");

        (mass.Kind, mass.Name, mass.Location).ShouldBe((FigureKind.Input, "parcels.weight", "parcels:1"));
        mass.Through.ShouldBe(["parcels.fee.mass"]);
    }

    [Fact]
    public void A_total_shows_its_largest_rows_and_what_the_rest_come_to()
    {
        var total = Explain("grand").Parts[0];

        total.Parts.Select(part => part.RowInTotal!.Number).ShouldBe([1, 5, 4, 3, 2]);
        (total.Total!.Count, total.Total.Omitted).ShouldBe((6, 1));
        (total.Parts.Sum(part => part.Value.AsDecimal())
            + total.Total.OmittedSum.AsDecimal()).ShouldBe(total.Value.AsDecimal());
    }

    [Fact]
    public void A_total_over_pairs_reads_the_row_that_it_is_computed_for() =>
        Explain("parcels.lighter", "3").Parts.Select(part => part.WithValues).ShouldBe(["0 < 4", "0.5 < 4"]);

    [Fact]
    public void A_figure_is_opened_once_and_nearest_the_top()
    {
        var prices = All(Explain("parcels.share", "1")).Where(node => node is { Name: "parcels.price", Row.Number: 1 });

        prices.Select(price => (price.Expansion, price.Parts.IsEmpty))
            .ShouldBe([(Expansion.Open, false), (Expansion.Repeated, true)]);
    }

    [Fact]
    public void Every_figure_can_be_explained_and_every_node_opens_by_its_name_and_row()
    {
        var explainer = new Explainer(run);
        var figures =
            from slot in run.State.Plan.Slots
            where run.State.Plan.Slots.Count(other => other.FullName == slot.FullName) == 1
            from row in Enumerable.Range(0, slot.Table is null ? 1 : run.State[slot.Table].Count)
            let tree = explainer.Explain(slot.FullName, slot.Table is null ? null : $"{row + 1}", depth: 1)
            select (Slot: slot, Row: row, Tree: tree);

        foreach (var (slot, row, tree) in figures)
        {
            $"{tree.Value}".ShouldBe($"{run.State.ValueOf(slot, row)}", slot.FullName);
            foreach (var part in All(tree).Where(node => node.Name is not null))
            {
                var partRow = part.Row is { } at ? $"{at.Number}" : null;
                explainer.Explain(part.Name!, partRow, depth: 1).Figure.ShouldBe(part.Figure);
            }
        }
    }

    [Theory]
    [InlineData("senders.total", " acme ", 1)]
    [InlineData("parcels.price", "=1+1", 4)]
    [InlineData("parcels.price", "South", 4)]
    [InlineData("heaviest_parcels_of_all_that_were_sent_this_year.price", "=1+1", 4)]
    [InlineData("per_kilo", "2", 2)]
    public void A_row_is_found_by_its_number_or_a_text_that_it_holds(string name, string row, int number) =>
        Explain(name, row).Row!.Number.ShouldBe(number);

    [Theory]
    [InlineData("grnad", null, "Did you mean 'grand'?")]
    [InlineData("total", null, "Write senders.total, ")]
    [InlineData("senders", null, "Name one of its columns")]
    [InlineData("grand", "1", "is a single value")]
    [InlineData("parcels.price", null, "Choose one: 1 (Acme), 2 (A*), ")]
    [InlineData(
        "parcels.price",
        "acme",
        "3 rows of 'parcels' hold 'acme'. Choose one: 1 (Acme), 3 (ACME) or 6 (acme).")]
    [InlineData("parcels.price", "7", "has 6 rows, and none is '7'")]
    [InlineData("parcels.price", "Acne", "Did you mean 'Acme'?")]
    [InlineData("returns.refund", "1", "which has no rows")]
    public void A_name_or_row_that_fits_nothing_or_several_things_is_refused_with_advice(
        string name, string? row, string advice) =>
        Should.Throw<RulebookException>(() => Explain(name, row)).Message.ShouldContain(advice, Case.Sensitive);

    private static IEnumerable<Explanation> All(Explanation node) => node.Parts.SelectMany(All).Prepend(node);

    private Explanation Explain(string name, string? row = null) => new Explainer(run).Explain(name, row);
}
