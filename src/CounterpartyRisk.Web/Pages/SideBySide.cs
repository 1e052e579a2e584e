using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Validation.Diff;

namespace CounterpartyRisk.Web.Pages;

/// <summary>The outputs of two runs in one table, with the change in each.</summary>
internal static class SideBySide
{
    /// <summary>
    /// The headline outputs, after a warning for a side whose checks fail, and folded away the others that differ.
    /// </summary>
    public static Markup Of(string id, Impact impact, string oldTitle, string newTitle)
    {
        var plan = impact.New.Rulebook.Plan;
        var leading = plan.Outputs.Where(
            (output, index) => index == 0 || plan.Presentation.Headline.Contains(output.Slot));
        var outputs = impact.Outputs.ToLookup(output => leading.Any(headline => headline.Name == output.Name));
        var others = outputs[false].Where(output => output.Old != output.New).ToArray();
        return $"""
            {Failure(impact.Old, oldTitle)}{Failure(impact.New, newTitle)}{Table(outputs[true])}
            {Prose.Fold($"{id}-outputs", $"Other outputs that change {Prose.Aside($"{others.Length}")}", Table(others))}
            """;

        Markup Table(IEnumerable<OutputPair> pairs) => Prose.Table(
            $"""{Prose.Headings("Output")}{Prose.NumberHeadings(oldTitle, newTitle, "Change")}""",
            Markup.Each(pairs, output => $"""
                <tr data-output="{output.Name}"><th scope="row">{output.Title}</th>{Side(output.Old)}{Side(output.New)}
                <td class="number">{Signed(output.Difference)}</td></tr>
                """),
            "sides");
    }

    public static Markup Signed(Value change) =>
        $"{(change is { IsNumeric: true, Code: > 0 } ? "+" : "")}{Figures.Plain(change)}";

    private static Markup Side(Value? value) =>
        $"""<td class="number">{Figures.Plain(value ?? "not an output")}</td>""";

    private static Markup Failure(RunResult side, string title) => Markup.If(
        side.HasErrors,
        Prose.Notice(Severity.Error, "Not to be used", $"A check fails in the column '{title}'."));
}
