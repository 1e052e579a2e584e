using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// Moves a grid through the rows that a source reads: <c>stop</c>, <c>skip</c>, <c>fill_down</c> and <c>only</c>, in
/// that order. A row with too many or too few fields is handed on to be refused, unless it is stopped at or skipped.
/// </summary>
internal sealed class RowFilter
{
    private readonly Grid grid;
    private readonly string[] headers;
    private readonly int[] read, filled;
    private readonly (int Position, Pattern[] Patterns)[] stop, skip, only;
    private readonly HeldCell[] above;
    private readonly Action<LeftOutBy> leaveOut;
    private bool isInBlock;

    /// <param name="grid">The grid, on its header.</param>
    /// <param name="source">The source.</param>
    /// <param name="map">Where its headers are.</param>
    /// <param name="leaveOut">Is called while the grid is on a row that is left out.</param>
    public RowFilter(Grid grid, Source source, ColumnMap map, Action<LeftOutBy> leaveOut)
    {
        (this.grid, headers, read, this.leaveOut) = (grid, map.Header.Cells, map.PositionsRead, leaveOut);
        (stop, skip, only) = (Placed(source.Stop), Placed(source.Skip), Placed(source.Only));
        filled = Array.ConvertAll(source.FillDown, map.Header.PositionOf);
        above = Array.ConvertAll(filled, _ => new HeldCell());

        (int, Pattern[])[] Placed(CellTest[] tests) =>
            Array.ConvertAll(tests, test => (map.Header.PositionOf(test.Header), test.Patterns));
    }

    /// <summary>Whether the grid is on the row at which reading ended.</summary>
    public bool HasStopped { get; private set; }

    /// <summary>Why the row cannot be read, if it has no value above it to take.</summary>
    public Diagnostic? Problem { get; private set; }

    /// <summary>Whether a cell is empty. An error or a formula with no value is not, though it has no text.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(Grid grid, int position) => position >= grid.Count
        || (grid.Text(position).IsEmpty
            && (grid.Typed(position) is not { } typed || ReferenceEquals(typed, TypedCell.Merged)));

    /// <summary>A cell as patterns and spellings see it. One that has no value shows its error.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ReadOnlySpan<char> TextOf(Grid grid, int position) => IsBlank(grid, position) ? []
        : grid.Text(position) is { IsEmpty: false } text ? Pattern.Clean(text)
        : grid.Typed(position)?.ErrorText ?? "#VALUE!";

    /// <summary>Goes to the next row that is to be read.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public bool MoveNext()
    {
        Problem = null;
        while (!HasStopped && grid.MoveNext())
        {
            var isRow = IsRow();
            if (MatchesAny(stop, blanksCount: isRow))
            {
                HasStopped = true;
            }
            else if (MatchesAny(skip, blanksCount: true))
            {
                isInBlock &= filled is not [var first, ..] || IsBlank(grid, first);
                LeaveOut(LeftOutBy.Skip, isRow);
            }
            else if (grid.Count != headers.Length || (filled.Length > 0 && !FillDown() && isRow))
            {
                Problem = grid.Count == headers.Length ? NoBlock() : null;
                return true;
            }
            else if (isRow && MatchesAll(only))
            {
                return true;
            }
            else
            {
                LeaveOut(LeftOutBy.Only, isRow);
            }
        }

        return false;
    }

    /// <summary>Counts the rows from the stop on. They need not be a table, so nothing in them is refused.</summary>
    public void LeaveOutRest()
    {
        try
        {
            for (var more = HasStopped; more; more = grid.MoveNext())
            {
                leaveOut(LeftOutBy.Stop);
            }
        }
        catch (RulebookException)
        {
            // The count ends where the file stops being readable.
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsRow()
    {
        foreach (var position in read)
        {
            if (!IsBlank(grid, position))
            {
                return true;
            }
        }

        return read.Length == 0;
    }

    private void LeaveOut(LeftOutBy reason, bool isRow)
    {
        if (isRow)
        {
            leaveOut(reason);
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MatchesAny((int Position, Pattern[] Patterns)[] tests, bool blanksCount)
    {
        foreach (var (position, patterns) in tests)
        {
            var text = TextOf(grid, position);
            if ((blanksCount || !text.IsEmpty) && Pattern.MatchesAny(patterns, text))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool MatchesAll((int Position, Pattern[] Patterns)[] tests)
    {
        foreach (var (position, patterns) in tests)
        {
            if (!Pattern.MatchesAny(patterns, TextOf(grid, position)))
            {
                return false;
            }
        }

        return true;
    }

    // A value under the first header starts a block, which takes over nothing from the one before it.
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool FillDown()
    {
        var startsBlock = !IsBlank(grid, filled[0]);
        isInBlock |= startsBlock;
        for (var i = 0; i < filled.Length && isInBlock; i++)
        {
            if (!IsBlank(grid, filled[i]))
            {
                above[i].Take(grid.Text(filled[i]), grid.Typed(filled[i]));
            }
            else if (startsBlock)
            {
                above[i].Take([], null);
            }
            else
            {
                grid.Replace(filled[i], above[i].Text, above[i].Typed);
            }
        }

        return isInBlock;
    }

    private Diagnostic NoBlock() => grid.Error(
        DataCodes.NoBlock,
        $"column {Phrases.Quote(headers[filled[0]])} is blank, and no row of its block stands above it to fill it.",
        "fill it in. A skipped row with a value in this column ends a block, so do not skip a block's heading.");

    private sealed class HeldCell
    {
        private char[] characters = [];
        private int length;

        public ReadOnlySpan<char> Text => characters.AsSpan(0, length);

        public TypedCell? Typed { get; private set; }

        public void Take(ReadOnlySpan<char> text, TypedCell? typed)
        {
            characters = text.Length > characters.Length ? new char[2 * text.Length] : characters;
            text.CopyTo(characters);
            (length, Typed) = (text.Length, typed);
        }
    }
}
