using System.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>
/// Finds two names in a column that differ only in punctuation, accents or the width of their letters, as "Alder S.A."
/// and "Alder SA" do. Rows are grouped by their names, so one name in two spellings counts as two.
/// </summary>
internal sealed class NearNames
{
    private const int MaxNames = 20_000;

    private readonly Dictionary<string, string> byLetters = new(StringComparer.OrdinalIgnoreCase);
    private bool hasFound;

    /// <summary>Takes a name, and gives the earlier one that it nearly is. Only the first such pair is given.</summary>
    public string? Add(string name)
    {
        if (hasFound || byLetters.Count == MaxNames)
        {
            return null;
        }

        var letters = Letters(Ascii.IsValid(name) ? name : Plain(name));
        hasFound = !byLetters.TryAdd(letters, name)
            && !byLetters[letters].Equals(name, StringComparison.OrdinalIgnoreCase);
        return hasFound ? byLetters[letters] : null;
    }

    private static string Plain(string name) => string.Concat(name.Normalize(NormalizationForm.FormKD)
        .Where(letter => char.GetUnicodeCategory(letter) != UnicodeCategory.NonSpacingMark));

    // A sign after a digit may matter: "1.23" is not "12.3". So may a hyphen at the end, as in "A-".
    private static string Letters(string name)
    {
        var letters = new StringBuilder(name.Length);
        for (var i = 0; i < name.Length; i++)
        {
            var isPunctuation = name[i] is '.' or ',' or ' ' or '\'' or '’' || (name[i] == '-' && i + 1 < name.Length);
            if (!isPunctuation || i == 0 || char.IsAsciiDigit(name[i - 1]))
            {
                letters.Append(name[i]);
            }
        }

        return letters.ToString();
    }
}
