using System.Runtime.CompilerServices;
using System.Runtime.Intrinsics;

namespace CounterpartyRisk.Engine.Numbers;

/// <summary>
/// Decimal arithmetic that the compiler can inline. Operands that fit 64 bits, as nearly all amounts do, take a short
/// path with an exact result; all others go to <see cref="decimal"/>. Either way the value is the one it would give.
/// </summary>
internal static class DecimalBits
{
    private const int BlankFlags = 1;
    private const int ScaleShift = 16;
    private const int ScaleMask = 0xFF << ScaleShift;
    private const int MaxScale = 28;

    /// <summary>Stands for a blank in a column. It sets a reserved bit, so no arithmetic can produce it.</summary>
    public static decimal Blank => Make(BlankFlags, 0);

    // The factor that makes up for a difference in scale of -4 to 4 places.
    private static ReadOnlySpan<long> Tens => [1, 1, 1, 1, 1, 10, 100, 1_000, 10_000];

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsBlank(decimal value) => Of(value).Flags == BlankFlags;

    /// <summary>A value's digits as a whole number, and how many of them follow the point. A blank gives 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryUnpack(decimal value, out long digits, out int scale)
    {
        var parts = Of(value);
        (digits, scale) = (Signed(parts), (parts.Flags & ScaleMask) >> ScaleShift);
        return parts.High == 0 && parts.Low <= long.MaxValue;
    }

    /// <summary>Whether two codes have the same bits. Unlike equality, this tells a blank from 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool AreIdentical(decimal a, decimal b) =>
        ((uint)(Of(a).Flags ^ Of(b).Flags) | (Of(a).High ^ Of(b).High) | (Of(a).Low ^ Of(b).Low)) == 0;

    public static decimal Flag(bool value) => Make(0, value ? 1UL : 0UL);

    /// <summary>Whether a flag holds. A blank does not.</summary>
    public static bool IsTrue(decimal flag) => Of(flag).Low != 0;

    public static decimal FromDigits(ulong digits, int scale) => Make(scale << ScaleShift, digits);

    public static decimal FromIndex(int index) => Make(index & int.MinValue, (ulong)Math.Abs(index));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ToIndex(decimal value) => (int)Signed(Of(value));

    /// <summary>Puts a blank or a whole number into 32 bits, if it fits. A blank becomes the smallest int.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool TryToSmall(decimal value, out int small)
    {
        var parts = Of(value);
        small = (int)Signed(parts) | (parts.Flags << 31);
        return ((uint)(parts.Flags & ScaleMask) | parts.High | (parts.Low >> 31)) == 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal FromSmall(int small)
    {
        // Only the smallest int keeps its top bit when its sign is taken away.
        var size = (uint)((small ^ (small >> 31)) - (small >> 31));
        return Make(((small ^ (int)size) & int.MinValue) | (int)(size >> 31), size & int.MaxValue);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Add(decimal left, decimal right) =>
        TryAlign(Of(left), Of(right), out var a, out var b, out var scale) ? FromSigned(a + b, scale) : left + right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Subtract(decimal left, decimal right) =>
        TryAlign(Of(left), Of(right), out var a, out var b, out var scale) ? FromSigned(a - b, scale) : left - right;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Compare(decimal left, decimal right) =>
        IsZero(right) ? Sign(left)
        : TryAlign(Of(left), Of(right), out var a, out var b, out _) ? (a > b ? 1 : 0) - (a < b ? 1 : 0)
        : decimal.Compare(left, right);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Multiply(decimal left, decimal right)
    {
        Parts a = Of(left), b = Of(right);
        var scale = (a.Flags & ScaleMask) + (b.Flags & ScaleMask);
        return (a.High | b.High | Math.BigMul(a.Low, b.Low, out var low)) == 0 && scale <= MaxScale << ScaleShift
            ? Make(scale | ((a.Flags ^ b.Flags) & int.MinValue & -(low == 0 ? 0 : 1)), low)
            : left * right;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static bool IsZero(decimal value) => (Of(value).Low | Of(value).High) == 0;

    /// <summary>-1, 0 or 1, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Sign(decimal value)
    {
        var digits = (long)(Of(value).Low | Of(value).High);
        return ((Of(value).Flags >> 31) | 1) & (int)((digits | -digits) >> 63);
    }

    /// <summary>A copy that avoids the stall of reading in one piece what was just written in parts.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal CopyInParts(decimal value) =>
        Unsafe.BitCast<Parts, decimal>(new(Of(value).Flags, Of(value).High, Of(value).Low));

    /// <summary>One of two values, without a branch.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static decimal Either(bool first, in decimal a, in decimal b) =>
        Unsafe.BitCast<Vector128<int>, decimal>(Vector128.ConditionalSelect(
            Vector128.Create(-(first ? 1 : 0)),
            Unsafe.BitCast<decimal, Vector128<int>>(a),
            Unsafe.BitCast<decimal, Vector128<int>>(b)));

    /// <summary>
    /// Adds up to 2^14 values to a total. Small values with the total's scale are gathered as whole numbers; that is
    /// exact, and so gives what adding them one by one would, wherever a batch ends.
    /// </summary>
    [MethodImpl(Columns.Loop)]
    public static decimal Sum(decimal total, ReadOnlySpan<decimal> values)
    {
        for (var i = 0; i < values.Length;)
        {
            var (scale, whole) = (Of(total).Flags & ScaleMask, 0L);
            for (var fits = Of(total).High == 0; fits && i < values.Length; i++)
            {
                var value = Of(values[i]);
                if ((value.High
                    | (value.Low >> 48)
                    | (value.Low * (uint)(((value.Flags & ScaleMask) ^ scale) >> ScaleShift))) != 0)
                {
                    break;
                }

                whole += Signed(value);
            }

            total = whole == 0 ? total : total + FromSigned(whole, scale);
            total = i < values.Length ? Add(total, values[i++]) : total;
        }

        return total;
    }

    /// <summary>
    /// The same value with no trailing zeros and no sign on zero, so that equal values print and hash alike.
    /// </summary>
    public static decimal Trim(decimal value)
    {
        var (flags, high, low) = Of(value);
        if (high != 0)
        {
            return value / 1.0000000000000000000000000000m;
        }

        for (; (flags & ScaleMask) != 0 && low % 10 == 0; low /= 10)
        {
            flags -= 1 << ScaleShift;
        }

        return low == 0 ? 0 : Make(flags, low);
    }

    // Below 2^48, a mantissa can gain four places and be added to another without leaving 63 bits.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool TryAlign(Parts left, Parts right, out long a, out long b, out int scale)
    {
        int leftScale = left.Flags & ScaleMask, rightScale = right.Flags & ScaleMask;
        var index = (uint)((leftScale - rightScale) >> ScaleShift) + 4;
        scale = leftScale - ((leftScale - rightScale) & ((leftScale - rightScale) >> 31));
        if ((left.High | right.High | ((left.Low | right.Low) >> 48)) != 0 || index >= (uint)Tens.Length)
        {
            a = b = 0;
            return false;
        }

        a = Signed(left) * Tens[8 - (int)index];
        b = Signed(right) * Tens[(int)index];
        return true;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static long Signed(Parts value) => ((long)value.Low ^ (value.Flags >> 31)) - (value.Flags >> 31);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static decimal FromSigned(long value, int scale) =>
        Make(scale | ((int)(value >> 32) & int.MinValue), (ulong)((value ^ (value >> 63)) - (value >> 63)));

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Parts Of(decimal value) => Unsafe.BitCast<decimal, Parts>(value);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static decimal Make(int flags, ulong low) => Unsafe.BitCast<Parts, decimal>(new Parts(flags, 0, low));

    // The layout of System.Decimal, which the runtime keeps equal to that of the native DECIMAL.
    private readonly record struct Parts(int Flags, uint High, ulong Low);
}
