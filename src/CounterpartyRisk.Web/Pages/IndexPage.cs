using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Pages;

/// <summary>Lists the calculators by topic. Those that ask for a place in the order come first, as cards.</summary>
internal static class IndexPage
{
    public static Response Get(Request request)
    {
        var topics = request.Library.ByTopic().ToLookup(topic => topic.First().Versions[^1].Order < decimal.MaxValue);
        return PageFrame.Page("Calculators", $"""
            <main><h1>Rulebook workbench</h1>
            <p class="lead">Every rulebook is a calculator. Open one to enter your figures, trace its result or try a change.</p>
            {Markup.Each(topics[true], topic => $"""
                <section><h2>{topic.Key}</h2><ul class="tiles">{Markup.Each(topic, Tile)}</ul></section>
                """)}
            <div class="shelves">{Markup.Each(topics[false], topic => $"""
                <section class="card"><h2>{topic.Key}</h2><ul>{Markup.Each(topic, Line)}</ul></section>
                """)}</div>
            <footer>Programs can use the HTTP API, which <a href="/openapi.json">the OpenAPI document</a> describes.</footer></main>
            """);
    }

    private static Markup Link(History history) =>
        $"""<a href="{PageFrame.AddressOf(history.Versions[^1].Id)}">{history.Versions[^1].Title}</a>""";

    private static Markup Versions(History history) =>
        Prose.Aside(
            $"{history.Versions[^1].Id} · {Phrases.List(history.Versions.Select(version => version.Version), "and")}");

    private static Markup Line(History history) => $"<li>{Link(history)}{Versions(history)}</li>";

    private static Markup Tile(History history) => $"""
        <li class="card"><h3>{Link(history)}</h3><p>{history.Versions[^1].Description?.Split('\n')[0]}</p>{Versions(history)}</li>
        """;
}
