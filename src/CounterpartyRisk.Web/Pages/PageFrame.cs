using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Pages;

/// <summary>The frame of every page, and how problems are shown in it.</summary>
internal static class PageFrame
{
    public static string AddressOf(string reference) => $"/rulebooks/{Uri.EscapeDataString(reference)}";

    public static Response Page(string title, Markup content, Markup? status = null) => Response.Html($"""
        <!DOCTYPE html>
        <html lang="en-GB"><head><meta charset="utf-8">
        <meta name="viewport" content="width=device-width, initial-scale=1">
        <title>{title} · cprisk</title><link rel="icon" href="/assets/icon.svg">
        <link rel="stylesheet" href="/assets/workbench.css"></head>
        <body class="workbench"><header class="masthead"><nav aria-label="Site">
        <a class="brand" href="/"><img src="/assets/icon.svg" alt="" width="22" height="22"><span>cprisk</span></a>
        <a href="/">All calculators</a></nav>{status ?? Markup.None}</header>
        {content}</body></html>
        """);

    public static Response Refusal(Problem problem)
    {
        const string Title = "This page cannot be shown";
        var page = Page(Title, $"<main><h1>{Title}</h1><section>{Problems(problem)}</section></main>");
        return page with { Status = problem.Status };
    }

    public static Markup Problems(Problem problem)
    {
        var items = Markup.Each(problem.Diagnostics, Item);
        var lacksFiles = problem.Diagnostics.Any(found => found.Code == WebCodes.MissingFile);
        return $"""
            <div class="problems notice error"><div><strong>{problem.Message}</strong>
            {Markup.If(!items.IsEmpty, $"<ul>{items}</ul>")}
            {Markup.If(lacksFiles, $"""<button type="button" data-add-files>Add the missing files</button>""")}
            </div></div>
            """;
    }

    // A problem in a rulebook keeps its line and caret. One in the inputs leads to its field.
    private static Markup Item(Diagnostic found)
    {
        if (found.SourceLine is not null && found.ToString().Split('\n', 2) is [var heading, var excerpt])
        {
            return $"<li>{heading}<pre>{excerpt}</pre></li>";
        }

        var place = found.File is null ? "" : found.Line > 0 ? $"{found.File}, row {found.Line}: " : $"{found.File}: ";
        var link = Markup.With(found.Field, field => $"""
             <button type="button" class="link" data-goto="{field}">Go to it</button>
            """);
        var reading = Markup.If(found.Code == DataCodes.Ambiguous, $"""
             <span data-reading-helps>See "How files and pasted cells are read", below the inputs.</span>
            """);
        return $"""
            <li>{place}{Problem.Sentences(found)}{link}{reading}
            {Markup.With(found.Settle, lines => $"<pre>{lines}</pre>")}</li>
            """;
    }
}
