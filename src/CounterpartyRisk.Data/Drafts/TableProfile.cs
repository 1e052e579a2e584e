using System.Buffers;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>What the rows below a header hold: the data by column, and the rows that look like no data.</summary>
internal sealed class TableProfile
{
    private const int MaxMarks = 200;

    private static readonly SearchValues<char> Figures = SearchValues.Create("0123456789.,-() ");

    private readonly string[] headers;
    private readonly HashSet<(int Position, string Text)> strays = [], ordinary = [];

    /// <param name="header">The header.</param>
    /// <param name="rows">Gives the grid on each row below the header. It is gone through twice.</param>
    public TableProfile(HeaderRow header, IEnumerable<Grid> rows)
    {
        headers = Array.ConvertAll(header.Cells, TextKey.Clean);
        Titles = [.. header.Above.SelectMany(row => row.Cells)];
        var all = Array.ConvertAll(headers, text => new ColumnProfile(text));
        var alwaysFilled = AlwaysFilled(rows);
        Grid? last = null;
        foreach (var row in rows)
        {
            last = row;

            // A debtor may be called Total Energies, but its row is filled in like any other.
            var mark = MarkOf(row);
            var isStray = mark is { } found && (found.IsCertain || alwaysFilled.Any(at => RowFilter.IsBlank(row, at)));
            if (mark is var (position, text, _) && (isStray ? strays : ordinary) is { Count: < MaxMarks } marks)
            {
                marks.Add((position, text));
            }

            for (var at = 0; at < all.Length && !isStray && row.Count == all.Length; at++)
            {
                all[at].Add(row, at);
            }
        }

        IsNotUtf8 = last?.Remark(readsFreeText: true) is not null;
        Columns = Array.FindAll(all, column => column.Header.Length > 0);
    }

    /// <summary>The columns that have a header.</summary>
    public ColumnProfile[] Columns { get; }

    /// <summary>Whether it is a text file whose encoding had to be guessed.</summary>
    public bool IsNotUtf8 { get; }

    /// <summary>The cells above the header.</summary>
    public string[] Titles { get; }

    /// <summary>For each header, the patterns of rows that look like totals, headings or a repeated header.</summary>
    public IEnumerable<(string Header, string[] Patterns)> Skips =>
        from stray in strays
        group stray.Text by stray.Position into texts
        select (headers[texts.Key], Patterns(texts.Key, [.. texts]));

    /// <summary>The two columns of amounts, if the file has one for debits and one for credits.</summary>
    public (ColumnProfile Debit, ColumnProfile Credit)? DebitsAndCredits =>
        (Amounts(Side.Debit), Amounts(Side.Credit)) is ([var debit], [var credit]) && debit != credit
            ? (debit, credit)
            : null;

    public ColumnProfile? this[string header] =>
        Array.Find(Columns, column => column.Header.Equals(header, StringComparison.OrdinalIgnoreCase));

    private ColumnProfile[] Amounts(Side side) => Array.FindAll(
        Columns,
        column => (column.HoldsNumbers || column.Filled == 0)
            && column.Header.Split(' ').Any(word => Sides.OfWord(word) == side));

    // Subtotals that start or end with one word get one pattern, unless a row of data would match it too.
    private string[] Patterns(int position, string[] texts)
    {
        return [.. texts.GroupBy(Wide).SelectMany(PatternsOf)];

        IEnumerable<string> PatternsOf(IGrouping<string?, string> same) =>
            same.Key is { } wide && same.Count() > 1 && IsSafe(wide) ? [wide] : same.Select(Pattern.Escape);

        static string? Wide(string text) => text.Split(' ') switch
        {
            [var first, _, ..] when Words.MentionsTotal(first) => $"{Pattern.Escape(first)} *",
            [_, .., var last] when Words.MentionsTotal(last) => $"* {Pattern.Escape(last)}",
            _ => null,
        };

        bool IsSafe(string wide) =>
            !ordinary.Any(mark => mark.Position == position && Pattern.MatchesAny([Pattern.Of(wide)], mark.Text));
    }

    // The columns that have words in every row that has no mark.
    private int[] AlwaysFilled(IEnumerable<Grid> rows)
    {
        List<int> positions = [.. Enumerable.Range(0, headers.Length)];
        foreach (var row in rows.Where(row => row.Count == headers.Length && MarkOf(row) is null))
        {
            positions.RemoveAll(at => !row.Text(at).ContainsAnyExcept(Figures));
        }

        return [.. positions];
    }

    private (int Position, string Text, bool IsCertain)? MarkOf(Grid row)
    {
        int[] filled = [.. Enumerable.Range(0, Math.Min(row.Count, headers.Length)).Where(at => !row.Text(at).IsEmpty)];
        foreach (var at in filled.Where(at => headers[at].Length > 0))
        {
            var text = RowFilter.TextOf(row, at);
            var isCertain = !text.ContainsAnyExcept('*')
                || Words.IsTotal(text)
                || (at == filled[0] && filled.All(other => RowFilter.TextOf(row, other).SequenceEqual(headers[other])))
                || (filled.Length == 1 && (row.Count < headers.Length || IsHeading(text)));
            if (isCertain || Words.MentionsTotal(text))
            {
                return (at, text.ToString(), isCertain);
            }
        }

        return null;

        bool IsHeading(ReadOnlySpan<char> text) => headers.Length > 2 && ColumnProfile.IsText(text.ToString());
    }
}
