using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Validation.Diff;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Pages;

/// <summary>
/// Two versions on the present inputs, from the earlier to the later: the bridge, the outputs, and the rules that
/// changed.
/// </summary>
internal static class ComparisonPanel
{
    public static Reply Of(Calculation calculation)
    {
        var own = calculation.Rulebook;
        var other = calculation.Drafts.Library.Get($"{own.Id}@{calculation.State.Against}", calculation.AsOf);
        if (own.Version == other.Version)
        {
            return Reply.Showing(
                "comparison",
                Prose.Notice(Severity.Note, "No comparison", $"The page already shows version {own.Version}."));
        }

        var (old, @new) = own.EffectiveFrom < other.EffectiveFrom ? (own, other) : (other, own);
        var comparison = Comparison.Of(old, @new);
        var impact = Impact.Of(comparison, old, @new, calculation.Inputs, calculation.Request.Cancellation);
        var (shown, unseen) = old == own ? (impact.Old, impact.New) : (impact.New, impact.Old);
        var findings = ShownRun.Findings(unseen.Findings.Where(finding => finding != other.OutOfForce)
            .ExceptBy(shown.Findings.Select(finding => $"{finding}"), finding => $"{finding}"));
        var changes = Prose.Table(
            Prose.Headings("Rule", old.Version, @new.Version), Markup.Each(comparison.Changes, Row));
        return Reply.Showing("comparison", $"""
            <div class="card"><h2>From version {old.Version} to {@new.Version}, on these inputs</h2>
            {ShownRun.Caveats(Caveat.Of(other))}
            {SideBySide.Of("comparison", impact, old.Version, @new.Version)}
            {Markup.With(impact.Bridge, bridge => Bridge(bridge, old.Version, @new.Version))}
            {Markup.If(!findings.IsEmpty, $"<h3>Findings of {other.Version} only</h3>{findings}")}
            {Prose.Fold("changes", $"Changes to the rules <small>{comparison.Changes.Length}</small>", changes)}</div>
            """);
    }

    private static Markup Bridge(Bridge bridge, string oldVersion, string newVersion)
    {
        var steps = bridge.Steps.ToLookup(step => step.Effect.Code != 0);
        var idle = string.Join("; ", steps[false].Select(step => step.Label));
        ChartEntry[] interaction = bridge.Interaction.Code == 0
            ? []
            : [new("Interaction between the changes", bridge.Interaction)];
        ChartEntry[] entries =
        [
            new($"Version {oldVersion}", bridge.Old, Movement.Total),
            .. steps[true].Select(step => new ChartEntry(step.Label, step.Effect)),
            .. interaction,
            new($"Version {newVersion}", bridge.New, Movement.Total),
        ];
        return $"""
            <h3>{bridge.Title}, change by change</h3>{Waterfall.Sideways(entries, Figure)}
            {Markup.If(steps[false].Any(), $"""<p class="help">No effect on these inputs: {idle}.</p>""")}
            """;
    }

    private static Markup Figure(ChartEntry entry) =>
        entry.Movement == Movement.Total ? Figures.Plain(entry.Value) : SideBySide.Signed(entry.Value);

    private static Markup Row(Change change)
    {
        return $"""
            <tr><th scope="row"><code>{change.FullName}</code>{Prose.Aside(change.Label ?? change.Source)}</th>
            <td>{Side(detail => detail.Old)}</td><td>{Side(detail => detail.New)}</td></tr>
            """;

        Markup Side(Func<Detail, string?> side) =>
            Markup.Each(
                change.Details,
                detail => Markup.With(side(detail), text => $"<div><code>{detail.Key}: {text}</code></div>"));
    }
}
