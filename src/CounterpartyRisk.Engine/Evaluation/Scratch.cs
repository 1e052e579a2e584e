using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// Room for intermediate results, handed out and taken back like a stack, so that evaluation does not allocate.
/// </summary>
internal sealed class Scratch : IDisposable
{
    private const int LargestKept = 1 << 16;

    private static readonly int[] FirstRows = [.. Enumerable.Range(0, Evaluator.BatchSize)];

    [ThreadStatic]
    private static Scratch? spare;

    private decimal[] values = new decimal[256];
    private int[] indexes = new int[256];
    private int valuesUsed;
    private int indexesUsed;

    /// <summary>
    /// How much is in use. Setting it to an earlier reading takes back all that was handed out since.
    /// </summary>
    public (int Values, int Indexes) Mark
    {
        get => (valuesUsed, indexesUsed);
        set => (valuesUsed, indexesUsed) = value;
    }

    public static Scratch Rent()
    {
        (var scratch, spare) = (spare ?? new Scratch(), null);
        return scratch;
    }

    public Span<decimal> Values(int count) => Take(ref values, ref valuesUsed, count);

    public Span<int> Indexes(int count) => Take(ref indexes, ref indexesUsed, count);

    public ReadOnlySpan<decimal> One(decimal value)
    {
        var one = Values(1);
        one[0] = value;
        return one;
    }

    public ReadOnlySpan<int> Range(int start, int count) =>
        start + count <= FirstRows.Length ? FirstRows.AsSpan(start, count) : Counted(start, count);

    public void Dispose()
    {
        Mark = default;
        spare = values.Length <= LargestKept ? this : null;
    }

    [MethodImpl(Columns.Loop)]
    private Span<int> Counted(int start, int count)
    {
        var range = Indexes(count);
        for (var i = 0; i < range.Length; i++)
        {
            range[i] = start + i;
        }

        return range;
    }

    // Spans that were handed out keep an outgrown array alive, so nothing has to be copied.
    private static Span<T> Take<T>(ref T[] store, ref int used, int count)
    {
        if (used + count > store.Length)
        {
            store = new T[2 * (used + count)];
        }

        used += count;
        return store.AsSpan(used - count, count);
    }
}
