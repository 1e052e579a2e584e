using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>A finding's context in a live page, where each row that it names leads to that row of the inputs.</summary>
internal static class FindingLinks
{
    public static Markup Of(Finding finding)
    {
        if (finding.Items.Count == 0)
        {
            return Markup.If(finding.Context != "", Prose.Aside(finding.Context));
        }

        var atStake = finding is { Amount: { } amount, Count: > 1 } ? $", {Figures.Money(amount)} at stake" : "";
        var links = Markup.Each(finding.Items, (item, index) => $"{(index > 0 ? ", " : "")}{Link(item)}");
        var more = finding.Count - finding.Items.Count;
        string?[] origins = [finding.Source, finding.Rulebook];
        var origin = string.Concat(origins.OfType<string>().Select(part => $"; {part}"));
        return $"""
            <small>{Phrases.Count(finding.Count, "row")}{atStake}:
            {links}{(more > 0 ? $" and {Phrases.Count(more)} more" : "")}{origin}</small>
            """;
    }

    private static Markup Link(FindingItem item)
    {
        var row = $"{item.Location.Table}, row {Phrases.Count(item.Location.Row)}";
        var atStake = item.Amount is { } amount ? $" ({Figures.Money(amount)})" : "";
        return $"""
            <button type="button" class="link" data-goto="{item.Location.Field}"
             title="Go to {row}">{item.Name ?? row}</button>{atStake}
            """;
    }
}
