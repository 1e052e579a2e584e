namespace CounterpartyRisk.Data.Cells;

/// <summary>The words for thousands, millions and milliards in the languages of the European Union.</summary>
internal static class ScaleWords
{
    private const string Thousands =
        "k thousand thousands ths thsd thous tsd tausend tausenden tausender milliers millier migliaia milhares "
            + "millares duizend duizenden duizendtallen dzd tusen tusental tusentals tusind tusinde tusinder tuhat "
            + "tuhatta tuhansia tuhansina tuhansissa tuhandetes tuhandet tūkst tukst tūkstančiais tūkstančiai "
            + "tūkstančių tūkstošos tūkstoši tys tysiącach tysiacach tysiące tysięcy tis tisíc tisíce tisících "
            + "tisicich tisícoch tisicoch tisoč tisočih tisuća tisuće tisućama ezer mii хил хиляди χιλιάδες χιλιάδων "
            + "eluf mílte";

    private const string Millions =
        "m mm mn mln mio million millions millionen millioner milioni millones milhões milioane millió miljoen "
            + "miljoenen miljoner miljoonaa miljoonia miljoonina miljonites miljonit miljonos miljoni milijonais "
            + "milijonai milijonih milijonov milijuna milijunima milionach milionów milionech milionů miliónoch "
            + "miliónov milliúin млн милиони εκατ εκατομμύρια";

    private const string Milliards =
        "bn billion billions mrd mld mlrd milliarden milliards milliarder miliardi miljard miljarder miljardia "
            + "miliarde milliárd млрд δισ";

    // "mil" is a thousand in Spain and a million in Czechia, and "milj" a million or a milliard.
    private const string Unclear = "mil mill milj χιλ cents hundreds lakh lakhs crore crores";

    /// <summary>The factor that a word stands for, in letters or in digits; null if it stands for none.</summary>
    public static decimal? FactorOf(string word) => word switch
    {
        [>= '0' and <= '9', ..] => OfDigits(string.Concat(word.TrimEnd('s').Where(c => !IsGroupMark(c)))),
        _ when Words.IsAmong(word, "% percent pct prozent procent") => 0.01m,
        "‰" => 0.001m,
        _ when Words.IsAmong(word, "bp bps") => 0.0001m,
        _ when Words.IsAmong(word, Thousands) => 1_000,
        _ when Words.IsAmong(word, Millions) => 1_000_000,
        _ when Words.IsAmong(word, Milliards) => 1_000_000_000,
        _ => null,
    };

    /// <summary>
    /// The factor of a word that stands directly before a currency. Some are a scale only there: the "t" of "t.kr."
    /// </summary>
    public static decimal? FactorBefore(string word, string currency) => word switch
    {
        // "Kft" is a Hungarian company, and "EFT" a kind of payment.
        "K" when currency is "ft" or "FT" => null,
        "e" or "E" => currency is "Ft" or "HUF" or "EUR" ? 1_000 : null,
        _ when Words.IsAmong(word, "t th tus tuh mila mille elf míle") => 1_000,
        _ when Words.IsAmong(word, "εκ") => 1_000_000,
        _ when Words.IsAmong(word, "md mds mdr mia mrd") => 1_000_000_000,
        _ => FactorOf(word),
    };

    /// <summary>Whether a word is a scale whose factor cannot be told.</summary>
    public static bool IsUnclear(string word) => Words.IsAmong(word, Unclear);

    private static bool IsGroupMark(char c) => c is '.' or ',' or '\'' or '’' || char.IsWhiteSpace(c);

    private static decimal? OfDigits(string digits) => digits switch
    {
        "000" or "1000" or "10^3" or "10³" => 1_000,
        "000000" or "1000000" or "10^6" or "10⁶" => 1_000_000,
        _ => null,
    };
}
