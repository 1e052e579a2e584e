using CounterpartyRisk.Engine;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;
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
            ["upload"] = OfUpload(upload => upload.File()),
            ["paste"] = OfUpload(upload => upload.Paste()),
            ["download"] = request => Downloads.Of(Calculation.Of(request)),
        };

    private static Func<Request, Response> OfState(Func<Calculation, Reply> reply) =>
        request => reply(Calculation.Of(request)).ToAnswer();

    // The rows that these problems name are the file's, so they lead to no field of the page.
    private static Func<Request, Response> OfUpload(Func<Upload, Loaded> read) => request =>
    {
        try
        {
            return new Reply { Loaded = read(new Upload(request)) }.ToAnswer();
        }
        catch (RulebookException e)
        {
            Diagnostic[] problems = [.. e.Diagnostics.Select(found => found with { Field = null })];
            throw new Problem(
                StatusCodes.Status400BadRequest, "Nothing was read, so the inputs are as they were.", problems);
        }
    };
}
