using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// What a rulebook teaches its reader: its purpose, its inputs, its own notes, and where to read more.
/// </summary>
internal static class Guide
{
    /// <summary>Whether the rulebook has notes, and so is written to be learnt from.</summary>
    public static bool IsIn(Definition definition) => definition.Presentation("notes") is not null;

    /// <param name="plan">The rulebook.</param>
    /// <param name="addressOf">
    /// The address of another rulebook's page, from its id; null where there are no pages.
    /// </param>
    public static Markup Of(Plan plan, Func<string, string>? addressOf)
    {
        var definition = plan.Root.Definition;
        var notes = Markup.Each(
            definition.Presentation("notes")?.Pairs ?? [], note => Part(note.Key.Text, TextOrPoints(note.Value)));
        var related = Markup.Each(definition.Presentation("related")?.Pairs ?? [], other => $"""
            <li>{(addressOf is null
                ? $"{TextOf(other.Value)} (<code>{other.Key.Text}</code>)"
                : (Markup)$"""<a href="{addressOf(other.Key.Text)}">{TextOf(other.Value)}</a>""")}</li>
            """);
        return $"""
            <div class="guide">{Part("Overview", Prose.Paragraphs(definition.Description))}
            {Markup.If(IsIn(definition), Part("What the inputs mean", Definitions(plan)))}{notes}
            {Part("Sources", Sources(definition))}
            {Part("Related calculators", Markup.If(!related.IsEmpty, $"<ul>{related}</ul>"))}</div>
            """;
    }

    private static Markup Part(string title, Markup content) =>
        Markup.If(!content.IsEmpty, $"<div><h3>{title}</h3><div>{content}</div></div>");

    private static string? TextOf(YamlNode node) => (node as YamlScalar)?.Text.Trim();

    private static Markup TextOrPoints(YamlNode note) => note is YamlList points
        ? $"<ul>{Markup.Each(points.Items, point => $"<li>{TextOf(point)}</li>")}</ul>"
        : Prose.Paragraphs(TextOf(note));

    private static Markup Definitions(Plan plan)
    {
        var fields = plan.InputTables.SelectMany(table => table.Declaration.Columns)
            .Concat(plan.Inputs.Select(input => input.Field));
        return $"<dl>{Markup.Each(fields, Definition)}</dl>";

        static Markup Definition(InputField field) => $"""
            <dt>{Declarations.Label(field.Name, field.Notes)}</dt>
            <dd>{field.Description ?? $"{Phrases.Sentence(field.Need)}."}</dd>
            """;
    }

    // The schema lets a link start only with https://, so that none can run a script.
    private static Markup Sources(Definition definition)
    {
        if (definition.Presentation("sources") is not { } sources)
        {
            return Prose.Paragraphs(definition.Source);
        }

        var items = Markup.Each(sources.Items, source => $"""
            <li>{(source.TextOf("link") is { } link
                ? (Markup)$"""<a href="{link}" target="_blank" rel="noreferrer">{source.TextOf("title")}</a>"""
                : $"{source.TextOf("title")}")}{Prose.Aside(source.TextOf("in"))}</li>
            """);
        return $"<ol>{items}</ol>";
    }
}
