using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Watches the columns that give no input for what the user must hear of: values without a header, and currencies.</summary>
internal sealed class UnreadColumns
{
    public const string CurrencyHeaders = "currency currencycode ccy cur curr währung waehrung devise divisa moneda moeda valuta waluta";

    private readonly string[] headers;
    private readonly Conventions conventions;
    private int[] stillEmpty;
    private int currencyAt;
    private string? currency;

    public UnreadColumns(string[] headers, Column[] read, Conventions conventions)
    {
        (this.headers, this.conventions) = (headers, conventions);
        int[] unread = [.. Enumerable.Range(0, headers.Length).Except(read.Select(column => column.Position))];
        stillEmpty = Array.FindAll(unread, position => headers[position].Length == 0);
        currencyAt = unread.FirstOrDefault(position => Words.IsAmong(ColumnNames.Key(headers[position]), CurrencyHeaders), -1);
    }

    /// <summary>The positions of the columns that have no header, yet hold something.</summary>
    public List<int> Headless { get; } = [];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(Grid row)
    {
        foreach (var position in stillEmpty)
        {
            if (!row.Text(position).IsEmpty)
            {
                Headless.Add(position);
                stillEmpty = [.. stillEmpty.Except(Headless)];
            }
        }

        if (currencyAt >= 0)
        {
            WatchCurrency(row.Text(currencyAt));
        }
    }

    // Only a warning, since a ledger may name the currency of a deal beside an amount that is already converted.
    private void WatchCurrency(ReadOnlySpan<char> text)
    {
        if (!text.IsEmpty && !text.Equals(currency ??= text.ToString(), StringComparison.OrdinalIgnoreCase))
        {
            var both = $"{Wording.Quote(currency)} and {Wording.Quote(text)}";
            conventions.Tell(Severity.Warning, $"the column {Wording.Quote(headers[currencyAt])} has both {both}. Nothing was converted.");
            currencyAt = -1;
        }
    }
}
