namespace CounterpartyRisk.Data.Cells;

/// <summary>
/// The currencies that may stand beside an amount. They are listed, since other short words, such as MLN, change it.
/// </summary>
internal static class Currency
{
    private const string IsoCodes =
        "EUR USD GBP CHF SEK NOK DKK ISK PLN CZK HUF RON BGN HRK RSD BAM MKD MDL UAH RUB TRY GEL JPY CNY HKD "
            + "SGD KRW INR AUD NZD CAD BMD MXN BRL ZAR ILS AED SAR";

    private static readonly Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Spellings = Build();

    /// <summary>
    /// The code that a sign or code stands for. A sign that several currencies share stands for itself.
    /// </summary>
    public static string? Of(ReadOnlySpan<char> text) =>
        Spellings.TryGetValue(text.TrimEnd('.'), out var code) ? code : null;

    public static bool MayBeSame(string first, string second) =>
        first == second || Covers(first, second) || Covers(second, first);

    private static bool Covers(string sign, string code) =>
        (sign,
            code) is ("$", [_, _, 'D'] or "MXN") or ("kr", "SEK" or "NOK" or "DKK" or "ISK") or ("¥", "JPY" or "CNY");

    private static Dictionary<string, string>.AlternateLookup<ReadOnlySpan<char>> Build()
    {
        var spellings = new Dictionary<string, string>(StringComparer.OrdinalIgnoreCase)
        {
            ["€"] = "EUR",
            ["euro"] = "EUR",
            ["euros"] = "EUR",
            ["£"] = "GBP",
            ["US$"] = "USD",
            ["Fr"] = "CHF",
            ["SFr"] = "CHF",
            ["zł"] = "PLN",
            ["Kč"] = "CZK",
            ["Ft"] = "HUF",
            ["lei"] = "RON",
            ["лв"] = "BGN",
            ["₺"] = "TRY",
        };
        foreach (var code in $"{IsoCodes} $ kr ¥".Split(' '))
        {
            spellings[code] = code;
        }

        return spellings.GetAlternateLookup<ReadOnlySpan<char>>();
    }
}
