using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The values of one slot on the rows of its table, a batch at a time. A batch whose values are all the same holds just
/// one, a kept batch of flags, texts or small whole numbers takes a quarter of the room, and a column that repeats
/// another shares its batches.
/// </summary>
/// <param name="isKept">Whether it keeps all its rows, and not only the batch at hand.</param>
internal sealed class Column(bool isKept)
{
    private const int Size = Evaluator.BatchSize;

    private Batch[] batches = [new([], null)];
    private decimal[]? buffer;
    private decimal[]? one;

    public bool IsKept => isKept;

    public decimal this[int row]
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => BatchOf(row) switch
        {
            { Small: { } small } => DecimalBits.FromSmall(small[(uint)row % Size]),
            { Values: [var only] } => only,
            { Values: var values } => values[(uint)row % Size],
        };
    }

    /// <summary>The values on some rows, in any order. A row of -1 is blank.</summary>
    [MethodImpl(Columns.Loop)]
    public ReadOnlySpan<decimal> Gather(ReadOnlySpan<int> rows, Scratch scratch)
    {
        var values = scratch.Values(rows.Length);
        for (var i = 0; i < rows.Length; i++)
        {
            values[i] = rows[i] < 0 ? DecimalBits.Blank : this[rows[i]];
        }

        return values;
    }

    /// <summary>The values on some rows in ascending order, or the one value that they share.</summary>
    public ReadOnlySpan<decimal> Read(ReadOnlySpan<int> rows, Scratch scratch)
    {
        var ((batch, small), first) = (BatchOf(rows[0]), rows[0] & -Size);
        if (rows[^1] - first >= Size)
        {
            return Gather(rows, scratch);
        }

        if (small is null && (batch.Length == 1 || rows[^1] - rows[0] == rows.Length - 1))
        {
            return batch.Length == 1 ? batch : batch.AsSpan(rows[0] - first, rows.Length);
        }

        var values = scratch.Values(rows.Length);
        if (small is null)
        {
            Kernels.Gather(batch, first, rows, values);
        }
        else
        {
            Kernels.Gather(small, first, rows, values);
        }

        return values;
    }

    /// <summary>Sets the batch that starts at a row to a copy of its values, or of the one that they share.</summary>
    public void Set(int start, ReadOnlySpan<decimal> values)
    {
        values = AreAllSame(values) ? values[..1] : values;
        if (isKept && values.Length > 1 && Kernels.AsSmall(values) is { } small)
        {
            Put(start, new Batch([], small));
            return;
        }

        var batch = isKept ? GC.AllocateUninitializedArray<decimal>(values.Length)
            : values.Length == 1 ? one ??= new decimal[1]
            : buffer?.Length >= values.Length ? buffer
            : buffer = new decimal[values.Length];
        values.CopyTo(batch);
        Put(start, new Batch(batch, null));
    }

    /// <summary>Like <see cref="Set"/>, but with no copy if the values are those of another column's batch.</summary>
    public void Share(int start, ReadOnlySpan<decimal> values, Column other)
    {
        var batch = other.BatchOf(start);
        if (values.Overlaps(batch.Values) && (other.IsKept || !isKept))
        {
            Put(start, batch);
        }
        else
        {
            Set(start, values);
        }
    }

    /// <summary>Adds rows after so many, which need not fill their last batch.</summary>
    public void Append(int count, ReadOnlySpan<decimal> values)
    {
        var start = count & -Size;
        if (start < count)
        {
            values = (decimal[])[.. Enumerable.Range(start, count - start).Select(row => this[row]), .. values];
        }

        for (var done = 0; done < values.Length; done += Size)
        {
            Set(start + done, values.Slice(done, Math.Min(Size, values.Length - done)));
        }
    }

    private static bool AreAllSame(ReadOnlySpan<decimal> values) =>
        MemoryMarshal.AsBytes(values[1..]).SequenceEqual(MemoryMarshal.AsBytes(values[..^1]));

    private Batch BatchOf(int row) => batches[isKept ? (uint)row / Size : 0];

    private void Put(int start, Batch batch)
    {
        var index = isKept ? start / Size : 0;
        if (index >= batches.Length)
        {
            Array.Resize(ref batches, 2 * index);
        }

        batches[index] = batch;
    }

    private readonly record struct Batch(decimal[] Values, int[]? Small);
}
