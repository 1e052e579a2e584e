using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Pages;

/// <summary>Lists the calculators by topic. Those that ask for a place in the order come first, as cards.</summary>
internal sealed class IndexPage(RulebookLibrary library)
{
    private readonly IReadOnlyList<Caveat> caveats =
        Caveat.Of(library.Ids.SelectMany(id => library.HistoryOf(id).Versions));

    public static Response Get(Request request) => PageFrame.Page("Calculators", new IndexPage(request.Library).Main());

    private static Markup Link(Definition latest) =>
        $"""<a href="{PageFrame.AddressOf(latest.Id)}">{latest.Title}</a>""";

    private static Markup Versions(History history)
    {
        var versions = Phrases.List(history.Versions.Select(version => version.Version), "and");
        return Prose.Aside($"{history.Versions[^1].Id} · {versions}");
    }

    private Markup Main()
    {
        var topics = library.ByTopic().ToLookup(topic => topic.First().Versions[^1].Order < decimal.MaxValue);
        return $"""
            <main><h1>Rulebook workbench</h1>
            <p class="lead">Every rulebook is a calculator. Open one to enter your figures, trace its result or try a
            change.</p>{Markup.If(caveats.Count > 0, $"<aside>{ShownRun.Caveats(caveats)}</aside>")}
            {Markup.Each(topics[true], topic => $"""
                <section><h2>{topic.Key}</h2><ul class="tiles">{Markup.Each(topic, Tile)}</ul></section>
                """)}
            {Markup.If(topics[true].Any() && topics[false].Any(), $"<section><h2>All other rulebooks</h2></section>")}
            <div class="topics">{Markup.Each(topics[false], topic => $"""
                <section class="card"><h3>{topic.Key}</h3><ul>{Markup.Each(topic, Line)}</ul></section>
                """)}</div>
            <footer><p id="kept" hidden><span></span>
            <button type="button" class="link" id="forget">Forget all of it</button></p>
            <p>Programs can use the HTTP API, which <a href="/openapi.json">the OpenAPI document</a> describes.</p>
            </footer></main><script type="module" src="/assets/index.js"></script>
            """;
    }

    private Markup Line(History history) => $"<li>{Link(history.Versions[^1])} {Mark(history)}{Versions(history)}</li>";

    private Markup Tile(History history) => $"""
        <li class="card"><h3>{Link(history.Versions[^1])} {Mark(history)}</h3>
        <p>{history.Versions[^1].Description?.Split('\n')[0]}</p>{Versions(history)}</li>
        """;

    // A calculator is marked if any of its versions is changed, or uses one that is.
    private Markup Mark(History history)
    {
        var versions = history.Versions.Select(version => library.Describe(version.Reference, null));
        return Markup.If(caveats.Count > 0 && versions.SelectMany(Caveat.Of).Any(), ChangedRules.Badge);
    }
}
