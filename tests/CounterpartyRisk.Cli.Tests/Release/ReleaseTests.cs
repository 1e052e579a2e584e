using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation;

namespace CounterpartyRisk.Cli.Tests.Release;

/// <summary>What was written against release 1.0.0, or stored with it, keeps working.</summary>
public class ReleaseTests
{
    [Theory]
    [InlineData("CounterpartyRisk.Engine")]
    [InlineData("CounterpartyRisk.Data")]
    [InlineData("CounterpartyRisk.Rules")]
    [InlineData("CounterpartyRisk.Validation")]
    public void Every_released_public_member_is_still_there(string package)
    {
        var today = File.ReadAllLines(Repository.PathOf($"src/{package}/PublicAPI.Shipped.txt"));
        File.ReadAllLines(Release1.PathOf($"api/{package}.txt")).Except(today).ShouldBeEmpty();
        File.ReadAllText(Repository.PathOf($"src/{package}/PublicAPI.Unshipped.txt")).ShouldNotContain("*REMOVED*");
    }

    [Fact]
    public void The_released_rules_pass_the_released_golden_files()
    {
        var suite = GoldenSuite.Load(Release1.Rules);
        suite.Names.SelectMany(name => suite.Run(name)).ShouldBeEmpty();
    }

    [Fact]
    public void Todays_rules_pass_the_released_golden_files_but_for_the_corrections()
    {
        using var folder = new TempFolder();
        foreach (var id in Release1.Ids)
        {
            Release1.AddCasesToTodaysRules(folder, id);
        }

        var suite = GoldenSuite.Load(folder.Path, ShippedRules.Library);
        Release1.Failures(suite, suite.Names).ShouldBeEmpty();
        Corrections.Reasons.Keys.Where(name => suite.Run(name).Count == 0).ShouldBeEmpty("These need no correction.");
    }

    [Fact]
    public void Every_shipped_rulebook_is_sound_beside_the_whole_released_folder() =>
        RulebookLibrary.FromFolder(Release1.Rules).WithFallback(ShippedRules.Library).Check().ShouldBeEmpty();

    [Theory]
    [InlineData("module-2026", "--input", "rules/counterparty-default/example/inputs.yaml")]
    [InlineData("module-2027", "--input", "rules/counterparty-default/example/inputs.yaml")]
    [InlineData("module-workbook", "--input", "inputs/portfolio.xlsx")]
    [InlineData("aggregation", "--input", "rules/aggregation/example/inputs.yaml")]
    [InlineData("collateral-crm", "--input", "rules/collateral-crm/example/inputs.yaml")]
    [InlineData("collateral-simplification", "--input", "rules/collateral-simplification/example/inputs.yaml")]
    [InlineData("type1-simplification", "--input", "rules/type1-simplification/example/inputs.yaml")]
    [InlineData("type2-ageing", "--input", "rules/type2-ageing/example/inputs.yaml")]
    [InlineData("plain", "--table", "inputs/plain.csv")]
    [InlineData("accounting", "--table", "inputs/accounting.csv")]
    [InlineData("german-excel", "--table", "inputs/german-excel.csv")]
    [InlineData("pasted-utf16", "--table", "inputs/pasted-utf16.txt")]
    public void Stored_inputs_give_the_stored_outputs_tables_and_findings(string name, string option, string file)
    {
        var record = Release1.Record(name);
        var path = Release1.PathOf(file);
        string[] input = [option, option == "--table" ? $"receivables={path}" : path];
        string[] date = record.AsOf is { } asOf ? ["--as-of", asOf] : [];
        var shown = record.Tables.SelectMany(table => new[] { "--show", table });

        var run = Cprisk.Run(["run", record.Rulebook, .. input, .. date, .. shown, "--format", "json"]);

        // A finding about a file names it as it was given, which was from the folder of the release's files.
        var folder = System.Text.Json.JsonEncodedText.Encode(Release1.PathOf("")).Value;
        record.Results().ShouldBeHeldBy(run.ShouldSucceed().Out.Replace(folder, "").Replace(@"\\", "/"));
    }
}
