using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Reports.Tests.Explaining;

/// <summary>Explanations through steps that choose, look-ups, and tables that are made from several.</summary>
public sealed class ReadersOrderTests
{
    private static readonly Rulebook Stock = RulebookLibrary.FromText("""
        format: 1
        id: stock
        version: "1"
        title: Stock
        effective_from: 2026-01-01
        inputs:
          bought:
            columns:
              code: { type: text, label: true }
              units: { type: number, title: Units, source: "Form 1, column 7" }
              fee: { type: money, default: 0 }
          found: { columns: { tag: { type: text }, pieces: { type: number } } }
          prices: { columns: { code: { type: text }, price: { type: money, title: Price } } }
        tables:
          items:
            from:
              - bought
              - { from: found, with: { code: "Mid(tag, 3, 1)", units: pieces } }
              - { with: { code: "'Z'", units: 1 } }
          codes: { from: items, group_by: [code] }
          largest: { from: codes, top: 1, by: worth, members: true }
        steps:
          items.price: First(prices, price, code == this.code)
          items.has_fee: Given(fee)
          items.priced: { title: Value at its price, source: Rule 2, formula: "units * IfBlank(price, 0)" }
          items.worth:
            source: Rule 1
            cases:
              - { name: unpriced, when: IsBlank(price), then: 0 }
              - { name: priced, else: priced }
          items.method: Join('/', code, Case(worth))
          codes.worth: Sum(items, worth)
          largest.units: Sum(items, units)
          total: Sum(items, worth)
        outputs: [total]
        """).Get("stock");

    private readonly RunResult run = Stock.Run(
        new RunInputs()
            .SetTable(
                "bought", TableSource.From(new[] { new { Code = "A", Units = 2m }, new { Code = "B", Units = 3m } }))
            .SetTable("found", TableSource.From(new[] { new { Tag = "x-B", Pieces = 4m } }))
            .SetTable(
                "prices", TableSource.From(new[] { new { Code = "A", Price = 5m }, new { Code = "B", Price = 7m } })),
        Explainer.Options);

    [Fact]
    public void An_lgd_starts_with_the_formula_of_its_article_and_the_numbers_of_its_row()
    {
        var example = InputFile.ExampleOf(ShippedRules.Library, "counterparty-default")!;
        var module = ShippedRules.Library.Get("counterparty-default", example.AsOf);

        var lgd = new Explainer(module.Run(example.For(module), Explainer.Options)).Explain("exposures.lgd", "1");

        // Art. 192(2): half of 38,600,000 + 17,200,000 / 2, with no collateral.
        (lgd.Source, lgd.WithValues).ShouldBe(("Art. 192(2)", "Max(50% * 47,200,000.00 - 50% * 0.00, 0)"));
        lgd.Parts.SkipWhile(part => !part.IsReason).ShouldAllBe(part => part.IsReason);
        lgd.Conditions.ShouldContain(test => test.Holds && test.Formula.StartsWith("kind in"));
    }

    [Fact]
    public void A_step_that_only_chooses_shows_the_formula_that_it_chose_and_then_why()
    {
        var worth = Explain("items.worth", "2");

        (worth.MadeBy, worth.Source, worth.WithValues).ShouldBe(("items.priced", "Rule 2", "3 * IfBlank(7.00, 0)"));
        worth.Conditions.ShouldBe([new("IsBlank(price)", "IsBlank(7.00)", false)]);
        var html = new ExplanationView(Figures.Printed).Whole(worth).ToString();
        html.ShouldMatch("(?s)>Units</mi>.*<mn>7.00</mn>.*Why this applies");
    }

    [Fact]
    public void A_look_up_shows_its_key_and_the_row_that_it_found()
    {
        var price = Explain("items.price", "3");

        price.WithValues.ShouldBe("First(prices, price, code == 'B')");
        price.Parts.Select(part => part.Label).ShouldBe(["this.code", "price"]);
        (price.Parts[0].WithValues, price.Parts[1].Location).ShouldBe(("Mid('x-B', 3, 1)", "prices:2"));
        Explain("items.price", "4").Remark.ShouldBe("No row of prices matches.");
    }

    [Theory]
    [InlineData("2", "bought.units", "bought:2", "Form 1, column 7")]
    [InlineData("3", "found.pieces", "found:1", null)]
    public void A_column_of_a_table_made_from_several_is_followed_to_its_cell(
        string row, string input, string place, string? source)
    {
        var units = Explain("items.units", row);

        (units.Kind, units.Name, units.Location).ShouldBe((FigureKind.Input, input, place));
        units.Source.ShouldBe(source);
    }

    [Fact]
    public void An_input_that_took_its_default_says_so()
    {
        var given = Explain("items.has_fee", "1");

        (given.Remark, given.Parts.Single().TookDefault).ShouldBe(("No value is given.", true));
        Explain("items.fee", "3").Remark.ShouldBe("The table that this row comes from has no such column.");
    }

    [Fact]
    public void The_name_of_a_case_comes_with_the_conditions_that_led_to_it()
    {
        var name = Explain("items.method", "4").Parts.Single(part => part.Label == "Case(worth)");

        (name.Value.AsText(), name.Conditions.Single().Holds).ShouldBe(("unpriced", true));
    }

    [Fact]
    public void A_total_of_a_ranked_group_lists_the_members_of_that_group() =>
        Explain("largest.units", "1").Parts.Select(part => part.Value.AsDecimal()).ShouldBe([4m, 3m]);

    [Fact]
    public void Every_figure_has_an_explanation_with_its_value_that_can_be_typeset()
    {
        foreach (var slot in run.State.Plan.Slots.Where(slot => !slot.Name.Contains(':')))
        {
            foreach (var row in Enumerable.Range(0, slot.Table is null ? 1 : run.State[slot.Table].Count))
            {
                var tree = Explain(slot.FullName, slot.Table is null ? null : $"{row + 1}");

                tree.Value.ShouldBe(run.State.ValueOf(slot, row), slot.FullName);
                foreach (var part in tree.Parts.Where(part => part.Name is not null))
                {
                    Explain(part.Name!, part.Row is { } at ? $"{at.Number}" : null).Figure.ShouldBe(part.Figure);
                }

                new ExplanationView(Figures.Live).Whole(tree).ToString().ShouldContain($"{Figures.Plain(tree.Value)}");
            }
        }
    }

    private Explanation Explain(string name, string? row) => new Explainer(run).Explain(name, row);
}
