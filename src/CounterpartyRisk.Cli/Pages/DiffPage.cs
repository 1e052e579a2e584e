using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Validation.Diff;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Cli.Pages;

/// <summary>The evidence for a rule change as one page: its effect, each change, and the golden cases.</summary>
internal sealed class DiffPage(DiffResult diff)
{
    private readonly Comparison comparison = diff.Comparison;
    private readonly Impact? impact = diff.Impact;

    public void Write(Stream stream, PinFinder golden)
    {
        var groups = golden.Find();
        var changes = Markup.Each(groups, group => ChangeCard.Of(group, impact?.Bridge));

        // A shipped case holds the figure of the shipped rules, so a user's change is bound to make some fail.
        var isOwnChange = comparison.Rulebooks.Any(pair => pair.New?.Origin == Origin.Changed);
        var byKind = golden.Results.ToLookup(
            result => !result.Passed && isOwnChange && result.Case.File.Source.RuleFile.IsEmbedded);
        var (results, outdated) = (byKind[false].ToImmutableArray(), Failures(byKind[true]));
        var failures = ChangeCard.Cases("Failure", Failures(results));
        HtmlReport.WritePage(stream, $"Rule change: {diff.Title}", $"""
            <header><p class="kicker">Rule change</p><h1>{diff.Title}</h1>{Facts(groups, golden.Results)}</header>
            {Notices(results, outdated.Length)}
            {Prose.Section("effect", "Effect", impact is null ? NoInputs : Effect(impact))}
            {Prose.Section("changes", "What changed, and why", changes.IsEmpty ? NoChanges : changes)}
            {Prose.Section("failures", "Golden cases that fail on the new rules", failures)}
            {Prose.Section("shipped", "Shipped cases with another result", ShippedCases(outdated))}
            {Prose.Section("versions", "Versions and hashes", Versions())}
            """);
    }

    private static Markup NoInputs => $"<p>No inputs were given, so the effect was not computed.</p>";

    private static Markup NoChanges => $"<p>No rule has changed in a rulebook that both sides have.</p>";

    public static Markup Signed(Value change) => $"{(change.Code > 0 ? "+" : "")}{Figures.Plain(change)}";

    private static Markup Facts(ImmutableArray<PinnedChanges> groups, ImmutableArray<CaseResult> results) => $"""
        <dl class="facts"><div><dt>Changes</dt><dd>{groups.Length}</dd></div>
        <div><dt>Pinned by a golden case</dt><dd>{groups.Count(group => group.Pins is [_, ..])}</dd></div>
        <div><dt>Golden cases on the new rules</dt>
        <dd>{results.Count(result => result.Passed)} of {results.Length} pass</dd></div></dl>
        """;

    private static Pin[] Failures(IEnumerable<CaseResult> results) =>
        [.. results.Where(result => !result.Passed).Select(result => new Pin(result.Case, result.Failures[0]))];

    private static Markup ShippedCases(Pin[] cases) =>
        cases is [] ? Markup.None : ChangeCard.FirstCases("On the new rules", cases);

    private static Markup Effect(Impact impact)
    {
        var outputs = Prose.Table(
            $"{Prose.Headings("Output")}{Prose.NumberHeadings("Old", "New", "Difference")}",
            Markup.Each(impact.Outputs, output => $"""
                <tr><th scope="row">{output.Title}</th><td class="number">{Figures.Plain(output.Old ?? default)}</td>
                <td class="number">{Figures.Plain(output.New ?? default)}</td>
                <td class="number">{Signed(output.Difference)}</td></tr>
                """));
        var findings = Markup.Each(
            impact.FindingsBySide(), side => $"<h3>{side.Heading}</h3>{ShownRun.Findings(side.Findings)}");
        return $"{Markup.With(impact.Bridge, Bridge)}<h3>All outputs</h3>{outputs}{findings}";
    }

    private static Markup Bridge(Bridge bridge)
    {
        var steps = bridge.Steps.Select(step => new ChartEntry(step.Label, step.Effect))
            .Append(new("Interaction between the changes", bridge.Interaction))
            .Where(step => step.Value.Code != 0);
        var bars = Waterfall.Sideways(
            [new("Old rules", bridge.Old, Movement.Total), .. steps, new("New rules", bridge.New, Movement.Total)],
            bar => bar.Movement == Movement.Total ? Figures.Plain(bar.Value) : Signed(bar.Value));
        return $"<h3>{bridge.Title}</h3>{bars}";
    }

    private static Markup Version(Definition? version) => version is null ? (Markup)$"<td>None</td>" : $"""
        <td>{version.Version}, in force from {Figures.Plain(version.EffectiveFrom)}{Prose.Aside($"{version.Origin}")}
        <div class="hash"><code>{version.Sha256}</code></div></td>
        """;

    private Markup Notices(ImmutableArray<CaseResult> results, int outdated)
    {
        var failed = results.Count(result => !result.Passed);
        var unversioned = comparison.Unversioned;
        (bool Applies, Severity Severity, string Label, string Text)[] notices =
        [
            (diff.IsExample, Severity.Note, "Illustrative", "These figures rest on sample inputs."),
            (diff.HasErrors, Severity.Error, "Not to be used", "A check failed. See the findings below."),
            (failed > 0, Severity.Error, "Tests fail", $"The new rules fail {Phrases.Count(failed, "golden case")}."),
            (outdated > 0, Severity.Warning, "Shipped cases",
                $"The new rules change the result of {Phrases.Count(outdated, "shipped golden case")}."),
            (unversioned.Count > 0, Severity.Warning, "Same version",
                $"The rules of {Caveat.Names(unversioned)} have changed, but the version has not."),
        ];
        var shown = Markup.Each(
            notices.Where(notice => notice.Applies),
            notice => Prose.Notice(notice.Severity, notice.Label, $"{notice.Text}"));
        return $"{shown}{ShownRun.Caveats(comparison.Caveats(impact))}";
    }

    private Markup Versions()
    {
        var rulebooks = Prose.Table(
            Prose.Headings("Rulebook", "Old", "New"),
            Markup.Each(comparison.Rulebooks.Where(pair => pair.Differs), pair => $"""
                <tr><th scope="row">{pair.Id}</th>{Version(pair.Old)}{Version(pair.New)}</tr>
                """));
        var inputs = Markup.With(
            impact, run => $"""<p class="hash">The inputs: <code>{run.New.InputsSha256}</code></p>""");
        return $"{rulebooks}{inputs}<p>The engine: {RecordWriter.EngineVersion}</p>";
    }
}
