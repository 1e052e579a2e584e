using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>The likeliest header among the first rows of a sheet, even if it names no column of the table.</summary>
/// <param name="Rows">Its row, or its two rows.</param>
/// <param name="Known">The table's columns that it names, or nearly names.</param>
internal sealed record HeaderGuess(long[] Rows, InputField[] Known)
{
    /// <summary>Null if there is no row.</summary>
    public static HeaderGuess? Of((long Row, string[] Cells)[] rows, ColumnNames names)
    {
        if (rows.Length == 0)
        {
            return null;
        }

        // A header has more words than a title or a row of data, and a column's name counts three times.
        var (at, (row, cells)) = rows.Index().MaxBy(line => Score(line.Item.Cells, names));
        var known = names.Table.Columns
            .Where(field => cells.Any(cell => names.Match(cell)?.Field == field || names.IsNear(cell, field)))
            .ToArray();
        return at > 0 && AreOneHeader(rows[at - 1], rows[at]) ? new([row - 1, row], known)
            : at + 1 < rows.Length && AreOneHeader(rows[at], rows[at + 1]) ? new([row, row + 1], known)
            : new([row], known);
    }

    private static int Score(string[] cells, ColumnNames names)
    {
        var named = cells.Select(cell => names.Match(cell)?.Field).OfType<InputField>().Distinct().Count();
        return cells.Count(ColumnProfile.IsText) + (2 * named);
    }

    // An upper row that groups the columns has gaps, and the lower one either has gaps of its own or repeats itself.
    private static bool AreOneHeader((long Row, string[] Cells) upper, (long Row, string[] Cells) lower)
    {
        var pairs = upper.Cells.Zip(lower.Cells).ToArray();
        string[] below = [.. lower.Cells.Where(cell => cell.Length > 0)];
        return lower.Row == upper.Row + 1
            && IsAllWords(upper.Cells)
            && IsAllWords(lower.Cells)
            && pairs.Any(pair => pair is ("", not ""))
            && (pairs.Any(pair => pair is (not "", "")) || below.Distinct().Count() < below.Length);
    }

    private static bool IsAllWords(string[] cells) =>
        cells.Count(ColumnProfile.IsText) is >= 2 and var words && words == cells.Count(cell => cell.Length > 0);
}
