using System.Text.RegularExpressions;

namespace CounterpartyRisk.Data.Cells;

/// <summary>What a header says about the numbers below it: "EUR", "000s", "in Mio. €", "%".</summary>
internal sealed partial record Unit(decimal Factor, string? Currency = null)
{
    public static Unit None { get; } = new(1);

    public bool IsFraction => Factor < 1;

    /// <summary>The unit that the whole text spells, or null.</summary>
    public static Unit? Parse(string text)
    {
        Unit? unit = null;
        foreach (var word in WordsOf(text)
            .Where(word => !Words.IsAmong(word, "in en of de d x all amount amounts figures")))
        {
            if (OfWord(word) is not { } part || (unit is not null && !unit.LeavesRoomFor(part)))
            {
                return null;
            }

            unit = new(part.Factor * (unit?.Factor ?? 1), part.Currency ?? unit?.Currency);
        }

        return unit;
    }

    /// <summary>
    /// Whether free text, such as a title, speaks of thousands or millions. A lone "m" counts only beside a currency.
    /// </summary>
    public static bool MentionsScale(string text)
    {
        var words = WordsOf(text);
        return words.Index().Any(at => IsUnclear(at.Index) || (OfWord(at.Item) is { Factor: > 1 } && at.Item switch
        {
            [>= '0' and <= '9', ..] and not ("000" or "000s" or "1000s") => IsAfter(at.Index, "in en x"),
            "000" when Near(at.Index - 1) is [>= '0' and <= '9', ..] =>
                Near(at.Index - 1) == "1" && IsAfter(at.Index - 1, "in en x"),
            [_] or "mm" or "mn" or "MM" => Cells.Currency.Of(Near(at.Index - 1)) is not null
                || Cells.Currency.Of(Near(at.Index + 1)) is not null,
            _ => true,
        }));

        string Near(int index) => words.ElementAtOrDefault(index) ?? "";

        // "miles" is a distance, except in "en miles" and "miles de euros".
        bool IsUnclear(int index) => IsUnclearScale(words[index])
            || (Words.IsAmong(words[index], "miles") && (IsAfter(index, "en") || Words.IsAmong(Near(index + 1), "de")));

        bool IsAfter(int index, string leads) => Words.IsAmong(Near(index - 1), leads)
            || (Cells.Currency.Of(Near(index - 1)) is not null && Words.IsAmong(Near(index - 2), leads));
    }

    /// <summary>
    /// Whether the text says nothing but that amounts are in thousands or millions, as "in TEUR" does.
    /// </summary>
    public static bool IsScale(string text) => Parse(text) is { Factor: > 1 } && MentionsScale(text);

    private bool LeavesRoomFor(Unit other) =>
        (Factor == 1 || other.Factor == 1) && (Currency is null || other.Currency is null);

    private static string[] WordsOf(string text) => [.. Word().Matches(text).Select(match => match.Value)];

    [GeneratedRegex(@"[\p{L}\p{Sc}]+|\d+([.,'’]\d+)*s?|[^\s\p{P}]|[%‰/]")]
    private static partial Regex Word();

    // A currency and a scale may be written as one word: kEUR, TEUR, €m, EURm.
    private static Unit? OfWord(string word)
    {
        if (FactorOf(word) is { } factor)
        {
            return new(factor);
        }

        for (var cut = 0; cut < word.Length && word.Length <= 12; cut++)
        {
            var before = cut == 0 ? 1 : word[..cut] is "T" or "t" ? 1_000 : FactorOf(word[..cut]);
            if (before is not null && Cells.Currency.Of(word.AsSpan(cut)) is { } last)
            {
                return new(before.Value, last);
            }

            if (FactorOf(word[cut..]) is { } after && Cells.Currency.Of(word.AsSpan(0, cut)) is { } first)
            {
                return new(after, first);
            }
        }

        return null;
    }

    private static decimal? FactorOf(string word) => word switch
    {
        _ when Words.IsAmong(word, "% percent pct prozent procent") => 0.01m,
        "‰" => 0.001m,
        _ when Words.IsAmong(word, "bp bps") => 0.0001m,
        _ when Words.IsAmong(
            word,
            "k 000 000s 1000 1000s 1,000 1.000 1'000 1,000s thousand thousands ths tsd tausend milliers migliaia "
                + "milhares duizend duizenden tusen tusental tusind tusinde tuhat tuhatta tuhandetes tūkst tys "
                + "tysiącach tis tisících "
                + "tisícoch tisoč tisućama ezer mii хил хиляди χιλιάδες") => 1_000,
        _ when Words.IsAmong(
            word,
            "m mm mn mln mio million millions millionen millioner milioni millones milhões milioane millió "
                + "miljoen miljoenen miljoner miljoonaa млн εκατ") => 1_000_000,
        _ when Words.IsAmong(word, "bn billion billions mrd mld milliarden milliards miliardi miljard") =>
            1_000_000_000,
        _ => null,
    };

    // "mil" is a thousand in Spain and a million in Czechia.
    private static bool IsUnclearScale(string word) =>
        Words.IsAmong(word, "mil mill milj χιλ cents hundreds lakh lakhs crore crores");
}
