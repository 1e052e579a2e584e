using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>
/// Finds the totals of long blocks in a table of any length, whether they stand below their rows or above them. So many
/// rows do not add up to a larger one by chance, so no mark is needed.
/// </summary>
internal sealed class SumChains
{
    private const int MinRows = 20, MaxKept = 100;

    private Block below, above;
    private (long Amount, long Line) head;

    /// <summary>The lines of the first totals.</summary>
    public List<long> Lines { get; } = [];

    // What an amount's digits are multiplied by, for each number of decimal places, to give ten-thousandths.
    private static ReadOnlySpan<long> Tens => [10_000, 1_000, 100, 10, 1];

    /// <summary>Takes a row. An amount with more than four decimal places is no ledger's, and counts as 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(decimal money, long line)
    {
        var fits = DecimalBits.TryUnpack(money, out var digits, out var scale) && scale < Tens.Length;
        var amount = fits ? digits * Tens[scale] : 0;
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
        private long sum, largest;
        private long rows;

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Add(long amount) => (sum, rows, largest) = (sum + amount, rows + 1, Math.Max(largest, amount));

        // Credits can bring a sum back to the size of one row, which it may then meet by chance.
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public readonly bool AddsUpTo(long amount) => amount == sum && rows >= MinRows && amount > 3 * largest;
    }
}
