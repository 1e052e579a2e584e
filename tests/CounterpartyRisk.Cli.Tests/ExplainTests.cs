using System.Text.RegularExpressions;

namespace CounterpartyRisk.Cli.Tests;

public sealed partial class ExplainTests
{
    private static readonly string[] Charges = ["--set", "scr_type1=300", "--set", "scr_type2=400"];

    [Fact]
    public void A_figure_is_shown_with_its_formula_its_values_and_where_each_comes_from()
    {
        var run = Cprisk.Run(["explain", "aggregation", "scr", .. Charges, "--param", "cross_term=0"]).ShouldSucceed();

        // Without the cross term it is the triangle of 3, 4 and 5.
        LineNumber().Replace(run.Out, "PLACE").ShouldEndWith("""
            What-if: aggregation.cross_term is set to 0.

            scr = 500.00  SCR for counterparty default risk  (Art. 189(1), PLACE)
            │  = Sqrt(scr_type1 ** 2 + cross_term * scr_type1 * scr_type2 + scr_type2 ** 2)
            │  = Sqrt(300.00 ** 2 + 0 * 300.00 * 400.00 + 400.00 ** 2)
            ├─ scr_type1 = 300.00  Type 1 charge  (input)
            ├─ cross_term = 0  Weight of the cross term  WHAT-IF  (parameter, Art. 189(1), PLACE)
            └─ scr_type2 = 400.00  Type 2 charge  (input)

            """);
    }

    [Fact]
    public void The_name_after_the_mark_of_a_closed_figure_opens_it()
    {
        var run = Cprisk.Run("explain", "counterparty-default", "total_lgd", "--example", "--depth", "1")
            .ShouldSucceed();
        var address = run.Out.Split("[+] ")[1].Split('\n')[0].Split(' ');

        run.Out.ShouldContain("more rows = ");
        Cprisk.Run(["explain", "counterparty-default", .. address, "--example"]).ShouldSucceed()
            .Out.ShouldContain("= Max(Sum(names, lgd - set_off), 0)");
    }

    [Fact]
    public void One_row_is_followed_through_the_rulebooks_used_down_to_the_table_and_the_example_input()
    {
        string[] explain = ["explain", "counterparty-default", "exposures.pd", "--example"];
        var text = Cprisk.Run([.. explain, "--row", "granary mutual re"]).ShouldSucceed().Out;

        // Art. 199(3): 168% is 18/25 of the way from 150% (0.1%) to 175% (0.05%).
        text.ShouldContain("exposures.pd = 0.064%  [exposures row 5: Granary Mutual Re]");
        text.ShouldContain("= Interpolate(unrated_insurers, pd, 168%)");
        text.ShouldContain("(example input, rules/counterparty-default/example/exposures.csv:6)");
        text.Split('\n').ShouldAllBe(line => line.Length <= 120);
    }

    [Fact]
    public void Json_has_the_tree_with_all_digits_and_the_record_of_the_run()
    {
        string[] explain = ["explain", "aggregation", "diversification", .. Charges];
        var json = Cprisk.Run([.. explain, "--depth", "1", "--format", "json"]).ShouldSucceed().Json;

        var scr = json.GetProperty("explanation").GetProperty("parts")[1];
        (scr.GetProperty("name").GetString(), scr.GetProperty("expansion").GetString()).ShouldBe(("scr", "closed"));
        scr.GetProperty("value")
            .GetDecimal()
            .ShouldBe(json.GetProperty("run").GetProperty("outputs").GetProperty("scr").GetDecimal());
        json.GetProperty("example").GetBoolean().ShouldBeFalse();
    }

    [Fact]
    public void A_failed_check_is_shown_and_gives_exit_code_1()
    {
        var run = Cprisk.Run("explain", "type1-simplification", "scr", "--set", "total_lgd=100", "--set", "sigma=90");

        run.Exit.ShouldBe(1, run.Error);
        run.Out.ShouldContain("Findings\n  error");
    }

    [Fact]
    public void A_wrong_name_gets_a_suggestion_before_any_input_is_asked_for() =>
        Cprisk.Run("explain", "aggregation", "diversificaton")
            .ShouldBeRefused("CR6001", "Did you mean 'diversification'?");

    [Fact]
    public void A_depth_of_0_is_refused() =>
        Cprisk.Run("explain", "aggregation", "scr", "--example", "--depth", "0").ShouldBeRefused("from 1 to 100");

    [GeneratedRegex(@"rules/aggregation/2016\.1\.yaml:[0-9]+")]
    private static partial Regex LineNumber();
}
