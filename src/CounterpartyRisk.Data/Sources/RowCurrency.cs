using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Finds the currency of each row among those that a source has rates for.</summary>
internal sealed class RowCurrency(CurrencyRates rates, HeaderRow header)
{
    private readonly (string Code, decimal Rate)[] known = rates.Rates;

    public int Position { get; } = header.PositionOf(rates.From);

    public string Header => header.Cells[Position];

    /// <summary>
    /// The row's currency as the source spells it, and its rate; or the cell and no rate. A sign or code in one of the
    /// row's amounts must then be the same currency.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public (string Code, decimal? Rate) Of(Grid grid, Conventions conventions)
    {
        var text = RowFilter.TextOf(grid, Position);
        var index = IndexOf(text) is >= 0 and var found ? found : IndexOf(Currency.Of(text) ?? text);
        var code = index < 0 ? text.ToString() : known[index].Code;
        if (!ReferenceEquals(conventions.Currency?.Code, code))
        {
            conventions.Currency = code == "" ? null : (code, "its row");
        }

        return (code, index < 0 ? null : known[index].Rate);
    }

    private int IndexOf(ReadOnlySpan<char> code)
    {
        for (var i = 0; i < known.Length; i++)
        {
            if (code.Equals(known[i].Code, StringComparison.OrdinalIgnoreCase))
            {
                return i;
            }
        }

        return -1;
    }
}
