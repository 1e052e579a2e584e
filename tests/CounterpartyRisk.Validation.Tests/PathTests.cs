using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Validation.Tests;

/// <summary>
/// The fallback has the same id with another figure, so a case passes only on the rulebook that was meant.
/// </summary>
public sealed class PathTests : IDisposable
{
    private const string Own = "steps: { x: 1 }\noutputs: [x]";

    private static readonly RulebookLibrary Fallback = RulebookLibrary.FromText(
        TestRulesFolder.Text("one", "steps: { x: 2 }\noutputs: [x]"));

    private readonly TestRulesFolder rules = new TestRulesFolder()
        .Rulebook("one", Own)
        .Golden("one", ["expect: { x: 1 }"]);

    public PathTests()
    {
        rules.Folder.Write("alone/draft.yaml", TestRulesFolder.Text("one", Own));
        rules.Folder.Write("alone/inputs.yaml", "a: [");
        File.Copy(rules.Folder.PathOf("rules/one/cases.golden.yaml"), rules.Folder.PathOf("alone/cases.golden.yaml"));
    }

    public void Dispose() => rules.Dispose();

    [Theory]
    [InlineData("rules")]
    [InlineData("rules/one")]
    [InlineData("rules/one/")]
    [InlineData("rules/one/1.yaml")]
    [InlineData("rules/one/cases.golden.yaml")]
    [InlineData("alone")]
    [InlineData("alone/draft.yaml")]
    [InlineData("alone/cases.golden.yaml")]
    public void Every_kind_of_path_finds_the_case_and_its_own_rulebook(string path) => Run(path).ShouldBeEmpty();

    [Theory]
    [InlineData("rules/one/1.yaml", "rules")]
    [InlineData("alone/draft.yaml", "alone/cases.golden.yaml")]
    public void An_id_that_is_not_there_falls_back(string rulebook, string path)
    {
        File.Delete(rules.Folder.PathOf(rulebook));
        Run(path).ShouldHaveSingleItem().Message.ShouldContain("actual 2");
    }

    [Theory]
    [InlineData("alone/draft.yaml", "alone/cases.golden.yaml")]
    [InlineData("rules/one/1.yaml", "rules/one/cases.golden.yaml")]
    public void A_rulebook_that_is_not_even_YAML_does_not_fall_back(string rulebook, string path)
    {
        rules.Folder.Edit(rulebook, "[x]", "[x");
        Should.Throw<RulebookException>(() => Run(path)).Diagnostics[0].Code.ShouldBe("CR1002");
    }

    [Fact]
    public void Two_files_with_one_version_are_refused()
    {
        rules.Folder.Write("alone/copy.yaml", TestRulesFolder.Text("one", Own));
        Should.Throw<RulebookException>(() => Run("alone/cases.golden.yaml")).Message.ShouldContain("is also one@1");
    }

    [Fact]
    public void The_folder_above_a_rules_folder_is_refused() =>
        Should.Throw<RulebookException>(() => Run(".")).Message.ShouldContain("too deep");

    [Fact]
    public void A_golden_file_with_an_unknown_rulebook_is_refused_at_that_line()
    {
        var path = rules.Folder.Write(
            "a.golden.yaml", "format: 1\nrulebook: absent\ncases: [{ name: A, expect: { total: 1 } }]");

        Should.Throw<RulebookException>(() => GoldenSuite.Load(path, Fallback)).Diagnostics
            .ShouldHaveSingleItem()
            .ToString()
            .ShouldContain("a.golden.yaml:2:11: error CR1007: there is no rulebook 'absent'.");
    }

    private IReadOnlyList<Diagnostic> Run(string path)
    {
        var suite = GoldenSuite.Load(rules.Folder.PathOf(path), Fallback);
        return suite.Run(suite.Names.ShouldHaveSingleItem());
    }
}
