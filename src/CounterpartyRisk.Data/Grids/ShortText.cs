using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;

namespace CounterpartyRisk.Data.Grids;

/// <summary>
/// The first 16 characters of a cell, a byte each. Cells differ in length from row to row, so a loop over their
/// characters ends where the processor does not expect it, which costs more than the work. These need no loop.
/// </summary>
internal readonly struct ShortText
{
    public const int MaxLength = 16;

    private readonly Vector128<byte> bytes;
    private readonly int length;

    /// <param name="padded">The cell, and after it any characters up to <see cref="MaxLength"/>.</param>
    /// <param name="length">The cell's length.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ShortText(ReadOnlySpan<char> padded, int length)
    {
        var halves = MemoryMarshal.Cast<char, Vector128<ushort>>(padded[..MaxLength]);
        var end = Vector128.Create((sbyte)Math.Min(length, MaxLength));
        var isInside = Vector128.LessThan(Vector128<sbyte>.Indices, end);
        (bytes, this.length) = (Vector128.NarrowWithSaturation(halves[0], halves[1]) & isInside.AsByte(), length);
    }

    /// <summary>Whether it is the whole cell, with no character that a byte cannot hold.</summary>
    public bool IsWhole => length <= MaxLength && !Vector128.EqualsAny(bytes, Vector128<byte>.AllBitsSet);

    /// <summary>A hash of one byte.</summary>
    public byte Slot
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => (byte)(((bytes.AsUInt64()[0] + (3 * bytes.AsUInt64()[1])) * 0x9E3779B97F4A7C15) >> 56);
    }

    public static ShortText Of(string text) => new(text.PadRight(MaxLength), text.Length);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSameAs(in ShortText other) => bytes == other.bytes && length == other.length;
}
