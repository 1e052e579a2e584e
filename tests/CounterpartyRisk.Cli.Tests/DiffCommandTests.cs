namespace CounterpartyRisk.Cli.Tests;

public sealed class DiffCommandTests
{
    [Fact]
    public void The_2027_rules_lower_the_charge_on_the_portfolio_mostly_through_repos()
    {
        var portfolio = Repository.PathOf("tests/CounterpartyRisk.Cli.Tests/Files/portfolio");
        string[] names = ["exposures", "receivables", "loans"];
        var tables = names.SelectMany(name => new[] { "--table", $"{name}={Path.Join(portfolio, $"{name}.csv")}" });
        string[] diff = ["diff", "counterparty-default@2019.1", "counterparty-default@2027.1"];
        var json = Cprisk.Run([.. diff, "--as-of", "2026-12-31", "--format", "json", .. tables]).ShouldSucceed().Json;

        // Both figures were computed by a separate implementation in 50-digit decimals.
        var (old, @new) = (Scr("old"), Scr("new"));
        (Math.Round(old, 2), Math.Round(@new, 2)).ShouldBe((10_658_118.17m, 7_571_851.64m));
        var bridge = json.GetProperty("bridge");
        var steps = bridge.GetProperty("steps").EnumerateArray().ToArray();
        var effects = steps.Select(step => step.GetProperty("effect").GetDecimal()).ToArray();
        steps[0].GetProperty("label").ToString().ShouldStartWith("Repos");
        effects[0].ShouldBe(effects.MaxBy(Math.Abs));
        (old + effects.Sum() + bridge.GetProperty("interaction").GetDecimal()).ShouldBe(@new, 1e-15m);

        decimal Scr(string side) => json.GetProperty(side).GetProperty("outputs").GetProperty("scr").GetDecimal();
    }

    [Fact]
    public void Two_folders_show_a_change_under_the_same_version_and_need_a_rulebook_for_inputs()
    {
        using TempFolder before = new(), after = new();
        string[] diff = ["diff", before.CopyRules(), after.CopyRules()];
        after.Edit("rules/aggregation/2016.1.yaml", "value: 1.5,", "value: 2,");
        var text = Cprisk.Run(diff).ShouldSucceed().Out;
        text.ShouldContain("aggregation@2016.1 has changed, but its version has not");
        text.ShouldContain("- value: 1.5\n    + value: 2\n");

        // With 1.5 the root of 1 + 6 + 16 is 4.80; with 2 the charges simply add up.
        string[] inputs = ["--set", "scr_type1=1", "--set", "scr_type2=4"];
        Cprisk.Run([.. diff, .. inputs]).ShouldBeRefused("--rulebook");
        Cprisk.Run([.. diff, .. inputs, "--rulebook", "aggregation"]).ShouldSucceed().Out
            .ShouldMatch(@"Old +4\.80\n +aggregation\.cross_term +\+0\.20\n +New +5\.00");
    }

    [Fact]
    public void A_rulebook_does_not_differ_from_itself() =>
        Cprisk.Run("diff", "type1", "type1").ShouldSucceed().Out.ShouldContain("No rule has changed.");

    [Fact]
    public void A_folder_is_not_compared_with_a_rulebook() =>
        Cprisk.Run("diff", Repository.PathOf("rules"), "type1").ShouldBeRefused("two rules folders");
}
