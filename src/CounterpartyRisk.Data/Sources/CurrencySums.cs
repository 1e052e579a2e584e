using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Data.Sources;

/// <summary>The sums of some rows' money columns, for each currency. A row with no currency has the code "".</summary>
internal sealed class CurrencySums(BoundColumn[] columns)
{
    // Rows that are left out may hold anything in the column of currencies.
    private const int MaxCurrencies = 200;

    private readonly List<(string Code, decimal[] Sums)> currencies = [];
    private bool hasOverflowed;

    /// <summary>Adds one row, with a number or a blank for each column.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Add(string code, ReadOnlySpan<decimal> amounts)
    {
        var sums = SumsOf(code);
        try
        {
            for (var i = 0; i < sums.Length; i++)
            {
                sums[i] = DecimalBits.IsZero(amounts[i]) ? sums[i] : DecimalBits.Add(sums[i], amounts[i]);
            }
        }
        catch (OverflowException)
        {
            hasOverflowed = true;
        }
    }

    /// <summary>The sums that are not 0, by column and then by currency; none if one is too large to hold.</summary>
    /// <param name="usual">The currency of rows that name none, if it is known.</param>
    public Amount[] Amounts(string? usual) =>
    [
        .. from column in columns.Index()
           from currency in currencies
           where column.Item.IsMoney && currency.Sums[column.Index] != 0 && !hasOverflowed
           let code = currency.Code == "" ? usual : currency.Code
           select new Amount(column.Item.Field.Name, code, currency.Sums[column.Index]),
    ];

    private decimal[] SumsOf(string code)
    {
        foreach (var (known, sums) in currencies)
        {
            if (known == code)
            {
                return sums;
            }
        }

        if (currencies.Count >= MaxCurrencies && code != "")
        {
            return SumsOf("");
        }

        currencies.Add((code, new decimal[columns.Length]));
        return currencies[^1].Sums;
    }
}
