using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Pages;

/// <summary>The marks on figures that are not those of the shipped rules.</summary>
internal static class ChangedRules
{
    private const string Label = "Changed rules";

    public static Markup Badge => BadgeOf(Label);

    /// <summary>A badge for changed rules and one for what-ifs, if the run has any.</summary>
    public static Markup Badges(RunResult result) =>
        Markup.Each(CaveatsOf(result).Select(caveat => caveat.Label).Distinct(), BadgeOf);

    public static IEnumerable<Caveat> CaveatsOf(RunResult result) =>
        Caveat.Of(result).Concat(OwnDrafts(result.Rulebook));

    /// <summary>
    /// The caveat for drafts of the user's own rulebooks. The engine sees only a shipped one as changed.
    /// </summary>
    public static IEnumerable<Caveat> OwnDrafts(Rulebook rulebook)
    {
        var drafted = rulebook.Plan.Definitions.Where(used => used.Origin == Origin.Own && Drafts.IsDraft(used));
        string[] names = [.. drafted.Select(used => used.Reference)];
        return names is []
            ? []
            : [new(Label, $"The saved text is replaced by a draft in {Phrases.List(names, "and")}.")];
    }

    private static Markup BadgeOf(string label) => $"""<span class="badge warning">{label}</span>""";
}
