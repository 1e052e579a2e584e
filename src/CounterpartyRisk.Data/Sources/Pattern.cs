using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// A text that a whole cell may match, in any case and with runs of white space as one. As in Excel, <c>*</c> stands
/// for any text, <c>?</c> for one character, and <c>~</c> before a sign for that sign. Only "" matches a blank cell.
/// </summary>
internal sealed class Pattern
{
    // No text has these two, which Unicode keeps for a program's own use.
    private const char AnyText = '\uFFFE', AnyCharacter = '\uFFFF';

    private readonly string signs;

    private Pattern(string text, string signs) =>
        (Text, this.signs, HasWildcards) = (text, signs, signs.AsSpan().ContainsAny(AnyText, AnyCharacter));

    /// <summary>The pattern as it was written.</summary>
    public string Text { get; }

    public bool HasWildcards { get; }

    /// <summary>A pattern in which every sign means itself.</summary>
    public static Pattern Literal(string text) => new(text, TextKey.Clean(text));

    public static Pattern Of(string text)
    {
        var (clean, signs) = (TextKey.Clean(text), new List<char>());
        for (var i = 0; i < clean.Length; i++)
        {
            signs.Add(clean.AsSpan(i) switch
            {
                ['~', '*' or '?' or '~', ..] => clean[++i],
                ['*', ..] => AnyText,
                ['?', ..] => AnyCharacter,
                _ => clean[i],
            });
        }

        return new(text, new string([.. signs]));
    }

    /// <summary>The pattern that matches just this text.</summary>
    public static string Escape(string text) =>
        string.Concat(text.Select(sign => sign is '*' or '?' or '~' ? $"~{sign}" : $"{sign}"));

    /// <summary>A pattern as a person would read it, with three points for any text.</summary>
    public static string Unescape(string pattern) =>
        Of(pattern).signs.Replace($"{AnyText}", "...", StringComparison.Ordinal);

    /// <summary>A cell as it is matched. Text in Latin letters, as most is, needs no new string.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> Clean(ReadOnlySpan<char> cell)
    {
        var previous = ' ';
        foreach (var sign in cell)
        {
            if (sign is not ((> ' ' and <= '~') or (>= 'À' and <= 'ɏ')) && (sign != ' ' || previous == ' '))
            {
                return TextKey.Clean(cell.ToString());
            }

            previous = sign;
        }

        return previous == ' ' ? cell.TrimEnd(' ') : cell;
    }

    /// <summary>Whether a cell that went through <see cref="Clean"/> matches one of some patterns.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool MatchesAny(Pattern[] patterns, ReadOnlySpan<char> cell)
    {
        foreach (var pattern in patterns)
        {
            var isMatch = pattern.HasWildcards
                ? !cell.IsEmpty && pattern.MatchesWildcards(cell)
                : cell.Equals(pattern.signs, StringComparison.OrdinalIgnoreCase);
            if (isMatch)
            {
                return true;
            }
        }

        return false;
    }

    // On a mismatch only the latest star takes one more character, so the work is at most the product of the lengths.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool MatchesWildcards(ReadOnlySpan<char> cell)
    {
        int next = 0, afterStar = -1, starEnd = 0;
        for (var at = 0; at < cell.Length;)
        {
            if (next < signs.Length && signs[next] == AnyText)
            {
                (afterStar, starEnd) = (++next, at);
            }
            else if (next < signs.Length && Fits(signs[next], cell[at]))
            {
                (next, at) = (next + 1, at + 1);
            }
            else if (afterStar >= 0)
            {
                (next, at) = (afterStar, ++starEnd);
            }
            else
            {
                return false;
            }
        }

        return !signs.AsSpan(next).ContainsAnyExcept(AnyText);

        static bool Fits(char sign, char given) =>
            sign == AnyCharacter || char.ToUpperInvariant(sign) == char.ToUpperInvariant(given);
    }
}
