using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>The pieces of text and the frames that every part of a page is made of.</summary>
internal static class Prose
{
    /// <summary>A description, in which YAML has folded each paragraph into one line.</summary>
    public static Markup Paragraphs(string? text)
    {
        var paragraphs = (text ?? "").Split('\n', StringSplitOptions.RemoveEmptyEntries);
        return Markup.Each(paragraphs, paragraph => $"<p>{paragraph}</p>");
    }

    /// <summary>A part of a page under its heading, or nothing if it has no content.</summary>
    public static Markup Section(string id, string title, Markup content) =>
        Markup.If(!content.IsEmpty, $"""<section id="{id}"><h2>{title}</h2>{content}</section>""");

    /// <summary>
    /// Content under a heading. A long page folds some away, and knows by their ids which the reader has unfolded.
    /// </summary>
    public static Markup Card(string id, Markup heading, Markup content, bool isFolded) => isFolded
        ? (Markup)$"""
            <details class="card exhibit" id="{id}"><summary><h3>{heading}</h3></summary>{content}</details>
            """
        : $"""<div class="card exhibit" id="{id}"><h3>{heading}</h3>{content}</div>""";

    /// <summary>Details that stay folded until they are asked for, or nothing if there are none.</summary>
    public static Markup Fold(string id, Markup heading, Markup content) => Markup.If(
        !content.IsEmpty,
        $"""<details id="{id}" class="fold"><summary>{heading}</summary>{content}</details>""");

    /// <summary>A table that scrolls sideways where it is too wide, or nothing if it has no rows.</summary>
    public static Markup Table(Markup headings, Markup rows, string? kind = null) => Markup.If(!rows.IsEmpty, $"""
        <div class="scroll{(kind is null ? "" : $" {kind}")}"><table>
        {Markup.If(!headings.IsEmpty, $"<thead><tr>{headings}</tr></thead>")}<tbody>{rows}</tbody></table></div>
        """);

    public static Markup Headings(params string[] titles) =>
        Markup.Each(titles, title => $"""<th scope="col">{title}</th>""");

    public static Markup NumberHeadings(params string[] titles) =>
        Markup.Each(titles, title => $"""<th scope="col" class="number">{title}</th>""");

    public static Markup Aside(string? text) => Markup.With(text, aside => $"<small>{aside}</small>");

    /// <summary>Something that the reader must be told, in the colour of its severity.</summary>
    public static Markup Notice(Severity severity, string label, Markup text) =>
        $"""<div class="notice {Phrases.Keyword(severity)}"><strong>{label}</strong><div>{text}</div></div>""";
}
