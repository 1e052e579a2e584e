namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// The currencies that may stand beside an amount. They are listed, since other short words, such as MLN, change it.
/// </summary>
internal static class Currency
{
    private const string IsoCodes =
        "EUR USD GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN HRK RSD BAM MKD MDL UAH RUB TRY GEL JPY CNY HKD "
            + "SGD KRW INR AUD NZD CAD BMD MXN BRL ZAR ILS AED SAR";

    // Some of these are words as well, such as ALL and TOP, so they count only as a whole cell, in capitals.
    private const string OtherIsoCodes =
        "AFN ALL AMD ANG AOA ARS AWG AZN BBD BDT BHD BIF BND BOB BSD BTN BWP BYN BZD CDF CLP CNH COP CRC CUP CVE DJF "
            + "DOP DZD EGP ERN ETB FJD FKP GHS GIP GMD GNF GTQ GYD HNL HTG IDR IQD IRR JMD JOD KES KGS KHR KMF KPW "
            + "KWD KYD KZT LAK LBP LKR LRD LSL LYD MAD MGA MMK MNT MOP MRU MUR MVR MWK MYR MZN NAD NGN NIO NPR OMR "
            + "PAB PEN PGK PHP PKR PYG QAR RMB RWF SBD SDG SHP SLE SOS SRD SSP STN SYP SZL THB TJS TMT TND TOP "
            + "TTD TWD TZS UGX UYU UZS VES VND VUV WST XAF XCD XOF XPF YER ZMW ZWG";

    // Each line is a code, or a sign that several currencies share, and its other spellings.
    private static readonly string[] Names =
    [
        "EUR € euro euros euroa euroina euroissa eurot eurodes eurų eurais eiro eura eurech eurách evrih evrov "
            + "euró euróban ewro ευρώ евро",
        "GBP £ pound pounds pfund sterling",
        "USD US$",
        "CHF Fr SFr franken franc francs",
        "PLN zł zl złoty zloty złotych zlotych",
        "CZK Kč Kc korun",
        "HUF Ft forint forintban",
        "RON lei",
        "BGN лв лева",
        "TRY ₺",
        "JPY yen",
        "$ dollar dollars",
        "kr krone kroner kronen krona kronor",
        "¥",
    ];

    private static readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Spellings = Build();

    /// <summary>
    /// The code that a sign or code stands for. A sign that several currencies share stands for itself.
    /// </summary>
    public static string? Of(ReadOnlySpan<char> text) =>
        Spellings.TryGetValue(text.TrimEnd('.'), out var code) ? code : null;

    /// <summary>The currency that a whole cell names, as "JPY", "€", "US dollar" and "USD - dollar" do.</summary>
    public static string? OfCell(string text) => text switch
    {
        // These are more often countries.
        "FR" or "KR" or "fr" or "LEI" => null,
        [_, _, _] when IsCode(text) => text,
        [_, _, _, ' ', '-' or '–' or '(', ..] when IsCode(text[..3]) => text[..3],
        _ when text.Split(' ', '-') is [_, { Length: > 2 } name] && name.Any(char.IsLower) => Of(name),
        _ => Of(text),
    };

    public static bool MayBeSame(string first, string second) =>
        first == second || Covers(first, second) || Covers(second, first);

    private static bool IsCode(string text) =>
        text.All(char.IsAsciiLetterUpper) && (Words.IsAmong(text, IsoCodes) || Words.IsAmong(text, OtherIsoCodes));

    private static bool Covers(string sign, string code) => sign switch
    {
        "$" => code is [_, _, 'D'] or "MXN",
        "kr" => code is "SEK" or "NOK" or "DKK" or "ISK",
        "¥" => code is "JPY" or "CNY",
        _ => false,
    };

    private static Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Build()
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase);
        foreach (var line in IsoCodes.Split(' ').Concat(Names))
        {
            var words = line.Split(' ');
            Array.ForEach(words, word => spellings[word] = words[0]);
        }

        return spellings.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
