using System.Text.RegularExpressions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Tests.Language;

/// <summary>
/// Runs the *.cases files. A case starts with "=== name" and the body of the rulebook 'sample'. Then come further
/// rulebooks, as "--- rulebook id [version from]"; a user's copies of them, as "--- copy id"; the inputs, as "--- given
/// [reference] [date]"; and "--- expect" with the lines of the outcome.
/// </summary>
public partial class RulebookCases
{
    private static readonly Dictionary<string, string> Cases = new(
        from file in Directory.GetFiles(Repository.PathOf("tests/CounterpartyRisk.Engine.Tests/Language"), "*.cases")
        from text in CaseStart().Split(File.ReadAllText(file)).Skip(1)
        let parts = text.Split('\n', 2)
        select KeyValuePair.Create($"{Path.GetFileNameWithoutExtension(file)}: {parts[0]}", parts[1]));

    public static TheoryData<string> Names => [.. Cases.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_rulebook_gives_its_outcome_whether_or_not_its_tables_stream(string name)
    {
        var parts = PartStart().Split("rulebook sample\n" + Cases[name]).Select(part => part.Split('\n', 2))
            .Select(part => new Part(part[0].Split(' '), part[1])).ToLookup(part => part.Head[0]);
        var expected = parts["expect"].Single().Body.TrimEnd().Split('\n');
        foreach (var holdsAllRows in new[] { false, true })
        {
            var actual = Outcome(parts, parts["given"].SingleOrDefault(new Part(["given"], "")), holdsAllRows);

            // The two lines under a diagnostic need to be given only where they are the point.
            var shown = expected.Any(line => Excerpt().IsMatch(line))
                ? actual
                : actual.Where(line => !Excerpt().IsMatch(line));
            string.Join('\n', shown).ShouldBe(string.Join('\n', expected));
        }
    }

    private static string[] Outcome(ILookup<string, Part> parts, Part given, bool holdsAllRows)
    {
        try
        {
            var library = Library(parts["copy"]).WithFallback(Library(parts["rulebook"]));
            var date = given.Head.Skip(1).FirstOrDefault(word => char.IsDigit(word[0]));
            var reference = given.Head.Skip(1).FirstOrDefault(word => word != date) ?? "sample";
            var rulebook = library.Get(
                reference, date is null ? null : DateOnly.Parse(date, CultureInfo.InvariantCulture));
            var root = YamlReader
                .Read(new SourceFile("given", given.Body is "" ? "{}" : given.Body), Limits.Default, [])
                .ShouldNotBeNull();
            var options = new RunOptions
            {
                Tables = [.. root.Scalars("show").Select(table => table.Text)],
                HoldsAllRows = holdsAllRows,
            };
            var result = rulebook.Run(Inputs(root), options);
            return
            [
                .. result.Outputs.Select(output => $"{output.Key} = {output.Value}".TrimEnd()),
                .. result.Tables.Values.SelectMany(Lines),
                .. result.Findings.Select(finding => finding.ToString()),
            ];
        }
        catch (RulebookException e)
        {
            return e.Message.Split('\n');
        }
    }

    private static RulebookLibrary Library(IEnumerable<Part> parts) =>
        parts.Aggregate(RulebookLibrary.FromFiles([], null), (others, part) => others.With(Source(part), out _));

    private static IEnumerable<string> Lines(ResultTable table) =>
        [$"{table.Name}: {string.Join(',', table.Columns)}", .. table.Rows.Select(row => string.Join(',', row))];

    private static SourceFile Source(Part part) => part.Head is [_, var id, var version, var from]
        ? new(id, Sample.Text(part.Body, id, version, from))
        : new(part.Head[1], Sample.Text(part.Body, part.Head[1]));

    private static RunInputs Inputs(YamlNode root) =>
        root.Pairs.Aggregate(new RunInputs(), (inputs, pair) => pair switch
        {
            ({ Text: "show" }, _) => inputs,
            ({ Text: ['$', .. var parameter] }, YamlScalar value) => inputs.SetParameter(parameter, value.Text),
            (_, YamlScalar value) => inputs.Set(pair.Key.Text, value.Text),
            _ => inputs.SetTable(pair.Key.Text, TableSource.From(
                pair.Value.Items.Select(
                    row => row.Pairs.ToDictionary(cell => cell.Key.Text, cell => row.TextOf(cell.Key.Text))))),
        });

    [GeneratedRegex("^=== ", RegexOptions.Multiline)]
    private static partial Regex CaseStart();

    [GeneratedRegex("^--- ", RegexOptions.Multiline)]
    private static partial Regex PartStart();

    [GeneratedRegex(@"^[ \d]{5} \| ")]
    private static partial Regex Excerpt();

    private sealed record Part(string[] Head, string Body);
}
