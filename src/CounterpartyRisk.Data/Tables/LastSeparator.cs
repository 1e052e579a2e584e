using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Tells a program that ends every row, or only the header, with a separator from a number that a comma has split.
/// </summary>
internal static class LastSeparator
{
    /// <summary>Whether all rows have as many fields, and differ from the header only by empty ones.</summary>
    public static bool EndsEveryRow(IEnumerable<Grid> rows, ColumnMap map)
    {
        var headers = map.Header.Cells;
        var (count, mayBeSplit) = (0, true);

        // A line with no separator is a heading or a footnote, which is refused or skipped by itself.
        foreach (var row in rows.Where(row => row.Count > 1))
        {
            count = count == 0 ? row.Count : count;
            for (var at = Math.Min(count, headers.Length); at < Math.Max(count, headers.Length); at++)
            {
                if (row.Count != count || (at < count ? row.Text(at) : headers[at]).Length > 0)
                {
                    return false;
                }
            }

            if (row.Count == headers.Length)
            {
                return false;
            }

            mayBeSplit = mayBeSplit && row.IsCommaSeparated && count > headers.Length && HasSplitNumber(row, map);
        }

        return !mayBeSplit;
    }

    // "1,000" and "1000,50" also leave an empty field too many, when they push a blank last cell along.
    private static bool HasSplitNumber(Grid row, ColumnMap map) => Array.Exists(
        map.Columns,
        column => column.IsNumeric && IsSplitAfter(row, column.Position));

    private static bool IsSplitAfter(Grid row, int position)
    {
        var before = row.Text(position);
        if (before is not [.., >= '0' and <= '9'] || before.Contains('.'))
        {
            return false;
        }

        var after = row.Text(position + 1);
        var digitsAfter = after.IndexOfAnyExceptInRange('0', '9') is >= 0 and var end ? end : after.Length;
        return digitsAfter switch
        {
            3 => before.Count('-') + 3 >= before.Length,
            2 => after.Length == 2,
            _ => false,
        };
    }
}
