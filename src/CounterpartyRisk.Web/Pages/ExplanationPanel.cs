using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Pages;

/// <summary>One level of a figure's explanation. The page asks for the next level when a part is opened.</summary>
internal static class ExplanationPanel
{
    public static Reply Of(Calculation calculation)
    {
        var request = calculation.Request;
        var result = calculation.Run(Explainer.Options);
        var root = new Explainer(result).Explain(request["name"] ?? "", request["row"], depth: 1);
        var view = new ExplanationView(Figures.Live with { Currency = calculation.About.Currency });
        var caveats = ShownRun.Caveats(ChangedRules.CaveatsOf(result));
        return new Reply
        {
            Html = { ["explanation"] = $"{caveats}{view.Whole(root)}", ["working"] = view.Working(root) },
        };
    }
}
