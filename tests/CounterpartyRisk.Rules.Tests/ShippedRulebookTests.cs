using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Rules.Tests;

public class ShippedRulebookTests
{
    private static readonly RulebookLibrary Library = ShippedRules.Library;

    public static TheoryData<string> Ids => [.. Library.Ids];

    [Fact]
    public void The_package_holds_every_file_of_the_rules_folder() =>
        Library.Ids.SelectMany(id => Library.FilesOf(id)).Select(file => file.Name)
            .ShouldBe(RuleFile.InFolder(Repository.PathOf("rules")).Select(file => file.Name), ignoreOrder: true);

    [Fact]
    public void Every_version_checks_on_every_date() => Library.Check().ShouldBeEmpty();

    [Theory]
    [MemberData(nameof(Ids))]
    public void A_rulebook_points_an_editor_to_the_schema_and_gives_each_step_a_title_and_a_source(string id)
    {
        foreach (var version in Library.HistoryOf(id).Versions)
        {
            version.File.Text.ShouldStartWith("# yaml-language-server: $schema=../../schemas/rulebook.schema.json\n");
            version.Description.ShouldNotBeNullOrEmpty();
            version.Entries.Where(entry => entry.Section is Section.Steps or Section.Parameters)
                .Where(entry => entry.Notes.Title is null || entry.Notes.Source is null)
                .Select(entry => entry.Name).ShouldBeEmpty();
        }
    }

    [Theory]
    [MemberData(nameof(Ids))]
    public void An_example_gives_the_same_record_in_every_culture(string id)
    {
        var records = ((string[])["en-US", "de-DE", "tr-TR"]).Select(culture => InCulture(culture, () =>
        {
            // A fresh library, so that the rulebooks are parsed in this culture too.
            var library = RulebookLibrary.FromFolder(Repository.PathOf("rules"));
            var example = InputFile.ExampleOf(library, id).ShouldNotBeNull();
            var rulebook = library.Get(id, example.AsOf);
            var options = new RunOptions
            {
                HashInputs = true,
                Tables = [.. rulebook.Tables.Select(table => table.Name)],
            };
            var result = rulebook.Run(example.For(rulebook), options);
            result.HasErrors.ShouldBeFalse();
            return result.ToJson() + string.Join(' ', result.Outputs.Values.Select(value => value.ToDisplayString()));
        }));
        records.Distinct().ShouldHaveSingleItem();
    }

    private static string InCulture(string name, Func<string> work)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(name);
        try
        {
            return work();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }
}
