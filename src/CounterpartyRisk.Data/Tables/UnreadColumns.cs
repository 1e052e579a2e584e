using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Watches the columns that give no input for what the user must hear of: values without a header, and currencies.
/// </summary>
internal sealed class UnreadColumns
{
    private readonly int currencyAt;
    private int[] stillEmpty;

    public UnreadColumns(string[] headers, Column[] read)
    {
        int[] unread = [.. Enumerable.Range(0, headers.Length).Except(read.Select(column => column.Position))];
        stillEmpty = Array.FindAll(unread, position => headers[position].Length == 0);
        currencyAt = unread.FirstOrDefault(position => CurrencyColumn.IsHeader(headers[position]), -1);
        Currencies = currencyAt < 0 ? null : new(headers[currencyAt]);
    }

    /// <summary>The positions of the columns that have no header, yet hold something.</summary>
    public List<int> Headless { get; } = [];

    public CurrencyColumn? Currencies { get; }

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

        Currencies?.See(row.Text(currencyAt));
    }
}
