using System.Security.Cryptography;
using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;

namespace CounterpartyRisk.Reports.Html;

/// <summary>A run as one self-contained page, fit to print. Without a run it documents the rulebook.</summary>
internal sealed class HtmlReport
{
    /// <summary>How many rows of each table a report shows.</summary>
    public const int MaxRows = 200;

    private readonly Rulebook rulebook;
    private readonly ShownRun? run;
    private readonly Plan plan;
    private readonly StepList steps;
    private readonly Declarations declared;

    private HtmlReport(Rulebook rulebook, ShownRun? run)
    {
        (this.rulebook, this.run) = (rulebook, run);
        plan = run?.Result.State.Plan ?? rulebook.Plan;
        steps = new StepList(plan, run?.Result, Figures.Printed, AddressOf);
        declared = new Declarations(plan, run?.Result);
    }

    /// <summary>The stylesheet that reports carry inside them, and that the workbench's own builds on.</summary>
    public static string Stylesheet { get; } = ReadStylesheet();

    /// <exception cref="RulebookException">The run is refused, and nothing is written.</exception>
    public static RunResult? Write(
        Stream stream, Rulebook rulebook, RunInputs? inputs, bool isExample, CancellationToken cancellation)
    {
        var run = inputs is null ? null : new ShownRun(rulebook, inputs, Figures.Printed, MaxRows, cancellation);
        stream.Write(Encoding.UTF8.GetBytes(new HtmlReport(rulebook, run).Page(isExample).ToString()));
        return run?.Result;
    }

    // A browser hashes a style with its line ends made line feeds, whatever a checkout gave the file.
    private static string ReadStylesheet()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string AddressOf(Definition used) => $"#{used.Reference}";

    /// <summary>The stylesheet for the head of a page, with a policy that allows nothing else.</summary>
    public static Markup Style()
    {
        var css = Markup.None;
        css.AppendLiteral(Stylesheet);
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Stylesheet)));
        return $"""
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{hash}'">
            <style>{css}</style>
            """;
    }

    private Markup Page(bool isExample)
    {
        var about = Prose.Section("about", "About this calculation", Prose.Paragraphs(rulebook.Description));
        var appendix = Markup.Each(
            steps.Uses.GroupBy(use => use.Definition.Reference), uses => Markup.Each(uses, Used));
        return $"""
            <!DOCTYPE html>
            <html lang="en-GB"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{rulebook.Title}</title>{Style()}</head><body class="report"><main>{Heading()}
            {Markup.If(run is null, ShownRun.Caveats(Caveat.Of(rulebook)))}
            {(run is null ? about : $"{run.Summary(isExample)}{run.Exhibits(MaxRows, _ => 0)}")}
            {Prose.Section("inputs", "Inputs", declared.Inputs())}
            {Prose.Section("parameters", "Parameters", declared.Parameters(rulebook.Definition))}
            {Prose.Section("steps", "Steps", $"{Declarations.MadeTables(rulebook.Definition)}{steps.Of(plan.Root)}")}
            {Prose.Section("checks", "Checks", declared.Checks(plan.Root))}
            {Markup.If(run is not null, about)}
            {Prose.Section("versions", "Versions and hashes", declared.Provenance(used => $"{used.Id}"))}
            {Prose.Section("appendix", "Appendix: the rulebooks that it uses", appendix)}
            </main></body></html>

            """;
    }

    private Markup Heading() => $"""
        <header id="{rulebook.Definition.Reference}"><p class="kicker">{(run is null ? "Rulebook" : "Calculation report")}</p>
        <h1>{rulebook.Title}</h1>{Markup.With(rulebook.Definition.Source, source => $"""<p class="lead">{source}</p>""")}
        <dl class="facts"><div><dt>Rulebook</dt><dd>{rulebook.Id}</dd></div><div><dt>Version</dt><dd>{rulebook.Version}</dd></div>
        <div><dt>In force from</dt><dd>{Figures.Plain(rulebook.EffectiveFrom)}</dd></div>
        {(run is not null && rulebook.AsOf is { } date ? $"<div><dt>Reporting date</dt><dd>{Figures.Plain(date)}</dd></div>" : Markup.None)}
        </dl></header>
        """;

    private Markup Used(Instance use, int index)
    {
        var used = use.Definition;
        var step = steps.HasValues(use) ? $", in step {use.Path.TrimEnd('.')}" : "";
        return $"""
            <details class="fold"><summary>{used.Title} <small>{used.Reference}{step}</small></summary>
            <div{Markup.If(index == 0, $" id=\"{used.Reference}\"")}>{Prose.Paragraphs(used.Description)}
            {declared.Parameters(used)}{Declarations.MadeTables(used)}{steps.Of(use)}{declared.Checks(use)}</div></details>
            """;
    }
}
