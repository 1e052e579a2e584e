using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Cli.Tests.Docs;

public partial class GeneratedTableTests
{
    [Fact]
    public void The_map_has_every_use_of_one_rulebook_by_another() => ShouldHold(
        "rulebooks",
        "uses",
        ["Rulebook", "What it gives", "Uses", "Used by"],
        from history in Library.ByTopic().SelectMany(topic => topic)
        let latest = history.Versions[^1]
        let users = Library.Ids.Where(other => UsedBy(other).Contains(latest.Id))
        select new[]
        {
            $"[{latest.Id}](../rules/{latest.Id})",
            latest.Title,
            Listed(UsedBy(latest.Id)),
            Listed(users),
        });

    [Fact]
    public void The_findings_are_those_that_the_module_can_give() => ShouldHold(
        "module",
        "findings",
        ["Code", "Severity", "Message"],
        from id in WithAllItUses(Module.Id).Distinct()
        from check in EntriesOf(id, Section.Checks).DistinctBy(check => check.Name)
        let severity = check.Node.TextOf("severity") ?? "error"
        where severity != "refuse"
        orderby check.Name
        select new[] { $"`{check.Name}`", severity, check.Node.TextOf("message")!.Trim() });

    private static IEnumerable<Entry> EntriesOf(string id, Section section) =>
        Library.HistoryOf(id).Versions.SelectMany(version => version.Entries).Where(entry => entry.Section == section);

    private static IEnumerable<string> UsedBy(string id) => EntriesOf(id, Section.Steps)
        .Select(step => step.Node.TextOf("use")?.Split('@')[0])
        .OfType<string>()
        .Distinct();

    private static IEnumerable<string> WithAllItUses(string id) => [id, .. UsedBy(id).SelectMany(WithAllItUses)];

    private static string Listed(IEnumerable<string> ids) => string.Join(", ", ids.Select(id => $"`{id}`"));
}
