using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Cli.Tests.Docs;

/// <summary>
/// The tables in docs/ that are made from the rulebooks or the engine. With UPDATE_DOCS=1, these tests rewrite them.
/// </summary>
public partial class GeneratedTableTests
{
    private static readonly RulebookLibrary Library = ShippedRules.Library;
    private static readonly Rulebook Module = Library.Get("counterparty-default", DateOnly.MaxValue);

    [Fact]
    public void The_functions_are_those_of_the_engine() =>
        ShouldHold(
            "language",
            "functions",
            ["Function", "Gives"],
            CallBinder.Signatures.Select(function => new[] { $"`{function}`", function.Help }));

    [Theory]
    [InlineData("exposures")]
    [InlineData("receivables")]
    [InlineData("loans")]
    [InlineData("inputs")]
    public void The_inputs_are_those_of_the_module(string part) => ShouldHold(
        "module",
        part,
        ["Name", "Meaning", "Takes", "If blank"],
        from field in Module.Tables.FirstOrDefault(table => table.Name == part)?.Columns ?? Module.Inputs
        select new[]
        {
            $"`{field.Name}`",
            $"{field.Title}. {field.Description}".Trim(),
            field.Choices.Count > 12 ? $"a rating from {field.Choices[0]} down" : field.Need,
            field.IsRequired ? "refused" : field.Default.IsBlank ? "allowed" : field.Default.ToDisplayString(),
        });

    [Fact]
    public void The_articles_are_those_that_the_steps_cite() => ShouldHold(
        "articles",
        "articles",
        ["Article", "Rulebook", "Steps"],
        from id in Library.Ids
        from entry in Library.HistoryOf(id).Versions.SelectMany(version => version.Entries)
        where entry.Section == Section.Steps && !OnlyPassesOn().IsMatch(entry.Node.TextOf("formula") ?? "")
        from article in Article().Matches(entry.Notes.Source ?? "")
        let number = int.Parse(article.Groups[1].Value, CultureInfo.InvariantCulture)
        group $"`{entry.Name}`" by (Number: number, Letter: article.Groups[2].Value, Id: id) into steps
        orderby steps.Key.Number, steps.Key.Letter.FirstOrDefault()
        let link = $"[{steps.Key.Id}](../rules/{steps.Key.Id})"
        select new[] { $"{steps.Key.Number}{steps.Key.Letter}", link, string.Join(", ", steps.Distinct()) });

    private static void ShouldHold(string page, string name, string[] header, IEnumerable<string[]> rows)
    {
        var path = Repository.PathOf($"docs/{page}.md");
        var marker = $"<!-- generated: {name} -->\n";
        string[][] lines = [header, [.. header.Select(_ => "---")], .. rows];
        var table = string.Concat(lines.Select(row => $"| {string.Join(" | ", row)} |\n"));
        var written = new Regex($@"(?<={Regex.Escape(marker)})(\|.*\n)*");
        if (Environment.GetEnvironmentVariable("UPDATE_DOCS") == "1")
        {
            File.WriteAllText(path, written.Replace(File.ReadAllText(path), _ => table, 1));
        }

        written.Match(File.ReadAllText(path)).Value.ShouldBe(table);
    }

    [GeneratedRegex(@"(?:^Art\.|(?<=^Art\..*) (?:and|or|to)) (\d+)([ab]?)")]
    private static partial Regex Article();

    [GeneratedRegex(@"^(\w+(\.\w+)+|Same\(\w+, \w+\)|Source\(\w+\))$")]
    private static partial Regex OnlyPassesOn();
}
