using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Validation.Diff;

namespace CounterpartyRisk.Cli.Pages;

/// <summary>
/// One change on the page of a diff: why it was made, its effect, its rules, and the cases that pin it.
/// </summary>
internal static class ChangeCard
{
    private const int MaxCases = 10;

    public static Markup Of(PinnedChanges group, Bridge? bridge)
    {
        var first = group.Changes[0];
        var sources = group.Changes.Select(change => change.Source).OfType<string>().Distinct().ToArray();
        var rules = Prose.Table(Prose.Headings("Rule", "Old", "New"), Markup.Each(group.Changes, Row));
        return $"""
            <div class="card exhibit"><h3>{first.Label ?? first.FullName}</h3>
            {Markup.If(sources.Length > 0, $"<p><strong>Source:</strong> {string.Join("; ", sources)}</p>")}
            {Markup.If(first.Label is null, $"<p>No reason is given: the rule has no <code>change</code> text.</p>")}
            {Markup.With(bridge, known => Effect(known, first))}{rules}{Pins(group)}</div>
            """;
    }

    public static Markup Cases(string failureHeading, IEnumerable<Pin> pins) => Prose.Table(
        Prose.Headings("Golden case", "Origin of its figures", failureHeading),
        Markup.Each(pins, pin => $"""
            <tr><th scope="row">{pin.Case.Name}{Prose.Aside(pin.Case.File.Source.RuleFile.Name)}</th>
            <td>{pin.Case.Node.TextOf("origin")}</td><td>{pin.Failure.Message}</td></tr>
            """));

    public static Markup FirstCases(string failureHeading, IReadOnlyList<Pin> pins)
    {
        var rest = pins.Count - MaxCases;
        return $"""
            {Cases(failureHeading, pins.Take(MaxCases))}
            {Markup.If(rest > 0, $"<p>The same holds for {Phrases.Count(rest, "other case")}.</p>")}
            """;
    }

    private static Markup Effect(Bridge bridge, Change change) =>
        Markup.With(bridge.Steps.FirstOrDefault(step => step.Changes.Contains(change)), step =>
        {
            var isShared = step.Label != (change.Label ?? change.FullName);
            var partners = Markup.If(isShared, $", as one line of the bridge: {step.Label}");
            return $"<p><strong>Effect:</strong> {DiffPage.Signed(step.Effect)} on {bridge.Title}{partners}</p>";
        });

    private static Markup Row(Change change) => $"""
        <tr><th scope="row"><code>{change.FullName}</code>{Prose.Aside(Phrases.Keyword(change.Kind))}</th>
        <td>{Lines(change.Details.Select(detail => (detail.Key, detail.Old)))}</td>
        <td>{Lines(change.Details.Select(detail => (detail.Key, detail.New)))}</td></tr>
        """;

    private static Markup Lines(IEnumerable<(string Key, string? Text)> lines) => Markup.Each(
        lines.Where(line => line.Text is not null),
        line => $"<div><code>{line.Key}: {line.Text}</code></div>");

    private static Markup Pins(PinnedChanges group)
    {
        if (group.Pins is not { } pins)
        {
            return Prose.Notice(Severity.Note, "Not tested", $"This change cannot be taken back on its own.");
        }

        if (pins.IsEmpty)
        {
            return Prose.Notice(Severity.Warning, "Not pinned", $"No golden case fails without this change.");
        }

        var heading = group.NeededOthers ? "Without all changes to its rulebook" : "Without this change";
        return FirstCases(heading, pins);
    }
}
