using System.Runtime.CompilerServices;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>
/// Finds the totals of long blocks in a table of any length, whether they stand below their rows or above them. So many
/// rows do not add up to a larger one by chance, so no mark is needed.
/// </summary>
internal sealed class SumChains
{
    private const int MinRows = 20, MaxKept = 100;

    private Block below, above;
    private (Int128 Amount, long Line) head;

    /// <summary>The lines of the first totals.</summary>
    public List<long> Lines { get; } = [];

    /// <param name="amount">The row's amount, in any whole unit.</param>
    /// <param name="line">The row's line.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Int128 amount, long line)
    {
        if (below.AddsUpTo(amount))
        {
            below = default;
            Keep(line);
        }
        else
        {
            below.Add(amount);
        }

        if (head.Line == 0)
        {
            (head, above) = ((amount, line), default);
            return;
        }

        above.Add(amount);
        if (above.AddsUpTo(head.Amount))
        {
            Keep(head.Line);
            head = default;
        }
    }

    private void Keep(long line) => Lines.AddRange(Lines.Count < MaxKept ? [line] : []);

    private struct Block
    {
        private Int128 sum, largest;
        private long rows;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(Int128 amount)
        {
            (sum, rows) = (sum + amount, rows + 1);
            if (amount > largest)
            {
                largest = amount;
            }
        }

        // Credits can bring a sum back to the size of one row, which it may then meet by chance.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool AddsUpTo(Int128 amount) => amount == sum && rows >= MinRows && amount > 3 * largest;
    }
}
