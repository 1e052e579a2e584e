using System.Runtime.CompilerServices;

namespace CounterpartyRisk.Data.Cells;

/// <summary>The words that mean something in a cell, in the main languages of the European Union.</summary>
internal static class Words
{
    private const string Yes =
        "true yes y t 1 ja j wahr oui vrai sí sì si vero verdadero sim verdadeiro waar tak prawda ano áno pravda "
            + "igen igaz kyllä tosi sant sand sann da adevărat да ναι taip jā jah";

    private const string No =
        "false no n f 0 nein falsch non faux falso não nao nee onwaar nie fałsz ne nepravda nem hamis ei epätosi "
            + "nej nei falskt falsk usann nu fals не όχι nē";

    private const string Totals =
        "total totals subtotal sum summe gesamt gesamtsumme gesamtergebnis zwischensumme insgesamt totaal totale "
            + "totales totaux totalt somme somma suma summa soma razem ogółem celkem spolu összesen yhteensä ukupno "
            + "skupaj σύνολο общо teilsumme subtotaal subtotale delsumma ialt välisumma součet mezisoučet súčet kokku "
            + "kopā részösszeg";

    private const string GrandTotal = "grand total";

    private static readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> TotalWords =
        Totals.Split(' ').ToHashSet(StringComparer.OrdinalIgnoreCase).GetAlternateLookup<ReadOnlySpan<char>>();

    // Every row is asked about, so for each length there is a bit for each first letter. A letter's case does not move
    // its bit.
    private static readonly int[] TotalStarts = StartsOf([.. Totals.Split(' '), GrandTotal]);

    public static bool? Flag(string text) => IsAmong(text, Yes) ? true : IsAmong(text, No) ? false : null;

    /// <summary>Whether the text is a word for yes or no in a language other than English.</summary>
    public static bool IsLocalFlag(ReadOnlySpan<char> text) =>
        text.Length > 1 && !IsAmong(text, "true false yes no") && (IsAmong(text, Yes) || IsAmong(text, No));

    /// <summary>
    /// Whether the text is what a spreadsheet shows for a formula that failed, or for a number too wide for its column.
    /// </summary>
    public static bool IsError(string text) =>
        text is ['#', .., '!' or '?'] or ['#', '#', '#', ..] or ['E', 'r', 'r', ':', _, _, _]
        || (text is ['#', ..] && IsAmong(text, "#N/A #NV #N/B #N/D #N/D! #I/T #HIÁNYZIK #GETTING_DATA"));

    /// <summary>
    /// Whether the text is what an export writes for no value. Taken as a name, it would tie unrelated rows together.
    /// </summary>
    public static bool IsPlaceholder(string text) => text.Length <= 4 && IsAmong(text, "n/a n.a. null nan \\N");

    /// <summary>Whether the text is a placeholder, a dash or a spreadsheet's error.</summary>
    public static bool IsFiller(string text) =>
        IsPlaceholder(text) || IsError(text) || (text.Length <= 2 && NumberText.IsDash(text));

    /// <summary>Whether the text is just a word for a total, such as "Summe:" or "Grand total".</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsTotal(ReadOnlySpan<char> text) =>
        text is [var first, _, _, ..]
            && (TotalStarts[text.Length & 31] & (1 << first)) != 0
            && text[^1] > '9'
            && IsTotalWord(text);

    /// <summary>Whether the text has a word for a total in it, such as "Total 2026".</summary>
    public static bool MentionsTotal(ReadOnlySpan<char> text)
    {
        foreach (var word in text.SplitAny(" \u00A0:*-("))
        {
            if (TotalWords.Contains(text[word]))
            {
                return true;
            }
        }

        return false;
    }

    public static bool IsAmong(ReadOnlySpan<char> word, ReadOnlySpan<char> words)
    {
        foreach (var range in words.Split(' '))
        {
            if (words[range].Equals(word, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return false;
    }

    private static bool IsTotalWord(ReadOnlySpan<char> text) =>
        TotalWords.Contains(text.TrimEnd(':'))
            || text.TrimEnd(':').Equals(GrandTotal, StringComparison.OrdinalIgnoreCase);

    private static int[] StartsOf(string[] words)
    {
        var starts = new int[32];
        foreach (var word in words)
        {
            starts[word.Length] |= 1 << word[0];
            starts[word.Length + ":".Length] |= 1 << word[0];
        }

        return starts;
    }
}
