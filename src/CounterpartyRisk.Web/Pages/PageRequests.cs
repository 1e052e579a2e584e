using CounterpartyRisk.Engine;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Closing;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Layouts;
using CounterpartyRisk.Web.Loading;

namespace CounterpartyRisk.Web.Pages;

/// <summary>What a calculator's page may ask for, by the last part of the path. Only its script uses these.</summary>
internal static class PageRequests
{
    public static IReadOnlyDictionary<string, Func<Request, Response>> All { get; } =
        new Dictionary<string, Func<Request, Response>>
        {
            ["results"] = OfState(ResultPanels.Of),
            ["explanation"] = OfState(ExplanationPanel.Of),
            ["effect"] = OfState(DraftEffectPanel.Of),
            ["comparison"] = OfState(ComparisonPanel.Of),
            ["movement"] = OfState(ClosePanels.Movement),
            ["stress"] = OfState(ClosePanels.Stress),
            ["verify"] = request => ClosePanels.Verify(request).ToResponse(),
            ["source"] = OfState(
                calculation => new Reply { Text = calculation.Drafts.Saved(calculation.Request["file"] ?? "").Text }),
            ["upload"] = OfUpload(request => new Upload(request).Read()),
            ["paste"] = OfUpload(request => new Paste(request).Read()),
            ["layout"] = request => LayoutReply.Of(request).ToResponse(),
            ["download"] = request => new Downloads(CalculationOf(request)).Asked(),
        };

    private static Calculation CalculationOf(Request request)
    {
        request.FindHistory();
        return new Calculation(request, PageJson.ReadState(request.Json));
    }

    private static Func<Request, Response> OfState(Func<Calculation, Reply> reply) =>
        request => reply(CalculationOf(request)).ToResponse();

    private static Func<Request, Response> OfUpload(Func<Request, Loaded> read) => request =>
    {
        try
        {
            return new Reply { Loaded = read(request) }.ToResponse();
        }
        catch (RulebookException e)
        {
            throw Problem.Unread("Nothing was read, so the inputs are as they were.", e.Diagnostics);
        }
    };
}
