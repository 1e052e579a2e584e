using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Validation.Diff;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Pages;

/// <summary>What the drafts and what-ifs do: to the result on the present inputs, and to the golden cases.</summary>
internal static class DraftEffectPanel
{
    private const int CasesListed = 20;

    public static Reply Of(Calculation calculation)
    {
        var drafts = calculation.DraftsWithWhatIfs();
        var verdict = DraftTestResults.Of(calculation.Request.Library, drafts, calculation.Request.Cancellation);
        var downloads = Markup.Each(drafts.Texts.Keys, file => $"""
            <button type="button" data-download="draft" data-file="{file}">Download {file}</button>
            """);
        return Reply.Showing("effect", $"""
            <div class="card"><h2>Effect of your change</h2>{Effect(calculation)}
            <h3>Golden cases</h3>{Cases(verdict)}<div class="table-foot">{downloads}</div></div>
            """);
    }

    private static Markup Effect(Calculation calculation)
    {
        try
        {
            var saved = calculation.Request.Library.Get(calculation.Reference, calculation.AsOf);
            var before = saved.Run(calculation.PlainInputs(saved), cancellation: calculation.Request.Cancellation);
            return SideBySide.Of("effect", new Impact(before, calculation.Run(), null), "As saved", "With change");
        }
        catch (RulebookException)
        {
            return $"""<p class="help">These inputs do not give a result both with the change and without it.</p>""";
        }
    }

    private static Markup Cases(DraftTestResults verdict)
    {
        var (broken, total) = (verdict.Broken.Length, Phrases.Count(verdict.Total, "golden case"));
        var list = Markup.Each(verdict.Broken.Take(CasesListed), result => $"""
            <li><strong>{result.Case.Name}</strong> <small>{result.Case.File.Source.RuleFile.Name}</small>
            {Markup.Each(result.Failures.Take(3), failure => $"<p>{failure.Message}</p>")}</li>
            """);
        Markup outcome = verdict switch
        {
            { Total: 0 } => Prose.Notice(Severity.Warning, "Untested", $"No golden case tests what you changed."),
            { Broken: [] } =>
                Prose.Notice(Severity.Note, "None breaks", $"The change breaks none of the {total} that rest on it."),
            _ => $"""
                {Prose.Notice(Severity.Error, "Broken", $"The change breaks {broken} of the {total} that rest on it.")}
                <ul class="cases" tabindex="0" data-flag="{Phrases.Count(broken, "case")} broken">{list}
                {Markup.If(broken > CasesListed, $"<li>And {broken - CasesListed} more.</li>")}</ul>
                """,
        };
        Markup already = $"""<p class="help">Failing without it too: {verdict.AlreadyFailing}.</p>""";
        return $"{outcome}{Markup.If(verdict.AlreadyFailing > 0, already)}";
    }
}
