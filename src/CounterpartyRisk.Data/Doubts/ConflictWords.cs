using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>Matches a rulebook's <c>conflicts</c>, in any case, spacing and punctuation.</summary>
internal static class ConflictWords
{
    private const int MaxWords = 100;

    /// <summary>The entry that a whole cell is, or starts with if the entry ends in a star; else null.</summary>
    public static string? Of(string cell, InputField field) =>
        field.Conflicts.FirstOrDefault(entry => Matches(cell, entry));

    /// <summary>Whether a header or a title has an entry. Amid other words, only one with a star counts.</summary>
    public static bool AreIn(string text, InputField field)
    {
        var words = text.Split([' ', '_', '(', '[', '/', ':'], MaxWords, StringSplitOptions.RemoveEmptyEntries);
        return Of(text, field) is not null || Enumerable.Range(0, words.Length)
            .Any(start => Of(string.Concat(words.Skip(start)), field) is [.., '*']);
    }

    public static bool Matches(string cell, string entry) => entry.EndsWith('*')
        ? Key(cell).StartsWith(Key(entry), StringComparison.OrdinalIgnoreCase)
        : Key(cell).Equals(Key(entry), StringComparison.OrdinalIgnoreCase);

    private static string Key(string text) => string.Concat(text.Where(c => char.IsLetterOrDigit(c) || c == '&'));
}
