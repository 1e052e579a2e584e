using CounterpartyRisk.Data.Cells;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>The ways in which a cell may set some rows apart from the others, the plainest first.</summary>
internal enum MarkKind
{
    /// <summary>It starts or ends with a sign such as a star.</summary>
    Symbol,

    /// <summary>It has a word for a total.</summary>
    TotalWord,

    /// <summary>It starts with a word for "all".</summary>
    AllWord,

    /// <summary>It holds something, where other rows hold nothing.</summary>
    Filled,

    /// <summary>It holds nothing, where other rows hold something.</summary>
    Blank,

    /// <summary>It starts with a certain word.</summary>
    FirstWord,

    /// <summary>It ends with a certain word.</summary>
    LastWord,
}

/// <summary>Something that the cells of one column may have in common on the rows that are subtotals.</summary>
internal sealed record SubtotalMark(int Position, MarkKind Kind, string Text = "")
{
    private const string Symbols = "*=#~+•·Σ∑";
    private const string AllWords =
        "all alle alla tous toutes ensemble tutti tutte todos todas kaikki kõik visi wszyscy wszystkie všichni minden "
            + "overall ergebnis";

    /// <param name="cell">The cell.</param>
    /// <param name="position">Its place in the row.</param>
    /// <param name="isLabel">Whether it holds free text. The value of a choice or a flag is never a mark.</param>
    public static IEnumerable<SubtotalMark> Of(string cell, int position, bool isLabel)
    {
        yield return new(position, cell.Length == 0 ? MarkKind.Blank : MarkKind.Filled);
        if (!isLabel || cell.Length == 0)
        {
            yield break;
        }

        if (HasSymbol(cell))
        {
            yield return new(position, MarkKind.Symbol);
        }

        if (Words.MentionsTotal(cell.Replace('.', ' ')))
        {
            yield return new(position, MarkKind.TotalWord);
        }

        var (first, last) = (cell.IndexOf(' ', StringComparison.Ordinal), cell.LastIndexOf(' '));
        var firstWord = first < 0 ? cell : cell[..first];
        yield return Words.IsAmong(firstWord, AllWords) || cell.Equals("i alt", StringComparison.OrdinalIgnoreCase)
            ? new(position, MarkKind.AllWord)
            : new(position, MarkKind.FirstWord, firstWord);
        if (last >= 0)
        {
            yield return new(position, MarkKind.LastWord, cell[(last + 1)..]);
        }
    }

    // "#4711", "+49 30 1234" and "Σοφία" start with such a sign too.
    private static bool HasSymbol(string cell) =>
        cell is ['*', ..] or [.., '*'] || cell.Split(' ')[0].All(Symbols.Contains);
}
