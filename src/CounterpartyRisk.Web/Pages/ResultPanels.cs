using System.Security.Cryptography;
using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Pages;

/// <summary>
/// The parts of a calculator's page that follow its state: the results and, when the rulebook has changed, the form.
/// </summary>
internal static class ResultPanels
{
    private const int PageSize = 20;
    private const int MostStepsUnfolded = 24;

    /// <exception cref="RulebookException">
    /// The date, the version or a draft is wrong, so that there is not even a form.
    /// </exception>
    public static Reply Of(Calculation calculation)
    {
        var described = calculation.Described;
        var edition = EditionOf(described);
        var reply = Results(calculation) with { Edition = edition, Files = [.. Drafts.FilesOf(described)] };
        reply.Html["statement"] = StatementPanel.Of(calculation.State);
        if (calculation.Request["edition"] != edition)
        {
            reply.Html["heading"] = Heading(described);
            reply.Html["fields"] = InputForm.Fields(described);
            reply.Html["constants"] = ParameterForm.Of(described.Plan);
            reply.Html["guide"] = About(described.Plan);

            // Figures from other rules have no place beside a new form, but the new steps can be shown without any.
            if (reply.Refused is not null)
            {
                (reply.Html["glance"], reply.Html["summary"]) = (Markup.None, Markup.None);
                reply.Html["detail"] = Working(described.Plan, null, Figures.Live);
            }
        }

        return reply;
    }

    private static Reply Results(Calculation calculation)
    {
        try
        {
            var (rulebook, pages) = (calculation.Rulebook, calculation.State.Pages);
            var lastPage = Math.Clamp(pages.Values.DefaultIfEmpty().Max(), 0, rulebook.Limits.MaxHeldRows / PageSize);
            var rows = PageSize * (lastPage + 1);
            var figures = Figures.Live with { Currency = calculation.About.Currency };
            var run = new ShownRun(
                rulebook, calculation.Inputs(rulebook), figures, rows, calculation.Request.Cancellation);
            var working = Working(run.Result.State.Plan, run.Result, figures);
            var drafts = ShownRun.Caveats(ChangedRules.OwnDrafts(rulebook));
            return new Reply
            {
                Html =
                {
                    ["glance"] = Glance(run.Result, figures),
                    ["summary"] = $"{drafts}{run.Summary(calculation.IsExample)}",
                    ["detail"] = $"{run.Exhibits(PageSize, pages.GetValueOrDefault)}{working}",
                },
                ReadAs = ReadAs(run.Result),
            };
        }
        catch (RulebookException e)
        {
            return Reply.Of(Problem.Of(e));
        }
    }

    private static string EditionOf(Rulebook rulebook)
    {
        var hashes = string.Concat(rulebook.Plan.Definitions.Select(used => used.Sha256));
        return Convert.ToHexString(SHA256.HashData(Encoding.UTF8.GetBytes(hashes)));
    }

    private static string AddressOf(Definition used) => PageFrame.AddressOf(used.Reference);

    private static Markup Heading(Rulebook rulebook) => $"""
        <h1>{rulebook.Title}</h1>
        <p class="lead">Version {rulebook.Version}{Markup.With(rulebook.Definition.Source, source => $" · {source}")}
        {Markup.If(Caveat.Of(rulebook).Concat(ChangedRules.OwnDrafts(rulebook)).Any(), ChangedRules.Badge)}</p>
        """;

    private static Markup Glance(RunResult result, Figures figures) =>
        Markup.With(result.State.Plan.Presentation.Headline.FirstOrDefault(), main => $"""
            {ChangedRules.Badges(result)}
            {Markup.If(result.HasErrors, $"""<span class="badge error">Not to be used</span>""")}
            <span class="caption">{main.Title}</span> <strong>{figures.Text(result.State.ValueOf(main))}</strong>
            """);

    private static Dictionary<string, string> ReadAs(RunResult result) =>
        result.State.Plan.Inputs.Where(input => input.Field.Type.IsNumeric)
            .ToDictionary(input => input.Field.Name, input => result.State.ValueOf(input.Slot).ToDisplayString());

    private static Markup Working(Plan plan, RunResult? result, Figures figures)
    {
        var list = new StepList(plan, result, figures, AddressOf);
        var count = list.Count(plan.Root);
        Markup steps = $"{list.Of(plan.Root)}{Declarations.MadeTables(plan.Root.Definition)}";
        var card = count > MostStepsUnfolded
            ? Prose.Card("all-steps", $"All {count} steps, with their formulas and sources", steps, isFolded: true)
            : $"""<div class="card">{steps}</div>""";
        return Prose.Section("steps", "Steps", card);
    }

    private static Markup About(Plan plan)
    {
        var (root, declared) = (plan.Root, new Declarations(plan, null));
        return Prose.Section("about", "About this calculator", $"""
            <div class="card">{Guide.Of(plan, PageFrame.AddressOf)}
            {Prose.Fold("checks", $"Checks", declared.Checks(root))}
            {Prose.Fold("versions", $"Rulebooks, sources and hashes", declared.Provenance(Link))}</div>
            """);

        static Markup Link(Definition used) => $"""<a href="{AddressOf(used)}">{used.Id}</a>""";
    }
}
