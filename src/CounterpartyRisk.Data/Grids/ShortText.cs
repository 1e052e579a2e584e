using System.Numerics;
using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using System.Runtime.Intrinsics;
using CounterpartyRisk.Engine.Numbers;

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

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool IsSameAs(in ShortText other) => bytes == other.bytes && length == other.length;

    /// <summary>Reads a cell of nothing but digits, with at most one decimal mark before the last of them.</summary>
    /// <param name="mark">The decimal mark, or 0 if none is allowed.</param>
    /// <param name="number">The cell's value.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public bool TryNumber(char mark, out decimal number)
    {
        // Each mask has a bit for each character.
        var digits = bytes - Vector128.Create((byte)'0');
        var digitMask = Vector128.LessThan(digits, Vector128.Create((byte)10)).ExtractMostSignificantBits();
        var isMark = Vector128.Equals(bytes, Vector128.Create((byte)mark));
        var markMask = mark == 0 ? 0 : isMark.ExtractMostSignificantBits();
        var (count, markAt) = (BitOperations.PopCount(digitMask), BitOperations.TrailingZeroCount(markMask | 0x10000));
        var marks = BitOperations.PopCount(markMask);

        // The digits move to the right end, without the mark and with zeros before them.
        var places = Vector128<sbyte>.Indices + Vector128.Create((sbyte)(count - MaxLength));
        places -= Vector128.GreaterThanOrEqual(places, Vector128.Create((sbyte)markAt));
        var isDigit = Vector128.GreaterThanOrEqual(places, Vector128<sbyte>.Zero);
        var halves = (Vector128.ShuffleNative(digits.AsSByte(), places) & isDigit).AsUInt64();
        var whole = (EightDigits(halves[0]) * 100_000_000) + EightDigits(halves[1]);
        number = DecimalBits.FromDigits(whole, Math.Max(count - markAt, 0));
        return (count + marks == length) & (count > 0) & (marks <= 1) & (markAt != length - 1);
    }

    // Joins neighbours to numbers of two digits, then of four, then of eight.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong EightDigits(ulong digits)
    {
        digits = ((digits * 10) + (digits >> 8)) & 0x00FF00FF00FF00FF;
        digits = ((digits * 100) + (digits >> 16)) & 0x0000FFFF0000FFFF;
        return (uint)((digits * 10_000) + (digits >> 32));
    }
}
