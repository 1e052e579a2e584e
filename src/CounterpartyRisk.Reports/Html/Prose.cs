using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Reports.Html;

/// <summary>The pieces of text and the frames that every part of a page is made of.</summary>
internal static class Prose
{
    /// <summary>A description, in which YAML has folded each paragraph into one line.</summary>
    public static Markup Paragraphs(string? text) =>
        Markup.Each((text ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries), paragraph => $"<p>{paragraph}</p>");

    public static string Sentence(string text) => text is [var first, .. var rest] ? char.ToUpperInvariant(first) + rest : text;

    /// <summary>A part of a page under its heading, or nothing if it has no content.</summary>
    public static Markup Section(string id, string title, Markup content) =>
        Markup.If(!content.IsEmpty, $"""<section id="{id}"><h2>{title}</h2>{content}</section>""");

    /// <summary>A table that scrolls sideways where it is too wide, or nothing if it has no rows.</summary>
    public static Markup Table(Markup headings, Markup rows) => Markup.If(!rows.IsEmpty, $"""
        <div class="scroll"><table>{Markup.If(!headings.IsEmpty, $"<thead><tr>{headings}</tr></thead>")}<tbody>{rows}</tbody></table></div>
        """);

    public static Markup Headings(params string[] titles) => Markup.Each(titles, title => $"""<th scope="col">{title}</th>""");

    public static Markup Aside(string? text) => Markup.With(text, aside => $"<small>{aside}</small>");

    /// <summary>Something that the reader must be told, in the colour of its severity.</summary>
    public static Markup Notice(Severity severity, string label, Markup text) =>
        $"""<div class="notice {Engine.Text.Wording.Keyword(severity)}"><strong>{label}</strong><div>{text}</div></div>""";
}
