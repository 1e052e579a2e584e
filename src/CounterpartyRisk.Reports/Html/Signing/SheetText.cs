using System.Text;

namespace CounterpartyRisk.Reports.Html.Signing;

/// <summary>
/// A text and the printed lines that it may take. The count is an estimate, so the stylesheet holds the text to it and
/// ends it with an ellipsis if it is longer.
/// </summary>
internal sealed record SheetText(string Text, int Lines)
{
    public Markup Markup => $"""<span class="lines{Lines}">{Text}</span>""";

    /// <summary>A text in a column that has room for so many ordinary letters.</summary>
    public static SheetText Of(string text, int width, int mostLines) =>
        new(text, Math.Clamp((int)Math.Ceiling(WidthOf(text) / width), 1, mostLines));

    /// <summary>About how many ordinary letters wide a text is.</summary>
    public static double WidthOf(string text) => text.EnumerateRunes().Sum(letter => letter switch
    {
        { Value: >= 0x2E80 } => 2.2,
        _ when Rune.IsUpper(letter) => 1.5,
        _ when Rune.IsDigit(letter) || !letter.IsAscii => 1.2,
        _ => 1,
    });

    /// <summary>A name cut in the middle, since names that start alike often differ at the end.</summary>
    public static string Shortened(string name, int most)
    {
        var letters = new StringInfo(name);
        var (length, head, tail) = (letters.LengthInTextElements, most * 2 / 3, most / 3);
        return length <= most
            ? name
            : $"{letters.SubstringByTextElements(0, head)}…{letters.SubstringByTextElements(length - tail)}";
    }
}
