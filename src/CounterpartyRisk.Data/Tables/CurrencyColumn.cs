using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Watches a column of currencies that gives no input. Two in it earn only a warning, since a ledger may name the
/// currency of a deal beside an amount that is already converted.
/// </summary>
internal sealed class CurrencyColumn(string header)
{
    private const string Headers =
        "currency currencycode ccy cur curr währung waehrung devise divisa moneda moeda valuta waluta";

    private string? first;

    /// <summary>What to tell the user, once a second currency has been seen.</summary>
    public string? Warning { get; private set; }

    public static bool IsHeader(string header) => Words.IsAmong(ColumnNames.Key(header), Headers);

    public void See(ReadOnlySpan<char> text)
    {
        if (Warning is null
            && !text.IsEmpty
            && !text.Equals(first ??= text.ToString(), StringComparison.OrdinalIgnoreCase))
        {
            var both = $"{Phrases.Quote(first)} and {Phrases.Quote(text)}";
            Warning = $"the column {Phrases.Quote(header)} has both {both}. Nothing was converted.";
        }
    }
}
