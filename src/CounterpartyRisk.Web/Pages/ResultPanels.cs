using System.Security.Cryptography;
using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Pages;

/// <summary>The parts of a calculator's page that follow its state: the results and, when the rulebook has changed, the form.</summary>
internal static class ResultPanels
{
    private const int PageSize = 20;
    private const int MostStepsUnfolded = 24;

    public static Reply Of(Calculation calculation)
    {
        Dictionary<string, Markup> html = [];
        string? edition = null;
        try
        {
            var described = calculation.Described;
            edition = EditionOf(described);
            if (calculation.Request["edition"] != edition)
            {
                html = new()
                {
                    ["heading"] = Heading(described),
                    ["fields"] = InputForm.Fields(described),
                    ["constants"] = ParameterForm.Of(described.Plan),
                };
            }

            var rulebook = calculation.Rulebook;
            var pages = calculation.State.Pages;
            var lastPage = Math.Clamp(pages.Values.DefaultIfEmpty().Max(), 0, rulebook.Limits.MaxHeldRows / PageSize);
            var run = new ShownRun(rulebook, calculation.Inputs(rulebook), Figures.Live, (lastPage + 1) * PageSize, calculation.Request.Cancellation);
            html["glance"] = Glance(run.Result);
            html["summary"] = run.Summary(calculation.IsExample);
            html["detail"] = $"{run.Exhibits(PageSize, pages.GetValueOrDefault)}{Method(run.Result.State.Plan, run.Result)}";
            return new Reply { Html = html, Edition = edition, ReadAs = ReadAs(run.Result), Files = [.. Drafts.FilesOf(rulebook)] };
        }
        catch (RulebookException e)
        {
            // Figures from other rules have no place beside a new form, but how the new rules work can be shown without any.
            if (html.Count > 0)
            {
                (html["glance"], html["summary"], html["detail"]) = (Markup.None, Markup.None, Method(calculation.Described.Plan, null));
            }

            return Reply.Of(Problem.Of(e)) with { Html = html, Edition = edition, Files = html.Count > 0 ? [.. Drafts.FilesOf(calculation.Described)] : null };
        }
    }

    private static string EditionOf(Rulebook rulebook) =>
        Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(string.Concat(rulebook.Plan.Definitions.Select(used => used.Sha256)))));

    private static string AddressOf(Definition used) => Layout.AddressOf(used.Reference);

    private static Markup Heading(Rulebook rulebook) => $"""
        <h1>{rulebook.Title}</h1>
        <p class="lead">Version {rulebook.Version}{Markup.With(rulebook.Definition.Source, source => $" · {source}")}</p>
        """;

    private static Markup Glance(RunResult result) => Markup.With(result.State.Plan.Presentation.Headline.FirstOrDefault(), main => $"""
        {Markup.If(result.HasErrors, $"""<span class="badge error">Not to be used</span>""")}
        <span class="caption">{main.Title}</span> <strong>{Figures.Plain(result.State.ValueOf(main))}</strong>
        """);

    private static Dictionary<string, string> ReadAs(RunResult result) => result.State.Plan.Inputs.Where(input => input.Field.Type.IsNumeric)
        .ToDictionary(input => input.Field.Name, input => result.State.ValueOf(input.Slot).ToDisplayString());

    private static Markup Method(Plan plan, RunResult? result)
    {
        var (root, declared) = (plan.Root, new Declarations(plan, result));
        var list = new StepList(plan, result, Figures.Live, AddressOf);
        Markup steps = $"{list.Of(root)}{Declarations.MadeTables(root.Definition)}";
        var card = list.Count(root) > MostStepsUnfolded
            ? Prose.Card("all-steps", $"All {list.Count(root)} steps, with their formulas and sources", steps, isFolded: true)
            : $"""<div class="card">{steps}</div>""";
        return $"""
            {Prose.Section("steps", "Steps", card)}
            {Prose.Section("about", "About this calculator", $"""
                <div class="card">{Prose.Paragraphs(root.Definition.Description)}
                {Markup.With(root.Definition.Source, source => $"<p><strong>Source:</strong> {source}</p>")}
                {Prose.Fold("checks", $"Checks", declared.Checks(root))}
                {Prose.Fold("versions", $"Rulebooks, sources and hashes", declared.Provenance(Link))}</div>
                """)}
            """;

        static Markup Link(Definition used) => $"""<a href="{AddressOf(used)}">{used.Id}</a>""";
    }
}
