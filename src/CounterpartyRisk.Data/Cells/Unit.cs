using System.Text.RegularExpressions;

namespace CounterpartyRisk.Data.Cells;

/// <summary>What a header says about the numbers below it: "EUR", "000s", "in Mio. €", "t.kr.", "%".</summary>
internal sealed partial record Unit(decimal Factor, string? Currency = null)
{
    private const int MaxJoinedLength = 20;

    // "in", in the languages that have a word for it.
    private const string Leads = "in en em i w v ve u x × σε в";

    // After these, "1,000 EUR" is an amount and not a unit.
    private const string AmountWords =
        "over above under below than from to least min max minimum maximum limit threshold materiality balance > < ≥ ≤ "
            + "ab über unter bis als saldo solde dessus dessous supérieur supérieurs supérieures plus oltre sopra "
            + "superiori superiores más mais acima boven vanaf över yli üle virš virs powyżej nad peste felett alatt "
            + "άνω над";

    public static Unit None { get; } = new(1);

    public bool IsFraction => Factor < 1;

    /// <summary>The unit that the whole text spells, or null.</summary>
    public static Unit? Parse(string text)
    {
        Unit? unit = null;
        var words = WordsOf(text);
        for (var at = 0; at < words.Length; at++)
        {
            if (Words.IsAmong(words[at], Leads) || Words.IsAmong(words[at], "of de d di all amount amounts figures"))
            {
                continue;
            }

            if (OfWord(words, at) is not { } part || (unit is not null && !unit.LeavesRoomFor(part)))
            {
                return null;
            }

            unit = new(part.Factor * (unit?.Factor ?? 1), part.Currency ?? unit?.Currency);
        }

        return unit;
    }

    /// <summary>Whether free text, such as a title, speaks of thousands or millions.</summary>
    public static bool MentionsScale(string text)
    {
        var words = WordsOf(text);
        var namesAmount = Words.MentionsTotal(text) || Array.Exists(words, word => Words.IsAmong(word, AmountWords));
        return Enumerable.Range(0, words.Length).Any(at => IsScaleAt(words, at, mayBeBareNumber: !namesAmount));
    }

    /// <summary>
    /// Whether the text says nothing but that amounts are in thousands or millions, as "in TEUR" does and the amount
    /// "1000 EUR" does not.
    /// </summary>
    public static bool IsScale(string text) => Parse(text) is { Factor: > 1 }
        && WordsOf(text) is var words
        && Enumerable.Range(0, words.Length).Any(at => IsScaleAt(words, at, mayBeBareNumber: false));

    private static bool IsScaleAt(string[] words, int at, bool mayBeBareNumber)
    {
        var (word, before, after) = (words[at], Word(at - 1), Word(at + 1));
        var isBesideCurrency = IsCurrency(before) || IsCurrency(after);
        var isLed = Words.IsAmong(IsCurrency(before) ? Word(at - 2) : before, Leads);

        // "miles" is a distance, except in "en miles" and "miles de euros".
        if (ScaleWords.IsUnclear(word) || (Words.IsAmong(word, "miles") && (isLed || Words.IsAmong(after, "de"))))
        {
            return true;
        }

        return OfWord(words, at) is { Factor: > 1 } unit && word switch
        {
            ['0' or '1', .., 's'] => true,
            ['0', ..] => before is not [>= '0' and <= '9', ..] || before.Length > 3,
            ['1', ..] => isLed || (mayBeBareNumber && isBesideCurrency && unit.Factor == 1_000),
            [_] or "mm" or "mn" or "MM" => isBesideCurrency || (before is "in" or "en" && after.Length == 0),
            _ => true,
        };

        string Word(int index) => words.ElementAtOrDefault(index) ?? "";
    }

    private static bool IsCurrency(string word) => Cells.Currency.Of(word) is not null;

    private static Unit? OfWord(string[] words, int at)
    {
        var (word, after) = (words[at], words.ElementAtOrDefault(at + 1) ?? "");
        var factor = IsCurrency(after) ? ScaleWords.FactorBefore(word, after) : ScaleWords.FactorOf(word);
        return factor is not null ? new(factor.Value) : OfJoined(word);
    }

    // A currency and a scale may be written as one word: kEUR, TEUR, €m, EURm.
    private static Unit? OfJoined(string word)
    {
        for (var cut = 0; cut < word.Length && word.Length <= MaxJoinedLength; cut++)
        {
            var (first, second) = (word[..cut], word[cut..]);
            if (Cells.Currency.Of(second) is { } last
                && (cut == 0 ? 1 : ScaleWords.FactorBefore(first, second)) is { } before)
            {
                return new(before, last);
            }

            if (Cells.Currency.Of(first) is { } code && ScaleWords.FactorOf(second) is { } after)
            {
                return new(after, code);
            }
        }

        return null;
    }

    private static string[] WordsOf(string text) => [.. WordPattern().Matches(text).Select(match => match.Value)];

    // Words; a thousand or a million in digits, however it is grouped; other numbers; signs.
    [GeneratedRegex(
        @"[\p{L}\p{Sc}]+|10(\^[36]|[³⁶])|(1|000)([.,'’\s]000)+s?(?![.,]?\d)|\d+([.,'’]\d+)*s?|[^\s\p{P}]|[%‰/]")]
    private static partial Regex WordPattern();

    private bool LeavesRoomFor(Unit other) =>
        (Factor == 1 || other.Factor == 1) && (Currency is null || other.Currency is null);
}
