using System.Xml.Linq;

namespace CounterpartyRisk.Cli.Tests;

public sealed class TestCommandTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string rulebook;
    private readonly string golden;

    public TestCommandTests()
    {
        rulebook = folder.Write("expense-loading.yaml", """
            format: 1
            id: expense-loading
            version: "2026.1"
            title: Expense loading
            effective_from: 2026-01-01
            parameters:
              rate: { value: 3%, source: Pricing policy 4.2 }
              cap: { value: 50000, type: money }
            inputs:
              premium: { type: money, min: 0 }
              waived: { type: flag, default: false }
            steps:
              loading: if(waived, 0, Min(premium * rate, cap))
            outputs: [loading]
            """);
        golden = folder.Write("cases.golden.yaml", """
            format: 1
            rulebook: expense-loading
            cases:
              - name: The cap binds on a large premium
                origin: 3% of 2,000,000 is 60,000, which is above the cap
                as_of: 2026-12-31
                inputs: { premium: 2000000 }
                expect: { loading: 50000 }
                tolerance: 0.005
            """);
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void Passing_cases_exit_with_0() =>
        Cprisk.Run("test", golden).ShouldSucceed().Out.ShouldContain("1 case: 1 passed, 0 failed.");

    [Fact]
    public void A_failure_gives_the_case_its_line_and_the_figures_in_text_and_in_JUnit()
    {
        const string Message = "loading: expected 50000, actual 50001, difference 1, tolerance 0.005.";
        folder.Edit("expense-loading.yaml", "50000", "50001");
        var run = Cprisk.Run("test", folder.Path, "--junit", folder.PathOf("out.xml"));
        run.Exit.ShouldBe(1);
        run.Out.ShouldContain($"FAIL  The cap binds on a large premium\n      {golden}:4\n      line 8: {Message}");

        var test = XDocument.Load(folder.PathOf("out.xml")).Descendants("testcase").ShouldHaveSingleItem();
        ((string?)test.Attribute("name"), (string?)test.Element("failure")?.Attribute("message"))
            .ShouldBe(("The cap binds on a large premium", Message));
    }

    [Fact]
    public void A_report_is_not_written_over_a_rulebook()
    {
        Cprisk.Run("test", golden, "--junit", rulebook).Exit.ShouldBe(2);
        File.ReadAllText(rulebook).ShouldStartWith("format: 1");
    }

    [Fact]
    public void No_cases_is_a_failure()
    {
        File.Delete(golden);
        var run = Cprisk.Run("test", folder.Path);
        run.Exit.ShouldBe(1);
        run.Error.ShouldContain("no golden cases");
    }

    [Theory]
    [InlineData("test")]
    [InlineData("check")]
    public void A_broken_rulebook_or_golden_file_or_a_wrong_path_exits_with_2(string command)
    {
        folder.Edit("expense-loading.yaml", "* rate", "* rat");
        Cprisk.Run(command, folder.Path).ShouldBeRefused("expense-loading.yaml:13", "did you mean 'rate'?");
        folder.Edit("cases.golden.yaml", "expect:", "expects:");
        Cprisk.Run(command, golden).ShouldBeRefused("cases.golden.yaml:8", "did you mean 'expect'?");
        Cprisk.Run(command, folder.PathOf("nowhere")).ShouldBeRefused("no such file or folder");
    }

    [Fact]
    public void Check_exits_with_0_on_warnings_and_with_2_on_a_case_that_does_not_fit()
    {
        folder.Edit("cases.golden.yaml", "origin:", "#");
        var warnings = Cprisk.Run("check", rulebook).ShouldSucceed().Error;
        warnings.ShouldContain("parameter 'cap' has no source");
        warnings.ShouldContain("warning CR5007");
        folder.Edit("cases.golden.yaml", "{ loading:", "{ loadng:");
        Cprisk.Run("check", rulebook).ShouldBeRefused("there is no output 'loadng'");
    }

    [Fact]
    public void Mutation_finds_the_rate_unpinned_and_prints_declarations_that_need_only_a_reason()
    {
        var run = Cprisk.Run("test", golden, "--mutate");
        run.Exit.ShouldBe(1);
        run.Out.ShouldContain($"# {rulebook}:7\n  - {{ entry: rate, change: \"3% to 3.003%\"");
        run.Out.ShouldContain($"{rulebook}:13: loading: when waived");
        run.Out.ShouldNotContain("entry: cap");

        var declarations = run.Out.Split('\n').Where(line => line.StartsWith("  - ", StringComparison.Ordinal));
        File.AppendAllLines(golden, ["", "equivalent:", .. declarations]);
        Cprisk.Run("test", golden, "--mutate").ShouldBeRefused("'reason'");
        File.WriteAllText(golden, File.ReadAllText(golden).Replace("\"\"", "Accepted"));
        Cprisk.Run("test", golden, "--mutate").ShouldSucceed().Out.ShouldContain("0 alive");
    }

    [Fact]
    public void A_snapshot_passes_until_the_rule_changes_and_is_not_written_over()
    {
        string[] record = ["snapshot", rulebook, "--set", "premium=1000", "--out", folder.PathOf("run.golden.yaml")];
        Cprisk.Run(record).ShouldSucceed();
        Cprisk.Run("test", rulebook).ShouldSucceed().Out.ShouldContain("2 cases (1 snapshot)");
        Cprisk.Run(record).ShouldBeRefused("does not exist yet");
        folder.Edit("expense-loading.yaml", "3%", "4%");
        Cprisk.Run("test", rulebook).Out.ShouldContain("loading: expected 30, actual 40");
    }

    [Fact]
    public void A_what_if_is_not_recorded() =>
        Cprisk.Run("snapshot", rulebook, "--set", "premium=1", "--param", "rate=4%").ShouldBeRefused("what-if");

    [Fact]
    public void A_snapshot_of_a_shipped_rulebook_holds_its_rows_whatever_their_text()
    {
        var names = folder.Write("names.csv", "name,lgd,pd\n\"A: \"\"B\"\", #1 \\ Å 😀\",100,0.5%\nnull,200,1%\n");
        var text = Cprisk.Run("snapshot", "type1", "--table", $"names={names}").ShouldSucceed().Out;
        text.ShouldContain("""name: "A: \"B\", #1 \\ Å 😀", lgd: 100""");
        Cprisk.Run("test", folder.Write("type1.golden.yaml", text)).ShouldSucceed();
    }
}
