using System.Buffers;

namespace CounterpartyRisk.Engine.Text;

/// <summary>
/// Takes the words that a rulebook lists under <c>ignore</c> off both ends of a value, so that "Gold (new)" is "Gold".
/// </summary>
internal static class IgnoredWords
{
    private const int MaxLength = 100;

    private static readonly SearchValues<char> Punctuation = SearchValues.Create(" ()[]/,;:|");

    /// <summary>What is left of a text after each further word is taken off, the longest word first.</summary>
    public static IEnumerable<string> Remainders(string text, ImmutableArray<string> words)
    {
        var rest = text.Length > MaxLength ? "" : WithoutPunctuation(WithPlainDashes(TextKey.Clean(text)));
        while (Shortest(words.Select(word => WithoutWord(rest, word))) is { Length: > 0 } shorter)
        {
            yield return rest = shorter;
        }
    }

    private static string? Shortest(IEnumerable<string?> texts) => texts.OfType<string>().MinBy(text => text.Length);

    private static string? WithoutWord(string text, string word)
    {
        if (word.Length == 0 || text.Length <= word.Length)
        {
            return null;
        }

        // A suffix such as the "u" of "AAu" needs no space. A word with a capital does, or "AA-1" would lose "A-1".
        var end = text.Length - word.Length;
        if (text.EndsWith(word, StringComparison.OrdinalIgnoreCase) && (!word.Any(char.IsUpper) || IsBreak(text, end)))
        {
            return WithoutPunctuation(text[..end]);
        }

        return text.StartsWith(word, StringComparison.OrdinalIgnoreCase) && Punctuation.Contains(text[word.Length])
            ? WithoutPunctuation(text[word.Length..])
            : null;
    }

    private static bool IsBreak(string text, int at) =>
        !char.IsLetterOrDigit(text[at - 1]) || !char.IsLetterOrDigit(text[at]);

    // A dash between spaces separates words. Without them it may belong to the value, as in "A-".
    private static string WithPlainDashes(string text) =>
        string.Concat(text.Select(c => c is (>= '\u2010' and <= '\u2015') or '\u2212' ? '-' : c))
            .Replace(" - ", " ", StringComparison.Ordinal);

    private static string WithoutPunctuation(string text)
    {
        var start = text.AsSpan().IndexOfAnyExcept(Punctuation);
        return start < 0 ? "" : text[start..(text.AsSpan().LastIndexOfAnyExcept(Punctuation) + 1)];
    }
}
