using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Rules.Tests;

/// <summary>What keeps the shipped rulebooks plain to read, and their findings usable.</summary>
public partial class RulebookStyleTests
{
    private static readonly RulebookLibrary Library = ShippedRules.Library;

    private static readonly (string Id, Entry Entry)[] Entries =
    [
        .. from id in Library.Ids
           from version in Library.HistoryOf(id).Versions
           from entry in version.Entries
           select (id, entry),
    ];

    [Fact]
    public void No_step_only_hands_a_name_along()
    {
        var forwarding =
            from step in Of(Section.Steps)
            let formula = (step.Entry.Node as YamlScalar)?.Text ?? step.Entry.Node.TextOf("formula")
            where formula is not (null or "true" or "false") && OnlyAName().IsMatch(formula)
            select $"{step.Id}: {step.Entry.Name}";
        forwarding.ShouldBeEmpty();
    }

    [Fact]
    public void No_formula_compares_a_citation()
    {
        var comparing =
            from id in Library.Ids
            from version in Library.HistoryOf(id).Versions
            from match in ComparedCitation().Matches(version.File.Text)
            select $"{version.Reference}: {match.Value}";
        comparing.ShouldBeEmpty();
    }

    [Fact]
    public void The_module_declares_no_column_that_a_rulebook_below_it_has()
    {
        var columns =
            from input in Of(Section.Inputs)
            where input.Id == "counterparty-default"
            from column in input.Entry.Node["columns"]?.Pairs ?? []
            select column.Key.Text;
        columns.Distinct().ShouldBeSubsetOf(["lei", "currency", "debtor", "reference"]);
    }

    [Fact]
    public void Every_check_has_a_code_and_a_code_has_one_message()
    {
        var checks = Of(Section.Checks).ToLookup(check => check.Entry.Node.TextOf("code") ?? "");
        checks[""].Select(check => check.Id).ShouldBeEmpty();
        checks.Where(same => same.DistinctBy(check => check.Entry.Node.TextOf("message")?.Trim()).Count() > 1)
            .Select(same => same.Key).ShouldBeEmpty();
    }

    [Theory]
    [InlineData("receivables")]
    [InlineData("loans")]
    public void A_long_table_of_the_module_streams(string table)
    {
        foreach (var version in Library.HistoryOf("counterparty-default").Versions)
        {
            var module = Library.Get(version.Id, version.EffectiveFrom);
            module.Schedule.Passes.Keys.Select(streamed => streamed.Name).ShouldContain(table);
        }
    }

    [Fact]
    public void Lists_start_with_the_module_and_the_five_calculators()
    {
        var topics = Library.ByTopic().Select(topic => topic.Select(history => history.Versions[0].Id)).ToArray();
        topics[0].First().ShouldBe("counterparty-default");
        topics[1].ShouldBe(
            ["collateral-crm", "collateral-simplification", "aggregation", "type2-ageing", "type1-simplification"]);
    }

    private static IEnumerable<(string Id, Entry Entry)> Of(Section section) =>
        Entries.Where(one => one.Entry.Section == section);

    [GeneratedRegex(@"^\s*[a-z][\w.]*\s*$")]
    private static partial Regex OnlyAName();

    [GeneratedRegex(@"(Source\([\w.]+\)|\brule|_rule) *(==|!=|in |not in )|(==|!=) *'Art\.")]
    private static partial Regex ComparedCitation();
}
