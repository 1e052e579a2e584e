using CounterpartyRisk.Engine;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Loading;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Pages;

/// <summary>
/// What a calculator's page may ask for, by the last part of the path. These routes serve its own script and nothing
/// else.
/// </summary>
internal static class PageRequests
{
    public static IReadOnlyDictionary<string, Func<Request, Response>> All { get; } =
        new Dictionary<string, Func<Request, Response>>
        {
            ["results"] = OfState(ResultPanels.Of),
            ["explanation"] = OfState(ExplanationPanel.Of),
            ["trial"] = OfState(DraftEffectPanel.Of),
            ["comparison"] = OfState(ComparisonPanel.Of),
            ["source"] = OfState(
                calculation => new Reply { Text = calculation.Drafts.Saved(calculation.Request["file"] ?? "").Text }),
            ["upload"] = OfUpload(request => new Upload(request).Read()),
            ["paste"] = OfUpload(request => new Paste(request).Read()),
            ["download"] = request => Downloads.Of(CalculationOf(request)),
        };

    private static Calculation CalculationOf(Request request)
    {
        request.FindHistory();
        return new Calculation(request, PageJson.ReadState(request.Json));
    }

    private static Func<Request, Response> OfState(Func<Calculation, Reply> reply) =>
        request => reply(CalculationOf(request)).ToResponse();

    // The rows that these problems name are the file's, so they lead to no field of the page.
    private static Func<Request, Response> OfUpload(Func<Request, Loaded> read) => request =>
    {
        try
        {
            return new Reply { Loaded = read(request) }.ToResponse();
        }
        catch (RulebookException e)
        {
            Diagnostic[] problems = [.. e.Diagnostics.Select(found => found with { Field = null })];
            throw new Problem(
                StatusCodes.Status400BadRequest, "Nothing was read, so the inputs are as they were.", problems);
        }
    };
}
