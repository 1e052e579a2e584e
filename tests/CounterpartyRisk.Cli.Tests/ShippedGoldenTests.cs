namespace CounterpartyRisk.Cli.Tests;

public sealed class ShippedGoldenTests
{
    [Theory]
    [InlineData("collateral-simplification", "value: 0.85", "value: 0.86")]
    [InlineData("type2-ageing", "value: 90%", "value: 91%")]
    [InlineData("aggregation", "value: 1.5,", "value: 1.6,")]
    public void A_figure_changed_in_a_copy_of_the_rules_changes_the_result_and_fails_named_cases(
        string id, string from, string to)
    {
        using var folder = new TempFolder();
        var rules = folder.CopyRules();
        var before = Outputs();
        folder.Edit($"rules/{id}/2016.1.yaml", from, to);
        Outputs().ShouldNotBe(before);

        var run = Cprisk.Run("test", rules);
        run.Exit.ShouldBe(1, run.Error);
        var named = run.Out.Split('\n')
            .Where(line => line.StartsWith("FAIL  ", StringComparison.Ordinal))
            .Select(line => line[6..]);
        var cases = string.Concat(Directory.GetFiles(Path.Join(rules, id), "*.golden.yaml").Select(File.ReadAllText));
        named.ShouldContain(name => cases.Contains(name));

        string Outputs() =>
            Cprisk.Run("run", id, "--example", "--rules", rules, "--format", "json").ShouldSucceed().Json
                .GetProperty("outputs")
                .ToString();
    }
}
