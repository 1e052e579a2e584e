using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>One of two ways to read cells, with the grounds for it as a message gives them.</summary>
internal sealed record Evidence(char Reading, string Grounds)
{
    public static Evidence Of(char reading, ReadOnlySpan<char> text, long line) =>
        new(reading, $"{Phrases.Quote(text)} on line {line}");
}

/// <summary>
/// A table's decimal mark, or a column's order of day and month. The first cell that proves it settles it, and all
/// others must agree. A doubtful cell that comes earlier makes the reader look ahead, so the order of the rows never
/// matters.
/// </summary>
internal sealed class Convention(Evidence? stated, Func<Evidence?> lookAhead)
{
    private bool hasLookedAhead;

    public Evidence? Settled { get; private set; } = stated;

    public bool IsStated { get; } = stated is not null;

    /// <summary>Takes a cell's proof, and says whether it fits what is settled.</summary>
    public bool Agrees(char shown, ReadOnlySpan<char> text, long line) =>
        shown == 0 || (Settled ??= Evidence.Of(shown, text, line)).Reading == shown;

    /// <summary>The reading for a doubtful cell, or null if nothing in the file decides.</summary>
    public char? Decide()
    {
        if (Settled is null && !hasLookedAhead)
        {
            (hasLookedAhead, Settled) = (true, lookAhead());
        }

        return Settled?.Reading;
    }
}
