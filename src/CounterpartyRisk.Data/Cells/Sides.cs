namespace CounterpartyRisk.Data.Cells;

/// <summary>The side of an account on which an amount stands.</summary>
internal enum Side
{
    None,
    Debit,
    Credit,
}

/// <summary>How ledgers in the languages of the European Union mark debit and credit.</summary>
internal static class Sides
{
    private const string Debit =
        "dr db dt deb dbt debit debet débit débito debito debetas debets deebet soll so dare debe deve wn winien "
            + "md mádáti mádať tartozik duguje breme χρέωση χρ дебит дт dochar debitu "
            + "bij veloitus obciążenie belastung addebito terhelés débiteur deudor devedor dugovno borç";

    private const string Credit =
        "cr ct kr kt cd cre crd cred kre krd kred credit kredit kredyt crédit crédito credito kreditas kredīts kreedit "
            + "haben ha avere haber haver ma dal követel potražuje dobro πίστωση πι кредит кт sochar kreditu "
            + "af hyvitys uznanie accredito jóváírás créditeur acreedor credor potražno alacak";

    // Beside an amount "kr" is a currency, "ct" a cent, "K" a thousand and "Md" a milliard, so fewer marks count there.
    private const string DebitBesideAmount = "dr db dt debit debet débit soll dare debe wn";
    private const string CreditBesideAmount = "cr credit kredit crédit haben avere haber ma";

    private const int UsualPairs = 12;

    // A letter has no side by itself: D is a debit beside C, but a credit beside the Czech MD.
    private static readonly (string Debit, string Credit)[] Pairs =
    [
        ("D", "C"), ("S", "H"), ("D", "K"), ("D", "H"), ("MD", "D"), ("Χ", "Π"), ("Д", "К"), ("+", "-"),
        ("PLUS", "MINUS"), ("PLUS", "MIN"), ("CARGO", "ABONO"), ("BELASTUNG", "GUTSCHRIFT"),
        ("D", "A"), ("D", "P"), ("T", "K"), ("W", "M"), ("1", "-1"), ("+1", "-1"),
    ];

    /// <summary>The side that a word means wherever it stands in a column of its own.</summary>
    public static Side OfWord(string text) => Key(text) switch
    {
        var word when Words.IsAmong(word, Debit) => Side.Debit,
        var word when Words.IsAmong(word, Credit) => Side.Credit,
        _ => Side.None,
    };

    /// <summary>The side of a header such as "Debit" or "Credit (EUR)", but not of "Credit limit".</summary>
    public static Side OfHeader(string header) => OfWord(header.Split('(')[0]);

    /// <summary>Whether two marks are debit and credit, in that order.</summary>
    public static bool ArePair(string debit, string credit) =>
        (OfWord(debit) == Side.Debit && OfWord(credit) == Side.Credit)
        || Pairs.Contains(Pair(debit, credit));

    /// <summary>Whether they are a pair that needs no header to be known. W and M may as well be two sexes.</summary>
    public static bool AreUsualPair(string debit, string credit) =>
        (OfWord(debit) == Side.Debit && OfWord(credit) == Side.Credit)
        || Pairs.AsSpan(0, UsualPairs).Contains(Pair(debit, credit));

    /// <summary>The side that a word means before or after an amount, as in "400.00 CR".</summary>
    public static Side BesideAmount(ReadOnlySpan<char> word) =>
        word is "D" or "S" || Words.IsAmong(word, DebitBesideAmount) ? Side.Debit
        : word is "C" or "H" || Words.IsAmong(word, CreditBesideAmount) ? Side.Credit
        : Side.None;

    /// <summary>Takes a mark for debit or credit off the end or the start of an amount.</summary>
    public static Side Split(ReadOnlySpan<char> text, out ReadOnlySpan<char> amount)
    {
        amount = text.TrimEnd('.');
        var (start, end) = (0, amount.Length);
        while (end > 0 && char.IsLetter(amount[end - 1]))
        {
            end--;
        }

        if (BesideAmount(amount[end..]) is not Side.None and var after)
        {
            amount = amount[..end].TrimEnd();
            return after;
        }

        while (start < text.Length && char.IsLetter(text[start]))
        {
            start++;
        }

        // "C400" and "CR0400" are more likely the numbers of documents.
        var isApart = start > 1 && text[start..].TrimStart('.') is [' ' or '\u00A0', ..];
        var before = isApart ? BesideAmount(text[..start]) : Side.None;
        amount = before == Side.None ? text : text[start..].TrimStart('.').TrimStart();
        return before;
    }

    private static (string, string) Pair(string debit, string credit) =>
        (Key(debit).ToUpperInvariant(), Key(credit).ToUpperInvariant());

    private static string Key(string text) => string.Concat(text.Where(c => c is not ('.' or ' ')));
}
