using System.Text;
using System.Text.Json;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Cli.Tests;

public sealed class RunTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Text_gives_the_headline_then_steps_with_articles_then_rows_then_findings() =>
        Cprisk.Run("run", "type2-ageing", "--example").ShouldSucceed().Out.ShouldMatch(
            @"(?s)Illustrative.*Type 2 charge +1,500,000\.00.*LGD of current debts +2,800,000\.00 +After Art\. 202"
            + @".*intermediary.*765,000\.00 +\*.*Findings");

    [Fact]
    public void A_failed_check_gives_exit_code_1_and_marks_the_figure()
    {
        var run = Cprisk.Run("run", "type1-simplification", "--set", "total_lgd=200", "--set", "sigma=41");
        run.Exit.ShouldBe(1);
        run.Out.ShouldMatch("(?s)must not be used.*Steps.*Use the full calculation");
    }

    [Theory]
    [InlineData("text", "What-if: aggregation.cross_term is set to 2.")]
    [InlineData("json", "\"aggregation.cross_term\": 2")]
    [InlineData("csv", "aggregation.cross_term")]
    public void A_what_if_shows_in_every_format(string format, string mark)
    {
        var run = Cprisk.Run("run", "aggregation", "--example", "--param", "cross_term=2", "--format", format)
            .ShouldSucceed();
        (run.Out + run.Error).ShouldContain(mark);
        run.Out.ShouldNotMatch("7,?959,?899");
    }

    [Fact]
    public void The_record_fits_its_schema()
    {
        var record = Cprisk.Run(
            "run counterparty-default --example --show loans --param cross_term=2 --format json".Split(' '))
            .ShouldSucceed();
        var document = YamlReader
            .Read(new SourceFile("record", record.Out), Engine.Limits.Default, [])
            .ShouldNotBeNull();
        new DocumentSchema("result").Validate(document).ShouldBeEmpty();
    }

    [Fact]
    public void The_record_is_the_same_bytes_from_any_file_with_the_same_values()
    {
        var csv = folder.Write("a.csv", "category,overdue,gross\nother,no,100.50\n");
        var json = folder.Write(
            "b.json", """{ "receivables": [{ "gross": 100.5, "overdue": false, "category": "Other" }] }""");
        Cprisk.Run("run", "type2-ageing", "--table", $"receivables={csv}", "--format", "json").ShouldSucceed().Out
            .ShouldBe(Cprisk.Run("run", "type2-ageing", "--input", json, "--format", "json").Out);
    }

    [Fact]
    public void Each_runs_a_calculator_for_every_row_with_set_values_shared()
    {
        var file = folder.Write("rows.csv", "collateral_value\n100\n200\n");
        var run = Cprisk.Run(
            "run", "collateral-simplification", "--each", file, "--set", "recognition_case=2", "--format", "json")
            .ShouldSucceed();
        run.Json.GetProperty("tables").GetProperty("rows").EnumerateArray().Select(Value).ShouldBe([75m, 150m]);

        static decimal Value(JsonElement row) => row.GetProperty("risk_adjusted_value").GetDecimal();
    }

    [Fact]
    public void Each_does_not_let_a_value_from_elsewhere_stand_in_for_a_column_of_the_file()
    {
        var file = folder.Write("rows.csv", "collateral_value,recognition_case\n100,1\n");
        Cprisk.Run("run", "collateral-simplification", "--each", file, "--set", "recognition_case=2")
            .ShouldBeRefused("recognition_case");
    }

    [Fact]
    public void Each_names_the_rows_on_which_a_check_fails()
    {
        var run = Cprisk.Run(
            "run", "type1-simplification", "--each", folder.Write("rows.csv", "total_lgd,sigma\n200,22\n200,41\n"));
        run.Exit.ShouldBe(1);
        run.Out.ShouldContain("rows.csv:3");
    }

    [Theory]
    [InlineData("collateral-simplification/2016.1.yaml", "0.85", "0.8", "--set simplified_collateral=true")]
    [InlineData("aggregation/2016.1.yaml", "value: 1.5", "value: 1.6", "--set elect_type1=false")]
    public void A_figure_changed_in_its_one_rulebook_changes_the_module(
        string file, string from, string to, string options)
    {
        var rules = folder.CopyRules();
        folder.Edit($"rules/{file}", from, to);
        string[] run = ["run", "counterparty-default", "--example", "--format", "json", .. options.Split(' ')];
        Cprisk.Run([.. run, "--rules", rules]).Output("scr").ShouldBeGreaterThan(Cprisk.Run(run).Output("scr"));
    }

    [Fact]
    public void A_file_in_a_rules_folder_uses_the_rulebooks_beside_it()
    {
        folder.CopyRules();
        folder.Edit("rules/aggregation/2016.1.yaml", "value: 1.5", "value: 2");
        var run = Cprisk.Run(
            "run", folder.PathOf("rules/counterparty-default/2019.1.yaml"), "--example", "--format", "json")
            .ShouldSucceed();
        run.Output("diversification").ShouldBe(0, 1e-15m);
    }

    [Theory]
    [InlineData("run agregation", "Did you mean 'aggregation'?")]
    [InlineData("run aggregation --set scr_type1=1", "input 'scr_type2' is not given")]
    [InlineData("run aggregation --set scr_type1=1 --set scr_type1=2", "'scr_type1' twice")]
    [InlineData("run aggregation --set scr_type1", "NAME=VALUE")]
    [InlineData("run aggregation --example --as-of 31.12.2026", "YYYY-MM-DD")]
    [InlineData("run aggregation --example --format xml", "cprisk run --help")]
    [InlineData("run aggregation --example --show nothing", "no table 'nothing'")]
    [InlineData("run collateral-simplification --example --set recognition_case=3", "one of 1 or 2")]
    [InlineData("run counterparty-default", "reporting date")]
    [InlineData("run counterparty-default --as-of 2018-12-31", "in force on 2018-12-31")]
    [InlineData("run counterparty-default --as-of 2026-12-31", "No table is given")]
    [InlineData("run counterparty-default@2030.1", "no version '2030.1'")]
    [InlineData("run nowhere.yaml", "no such file")]
    [InlineData("list --rules nowhere", "no such rules folder")]
    [InlineData("frobnicate", "cprisk --help")]
    public void A_bad_command_line_gets_its_cause_and_no_result(string line, string cause) =>
        Cprisk.Run(line.Split(' ')).ShouldBeRefused(cause);

    [Fact]
    public void Help_after_a_rulebook_lists_its_inputs_with_no_date_needed() =>
        Cprisk.Run("run", "counterparty-default", "--help").ShouldSucceed()
            .Out.ShouldMatch(@"(?s)--table exposures=FILE.*kind +required.*elect_type1 +default no");

    [Fact]
    public void The_folders_of_two_different_rulebooks_are_not_reported_as_alike() =>
        Cprisk.Run("diff", Repository.PathOf("rules/aggregation"), Repository.PathOf("rules/type1"))
            .ShouldBeRefused("no rulebook in common");

    [Fact]
    public void An_unforeseen_fault_gives_a_message_and_no_stack_trace()
    {
        using MemoryStream output = new(), error = new();
        var terminal = new Terminal(
            () => throw new NotSupportedException("Odd."), new(output), new(error, flushes: true), default);

        Tool.Run(["run", "type2-ageing", "--table", "receivables=-"], terminal).ShouldBe(ExitCode.Refused);
        Encoding.UTF8.GetString(error.ToArray()).ShouldMatch(@"^error CR9003: [^\n]*Odd\.[^\n]*\n$");
    }

    [Fact]
    public void Init_gives_a_folder_that_runs_and_never_writes_over_one()
    {
        Cprisk.Run("init", folder.Path).ShouldSucceed();
        File.Exists(folder.PathOf("schemas/rulebook.schema.json")).ShouldBeTrue();
        folder.Edit("rules/type1-simplification/2019.1.yaml", "value: 5,", "value: 4,");

        Cprisk.Run("init", folder.Path).ShouldBeRefused("already exists");
        Cprisk.Run("run", "type1-simplification", "--example", "--format", "json", "--rules", folder.PathOf("rules"))
            .Output("scr")
            .ShouldBe(88);
    }

    [Theory]
    [InlineData(false, "a\uFFFD[2Jb\n")]
    [InlineData(true, "\e[1ma\uFFFD[2Jb\e[0m\n")]
    public void The_only_escape_codes_are_our_own_and_only_in_colour(bool colour, string expected)
    {
        using var stream = new MemoryStream();
        new Screen(stream, flushes: true) { HasColour = colour }.Line("a\e[2Jb", Style.Strong);
        Encoding.UTF8.GetString(stream.ToArray()).ShouldBe(expected);
    }
}
