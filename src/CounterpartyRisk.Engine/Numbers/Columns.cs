using System.Runtime.CompilerServices;

namespace CounterpartyRisk.Engine.Numbers;

/// <summary>The values of a batch of rows. A single value stands for the same value on every row.</summary>
internal static class Columns
{
    /// <summary>
    /// For a loop over a batch. It is not inlined, so that it has the registers to itself, and it is optimised at once,
    /// since a batch is too short for the runtime to notice that it is hot.
    /// </summary>
    public const MethodImplOptions Loop = MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization;

    /// <summary>An index mask that pins a single value and lets a full batch through.</summary>
    public static int Stride<T>(ReadOnlySpan<T> values) => values.Length == 1 ? 0 : -1;

    /// <summary>
    /// The larger of each pair for the sign 1, and the smaller for -1. The result may take the place of the left.
    /// </summary>
    [MethodImpl(Loop)]
    public static void Extreme(int sign, ReadOnlySpan<decimal> left, ReadOnlySpan<decimal> right, Span<decimal> result)
    {
        if (right is [var only] && DecimalBits.IsZero(only) && left.Length == result.Length)
        {
            ExtremeWithZero(sign, left, in right[0], result);
            return;
        }

        for (int i = 0, a = Stride(left), b = Stride(right); i < result.Length; i++)
        {
            ref readonly decimal x = ref left[i & a], y = ref right[i & b];
            result[i] = DecimalBits.Either(DecimalBits.Compare(x, y) == sign, x, y);
        }
    }

    // A floor at 0 is the usual case, and needs only the sign.
    [MethodImpl(Loop)]
    private static void ExtremeWithZero(int sign, ReadOnlySpan<decimal> values, in decimal zero, Span<decimal> result)
    {
        for (var i = 0; i < values.Length; i++)
        {
            result[i] = DecimalBits.Either(DecimalBits.Sign(values[i]) == sign, values[i], zero);
        }
    }
}
