using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// Counts rows that do not go into the table, with their amounts. Such a row need not be data, so a cell that is no
/// amount adds nothing and is not refused.
/// </summary>
internal sealed class RowCounter
{
    private const int MaxValues = 12;

    private readonly Conventions conventions;
    private readonly AmountReader amounts;
    private readonly RowCurrency? currency;
    private readonly CurrencySums sums;
    private readonly decimal[] row;
    private readonly string[] headers;
    private readonly (int Position, HashSet<string>.AlternateLookup<ReadOnlySpan<char>> Seen)[] values;
    private long rows, firstLine;

    /// <param name="source">The source. The values under its <c>only</c> headers are kept too.</param>
    /// <param name="header">The file's header row.</param>
    /// <param name="columns">The amounts to add up.</param>
    /// <param name="conventions">Its own, so that a stray cell settles nothing for the rows that are read.</param>
    /// <param name="limits">The limits of the run.</param>
    public RowCounter(Source source, HeaderRow header, BoundColumn[] columns, Conventions conventions, Limits limits)
    {
        (this.conventions, headers) = (conventions, header.Cells);
        (amounts, sums, row) = (new(columns, conventions, limits), new(columns), new decimal[columns.Length]);
        currency = source.Currency is { } rates ? new(rates, header) : null;
        values = Array.ConvertAll(
            source.Only,
            test => (header.PositionOf(test.Header), new HashSet<string>().GetAlternateLookup<ReadOnlySpan<char>>()));
    }

    /// <summary>What the rows hold under the headers of <c>only</c>: "'Agency' holds 'Fitch' and 'DBRS'".</summary>
    public string Values => string.Join(
        "; ",
        from column in values
        let seen = column.Seen.Set.Take(MaxValues).Select(text => text == "" ? "a blank" : Phrases.Quote(text))
        let listed = column.Seen.Set.Count > MaxValues ? seen.Append("more") : seen
        select $"{Phrases.Quote(headers[column.Position])} holds {Phrases.List(listed, "and")}");

    public RowTally Tally(string? usualCurrency) => new(rows, firstLine, sums.Amounts(usualCurrency));

    /// <param name="grid">The grid, on the row.</param>
    /// <param name="needsAmount">Whether a row counts only if it has an amount other than 0.</param>
    /// <returns>Whether the row has such an amount.</returns>
    public bool Add(Grid grid, bool needsAmount = false)
    {
        var hasAmount = false;
        if (grid.Count == headers.Length)
        {
            var code = currency?.Of(grid, conventions).Code ?? "";
            for (var i = 0; i < row.Length; i++)
            {
                row[i] = amounts.Read(grid, i, out var amount) is null ? amount : 0;
                hasAmount |= !DecimalBits.IsZero(row[i]);
            }

            sums.Add(code, row);
        }

        foreach (var (position, seen) in values)
        {
            _ = seen.Set.Count <= MaxValues && seen.Add(RowFilter.TextOf(grid, position));
        }

        if ((hasAmount || !needsAmount) && rows++ == 0)
        {
            firstLine = grid.Line;
        }

        return hasAmount;
    }
}
