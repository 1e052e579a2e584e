using System.Security.Cryptography;
using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Reports.Html.Signing;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// A run as one self-contained file, fit to print: two pages to sign, and then an appendix. Without a run it documents
/// the rulebook.
/// </summary>
internal sealed class HtmlReport
{
    /// <summary>How many rows of each table a report shows.</summary>
    public const int MaxRows = 200;

    private readonly Plan plan;
    private readonly StepList steps;
    private readonly Declarations declared;

    private HtmlReport(Plan plan, RunResult? result, Figures figures)
    {
        this.plan = plan;
        steps = new StepList(plan, result, figures, AddressOf) { InWords = Guide.IsIn(plan.Root.Definition) };
        declared = new Declarations(plan, result);
    }

    /// <summary>The stylesheet that reports carry inside them, and that the workbench's own builds on.</summary>
    public static string Stylesheet { get; } = ReadStylesheet();

    /// <summary>Runs a rulebook, with its movement and its stresses, and writes the report.</summary>
    /// <exception cref="RulebookException">
    /// This close or the previous one is refused, and nothing is written.
    /// </exception>
    public static ReportOutcome Write(Stream stream, ReportRequest request, CancellationToken cancellation)
    {
        var run = new ReportRun(request, cancellation);
        var result = run.Result;
        var appendix = request.IsBrief
            ? Markup.None
            : new HtmlReport(result.State.Plan, result, run.Figures).Appendix(run);
        WritePage(stream, result.Rulebook.Title, $"{new SignedPages(run).Write()}{appendix}");
        return new(result, result.HasErrors || run.Movement is { HasErrors: true });
    }

    /// <summary>Writes what a rulebook declares, with no figures.</summary>
    public static void Document(Stream stream, Rulebook rulebook) =>
        WritePage(stream, rulebook.Title, new HtmlReport(rulebook.Plan, null, Figures.Printed).Documentation(rulebook));

    /// <summary>Writes some content as a self-contained page, with the stylesheet inside it.</summary>
    public static void WritePage(Stream stream, string title, Markup content)
    {
        Markup page = $"""
            <!DOCTYPE html>
            <html lang="en-GB"><head><meta charset="utf-8">
            <meta name="viewport" content="width=device-width, initial-scale=1">
            <title>{title}</title>{Style()}</head><body class="report"><main>{content}</main></body></html>

            """;
        stream.Write(Encoding.UTF8.GetBytes(page.ToString()));
    }

    // A browser hashes a style with its line ends made line feeds, whatever a checkout gave the file.
    private static string ReadStylesheet()
    {
        using var reader = new StreamReader(typeof(HtmlReport).Assembly.GetManifestResourceStream("report.css")!);
        return reader.ReadToEnd().ReplaceLineEndings("\n");
    }

    private static string AddressOf(Definition used) => $"#{used.Reference}";

    // The stylesheet for the head of a page, with a policy that allows nothing else.
    private static Markup Style()
    {
        var css = Markup.None;
        css.AppendLiteral(Stylesheet);
        var hash = Convert.ToBase64String(SHA256.HashData(Encoding.UTF8.GetBytes(Stylesheet)));
        return $"""
            <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'sha256-{hash}'">
            <style>{css}</style>
            """;
    }

    private static Markup Statement(FileReading reading) => $"""
        <h4>{reading.Heading}</h4>{Prose.Table(Markup.None, Markup.Each(reading.Lines(), line => $"""
            <tr><th scope="row" class="code">{line.Label}</th><td>{line.Text}</td></tr>
            """), "statement")}
        """;

    private Markup Documentation(Rulebook rulebook) => $"""
        <header id="{rulebook.Definition.Reference}"><p class="kicker">Rulebook</p><h1>{rulebook.Title}</h1>
        {Markup.With(rulebook.Definition.Source, source => $"""<p class="lead">{source}</p>""")}
        <dl class="facts"><div><dt>Rulebook</dt><dd>{rulebook.Id}</dd></div>
        <div><dt>Version</dt><dd>{rulebook.Version}</dd></div>
        <div><dt>In force from</dt><dd>{Figures.Plain(rulebook.EffectiveFrom)}</dd></div></dl></header>
        {ShownRun.Caveats(Caveat.Of(rulebook))}{About()}{Rules()}{Versions()}{UsedRulebooks(Markup.None)}
        """;

    private Markup Appendix(ReportRun run)
    {
        Markup omitted = $"""
            <p class="print-only">
            Their descriptions, checks and tables of parameters are in the file, and are not printed.</p>
            """;
        return $"""
            <div id="appendix"><h1>Appendix</h1>
            {Markup.If(run.Request.IsExample, ShownRun.SampleNotice)}{ShownRun.Caveats(run.Caveats)}
            {Prose.Section("findings", "All findings", ShownRun.Findings(run.Result.Findings))}
            {Prose.Section("changes", "Movement", Markup.With(run.Movement, CloseHtml.Movement))}
            {Prose.Section("stresses", "Stresses", Markup.With(run.Stress, CloseHtml.Stresses))}
            {run.Shown.Exhibits(MaxRows, _ => 0)}
            {Prose.Section("worked", "The largest row of each table, worked out", Markup.With(run.Held, WorkedRows.Of))}
            {Prose.Section("reading", "Reading statement", Markup.Each(run.Result.Statement, Statement))}
            {Rules()}{About()}{Versions()}{UsedRulebooks(omitted)}</div>
            """;
    }

    private Markup About() => Prose.Section("about", "About this calculation", Guide.Of(plan, addressOf: null));

    private Markup Rules() => $"""
        {Prose.Section("inputs", "Inputs", declared.Inputs())}
        {Prose.Section("parameters", "Parameters", declared.Parameters(plan.Root.Definition))}
        {Prose.Section("steps", "Steps", $"{Declarations.MadeTables(plan.Root.Definition)}{steps.Of(plan.Root)}")}
        {Prose.Section("checks", "Checks", declared.Checks(plan.Root))}
        """;

    private Markup Versions() =>
        Prose.Section("versions", "Versions and hashes", declared.Provenance(used => $"{used.Id}"));

    private Markup UsedRulebooks(Markup remark)
    {
        var all = Markup.Each(steps.Uses.GroupBy(use => use.Definition.Reference), uses => Markup.Each(uses, Used));
        var content = Markup.If(!all.IsEmpty, $"{remark}<div>{all}</div>");
        return Prose.Section("used", "The rulebooks that it uses", content);
    }

    private Markup Used(Instance use, int index)
    {
        var used = use.Definition;
        var step = steps.HasValues(use) ? $", in step {use.Path.TrimEnd('.')}" : "";
        return $"""
            <details class="fold"><summary>{used.Title} <small>{used.Reference}{step}</small></summary>
            <div{Markup.If(index == 0, $" id=\"{used.Reference}\"")}>
            <div class="detail">{Prose.Paragraphs(used.Description)}</div>
            {declared.Parameters(used)}{Declarations.MadeTables(used)}{steps.Of(use)}
            <div class="detail">{declared.Checks(use)}</div></div></details>
            """;
    }
}
