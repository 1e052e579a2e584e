using System.Text;

namespace CounterpartyRisk.Engine.Text;

/// <summary>When two spellings are the same text.</summary>
internal static class TextKey
{
    public static StringComparer Comparer(bool caseSensitive) =>
        caseSensitive ? StringComparer.Ordinal : StringComparer.OrdinalIgnoreCase;

    /// <summary>
    /// Text as the engine keeps it: trimmed, single-spaced, composed, and free of invisible characters.
    /// </summary>
    public static string Clean(string text)
    {
        if (!text.AsSpan().ContainsAnyExceptInRange(' ', '~') && !text.Contains("  ", StringComparison.Ordinal))
        {
            return text.Trim();
        }

        // Normalize throws on half a surrogate pair and on U+FFFE; enumerating runes replaces the first.
        var runes = text.EnumerateRunes()
            .Where(rune => rune.Value != 0xFFFE && Rune.GetUnicodeCategory(rune) != UnicodeCategory.Format);
        return string.Join(' ', string.Concat(runes).Split(default(char[]), StringSplitOptions.RemoveEmptyEntries))
            .Normalize();
    }

    /// <summary>
    /// A choice or header with its spacing taken out, so that "Title transfer" meets <c>title_transfer</c>. A hyphen
    /// goes only between two letters: at the end of a grade such as "AA-" it has a meaning.
    /// </summary>
    public static string Loose(string text)
    {
        var clean = Clean(text);
        var loose = new StringBuilder(clean.Length);
        for (var i = 0; i < clean.Length; i++)
        {
            var c = clean[i] is (>= '\u2010' and <= '\u2015') or '\u2212' ? '-' : clean[i];
            var joins = c == '-'
                && i > 0
                && i + 1 < clean.Length
                && char.IsLetter(clean[i - 1])
                && char.IsLetter(clean[i + 1]);
            if (c is not (' ' or '_') && !joins)
            {
                loose.Append(c);
            }
        }

        return loose.ToString();
    }
}
