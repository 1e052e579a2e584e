using System.Runtime.CompilerServices;

namespace CounterpartyRisk.Data.Grids;

/// <summary>Where a field of a CSV file ends, and what it says once its quotes and padding are gone.</summary>
internal static class CsvField
{
    /// <summary>The length of the field with which a text starts; null if more text is needed to tell.</summary>
    /// <param name="text">The rest of what has been read.</param>
    /// <param name="separator">What stands between fields.</param>
    /// <param name="isAll">Whether the file ends with this text.</param>
    public static int? Length(ReadOnlySpan<char> text, char separator, bool isAll)
    {
        // ="007" is how an export keeps leading zeros.
        var opening = AfterSpaces(text, 0, separator);
        opening += text[opening..] is ['=', ..] ? 1 : 0;
        if (text[opening..] is ['"', ..])
        {
            var closed = AfterClosingQuote(text, opening + 1);
            var end = closed is null ? text.Length : AfterSpaces(text, closed.Value, separator);
            if (end == text.Length && !isAll)
            {
                return null;
            }

            if (closed is not null && (end == text.Length || IsEnd(text[end], separator)))
            {
                return end;
            }
        }

        // Quotes that do not enclose the whole field hide nothing.
        var length = text.IndexOfAny(separator, '\n', '\r');
        return length >= 0 ? length : isAll ? text.Length : null;
    }

    /// <summary>Takes off the quotes that enclose a field. It fails if one opens it and none closes it.</summary>
    public static bool TryUnquote(ReadOnlySpan<char> field, out ReadOnlySpan<char> text)
    {
        text = Trim(field);
        var quoted = text is ['=', '"', .., '"'] ? text[1..] : text;
        if (quoted is ['"', .. var plain, '"'] && !plain.Contains('"'))
        {
            text = plain;
            return true;
        }

        var isPaired = text.Count('"') % 2 == 0;
        if (quoted is ['"', .. var inner, '"'] && (!isPaired || inner.Count('"') == 2 * inner.Count("\"\"")))
        {
            text = inner.ToString().Replace("\"\"", "\"", StringComparison.Ordinal);
            return true;
        }

        return isPaired || text is not ['"', ..];
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTrimmed(ReadOnlySpan<char> text) =>
        text.IsEmpty || (IsVisible(text[0]) && IsVisible(text[^1]));

    // Fixed-width exports pad with NUL, and DOS programs end a file with Ctrl+Z.
    public static ReadOnlySpan<char> Trim(ReadOnlySpan<char> text) =>
        IsTrimmed(text) ? text : text.Trim().Trim("\0\u001A\uFEFF").Trim();

    private static bool IsVisible(char c) => c is > ' ' and <= '~';

    private static bool IsEnd(char c, char separator) => c == separator || c is '\n' or '\r';

    private static int AfterSpaces(ReadOnlySpan<char> text, int at, char separator)
    {
        while (at < text.Length && !IsEnd(text[at], separator) && Trim(text.Slice(at, 1)).IsEmpty)
        {
            at++;
        }

        return at;
    }

    private static int? AfterClosingQuote(ReadOnlySpan<char> text, int at)
    {
        while (text[at..].IndexOf('"') is >= 0 and var quote)
        {
            at += quote + 1;
            if (text[at..] is not ['"', ..])
            {
                return at;
            }

            at++;
        }

        return null;
    }
}
