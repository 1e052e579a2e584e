using System.Text.RegularExpressions;

namespace CounterpartyRisk.Cli.Tests;

public sealed class DiffPageTests : IDisposable
{
    private readonly TempFolder folder = new();

    public DiffPageTests()
    {
        folder.Write("rules/fee/1.yaml", """
            { format: 1, id: fee, version: "1", title: Fee, effective_from: 2026-01-01,
              parameters: { rate: 3%, cap: { value: 900, type: money } }, inputs: { amount: { type: money } },
              steps: { fee: "Min(amount * rate, cap)" }, outputs: [fee] }
            """);
        folder.Write("rules/fee/2.yaml", """
            { format: 1, id: fee, version: "2", effective_from: 2027-01-01, extends: "1",
              parameters: { rate: { value: 4%, source: Tariff 9, change: The <b>rate</b> rises },
                            cap: { value: 800, type: money, change: The cap falls } } }
            """);
        folder.Write("rules/fee/fee.golden.yaml", """
            format: 2
            rulebook: fee@2
            cases:
              - { name: The new rate, origin: 4% of 100, inputs: { amount: 100 }, expect: { fee: 4 } }
              - { name: No amount, origin: 4% of 0, inputs: { amount: 0 }, expect: { fee: 0 } }
            """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_page_gives_each_change_its_reason_its_effect_and_only_the_cases_that_fail_without_it()
    {
        var page = Page("--set", "amount=1000");
        page.ShouldMatch(
            "The &lt;b&gt;rate&lt;/b&gt; rises Source: Tariff 9 Effect: \\+10.00 .*value: 3% value: 4% .*"
                + "The new rate .*4% of 100 fee: expected 4, actual 3");
        page.ShouldMatch("The cap falls Effect: 0.00 .*value: 900 value: 800 Not pinned");
        page.ShouldNotContain("No amount");
    }

    [Fact]
    public void A_case_that_fails_on_the_new_rules_is_shown_and_pins_nothing()
    {
        folder.Edit("rules/fee/fee.golden.yaml", "fee: 4", "fee: 5");
        var page = Page();
        page.ShouldContain("Pinned by a golden case 0");
        page.ShouldContain("The new rules fail 1 golden case.");
        page.ShouldContain("the effect was not computed");
    }

    [Fact]
    public void A_shipped_case_that_a_users_change_outdates_is_not_an_error()
    {
        folder.Write("mine/aggregation/2016.2.yaml", """
            { format: 1, id: aggregation, version: "2016.2", effective_from: 2016-01-01, extends: "2016.1",
              parameters: { cross_term: 2 } }
            """);
        var page = PageOf("shipped", folder.PathOf("mine"));
        page.ShouldMatch(@"The new rules change the result of \d+ shipped golden cases");
        page.ShouldNotContain("Tests fail");
    }

    [Fact]
    public void The_title_tells_the_sides_apart_where_their_version_is_the_same() =>
        PageOf("fee@1", folder.PathOf("rules/fee/1.yaml"), "--rules", folder.PathOf("rules"))
            .ShouldMatch(@"fee@1: fee@1 to .*1\.yaml");

    [Fact]
    public void Only_a_page_can_be_written() =>
        Cprisk.Run("diff", "type1", "type1", "--out", folder.PathOf("a.xlsx")).ShouldBeRefused(".html");

    private string Page(params string[] inputs) =>
        PageOf(["fee@1", "fee@2", "--rules", folder.PathOf("rules"), .. inputs]);

    private string PageOf(params string[] arguments)
    {
        var path = folder.PathOf("diff.html");
        Cprisk.Run(["diff", .. arguments, "--out", path]).ShouldSucceed();
        return Regex.Replace(File.ReadAllText(path).Split("<main>")[1], @"(<[^>]*>|\s)+", " ");
    }
}
