using System.Runtime.CompilerServices;
using System.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// HTML, made only from an interpolated string: what the source spells out is markup, and every text put into it is
/// escaped. No string converts to it, so text from a rulebook or a data file cannot become markup by oversight.
/// </summary>
[InterpolatedStringHandler]
internal sealed class Markup(int literalLength, int formattedCount)
{
    private readonly StringBuilder html = new(literalLength + (formattedCount * 16));

    public static Markup None => new(0, 0);

    public bool IsEmpty => html.Length == 0;

    public static Markup If(bool condition, Markup markup) => condition ? markup : None;

    public static Markup With<T>(T? value, Func<T, Markup> render)
        where T : class => value is null ? None : render(value);

    public static Markup Each<T>(IEnumerable<T> items, Func<T, Markup> render) =>
        Each(items, (item, _) => render(item));

    public static Markup Each<T>(IEnumerable<T> items, Func<T, int, Markup> render)
    {
        var all = None;
        foreach (var (index, item) in items.Index())
        {
            all.AppendFormatted(render(item, index));
        }

        return all;
    }

    public void AppendLiteral(string markup) => html.Append(markup);

    public void AppendFormatted(Markup markup) => html.Append(markup.html);

    public void AppendFormatted(long number) => html.Append(CultureInfo.InvariantCulture, $"{number}");

    /// <summary>A coordinate in a picture. Figures are never doubles.</summary>
    public void AppendFormatted(double coordinate) => html.Append(CultureInfo.InvariantCulture, $"{coordinate:0.##}");

    public void AppendFormatted(string? text)
    {
        foreach (var character in text.AsSpan())
        {
            _ = character switch
            {
                '&' => html.Append("&amp;"),
                '<' => html.Append("&lt;"),
                '>' => html.Append("&gt;"),
                '"' => html.Append("&quot;"),
                '\'' => html.Append("&#39;"),
                _ => html.Append(character),
            };
        }
    }

    public override string ToString() => html.ToString();
}
