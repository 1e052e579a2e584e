namespace CounterpartyRisk.Cli.Tests;

/// <summary>Sources on the command line, with the export that is shipped as an example.</summary>
public sealed class SourceTests : IDisposable
{
    private const string Module = "counterparty-default";

    // Overdue from intermediaries: 120,000 + 50,000 x 1.07 at 90%. The rest: 80,000 + 300,000 + 100,000 x 1.07 at 15%.
    private const decimal Scr = (173_500 * 0.9m) + (487_000 * 0.15m);

    private readonly TempFolder folder = new();
    private readonly string input;

    public SourceTests()
    {
        input = folder.Write("own-export.yaml", Example("own-export.yaml"));
        folder.Write("debtors.csv", Example("debtors.csv"));
    }

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_example_runs_without_a_finding_and_its_record_fits_the_schema()
    {
        var run = Cprisk.Run("run", Module, "--input", input, "--format", "json").ShouldSucceed();

        (run.Output("scr"), run.Json.GetProperty("findings").GetArrayLength()).ShouldBe((Scr, 0));
        run.Json.GetProperty("sources")[0].GetProperty("rows_read").GetInt32().ShouldBe(5);
        var record = Engine.Yaml.YamlReader.Read(new("record", run.Out), Engine.Limits.Default, []).ShouldNotBeNull();
        new Engine.Yaml.DocumentSchema("result").Validate(record).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("80.000,00", "80.000,50", "a difference of 0.50")]
    [InlineData("Vallon Transport;POL;14.12.2026;100.000,00;D;CHF\n", "", "a difference of -107,000.00")]
    public void A_changed_amount_or_a_deleted_row_is_caught(string before, string after, string message)
    {
        folder.Edit("debtors.csv", before, after);

        Cprisk.Run("run", Module, "--input", input).ShouldBeRefused("CR4606", message);
    }

    [Fact]
    public void Every_command_that_takes_inputs_takes_sources()
    {
        var page = folder.PathOf("report.html");

        Cprisk.Run("explain", Module, "scr_type2", "--input", input).ShouldSucceed().Out.ShouldContain("229,200.00");
        Cprisk.Run("diff", $"{Module}@2019.1", $"{Module}@2027.1", "--input", input).ShouldSucceed();
        Cprisk.Run("report", Module, "--input", input, "--out", page).ShouldSucceed();
        File.ReadAllText(page).ShouldContain("229,200.00");
        Cprisk.Run("run", Module, "--input", input, "--out", folder.PathOf("debtors.csv"))
            .ShouldBeRefused("is an input");
    }

    [Fact]
    public void A_golden_case_takes_sources()
    {
        var inputs = Example("own-export.yaml").Split("inputs:\n")[1].Split('\n').Select(line => $"    {line}");
        var cases = folder.Write("own.golden.yaml", $$"""
            format: 2
            rulebook: {{Module}}
            cases:
              - name: An export is read by its source
                origin: 90% of 173,500 and 15% of 487,000
                as_of: 2026-12-31
                expect: { scr: 229200 }
                inputs:
            {{string.Join('\n', inputs)}}
            """);

        Cprisk.Run("test", cases).ShouldSucceed();
        folder.Edit("debtors.csv", "80.000,00", "81.000,00");
        Cprisk.Run("test", cases).Exit.ShouldBe(1);
    }

    [Fact]
    public void The_example_of_a_rulebook_names_only_files_in_its_own_folder()
    {
        folder.CopyRules();
        var outside = Example("own-export.yaml").Replace("debtors", "../../../debtors");
        folder.Write($"rules/{Module}/example/inputs.yaml", outside);

        Cprisk.Run("run", Module, "--example", "--rules", folder.PathOf("rules")).ShouldBeRefused("cannot be reached");
    }

    [Fact]
    public void A_draft_whose_open_points_are_settled_gives_the_figure()
    {
        var draft = folder.Write("q4/draft.yaml", "");
        string[] map = ["map", Module, "--table", $"receivables={folder.PathOf("debtors.csv")}", "--out", draft];

        Cprisk.Run([.. map, "--as-of", "2026-12-31", "--map", "category=Class"]).ShouldSucceed()
            .Out.ShouldContain("settle the 5 points marked TODO");
        Cprisk.Run("run", Module, "--input", draft).ShouldBeRefused("'BRK' is still open");
        string[] answers = ["BRK: intermediary", "POL: policyholder", "due_date: Due", "CHF: 1.07", "gross: 660500"];
        foreach (var answer in answers)
        {
            folder.Edit("q4/draft.yaml", $"{answer.Split(' ')[0]} TODO", answer);
        }

        Cprisk.Run("run", Module, "--input", draft, "--format", "json").ShouldSucceed().Output("scr").ShouldBe(Scr);
        Cprisk.Run(map).ShouldBeRefused("exists already");
    }

    private static string Example(string name) =>
        File.ReadAllText(Repository.PathOf($"rules/{Module}/example/{name}")).ReplaceLineEndings("\n");
}
