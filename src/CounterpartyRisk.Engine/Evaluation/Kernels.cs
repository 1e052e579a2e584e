using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The loops that give a batch its values. Wherever values come in, a single one stands for the same value on every
/// row.
/// </summary>
internal static class Kernels
{
    private interface IOperation
    {
        static abstract decimal Apply(decimal left, decimal right);
    }

    public static void Apply(Operator op, ReadOnlySpan<decimal> left, ReadOnlySpan<decimal> right, Span<decimal> result)
    {
        switch (op)
        {
            case Operator.Add:
                Map<Addition>(left, right, result);
                break;
            case Operator.Subtract:
                Map<Subtraction>(left, right, result);
                break;
            case Operator.Multiply:
                Map<Multiplication>(left, right, result);
                break;
            case Operator.Divide:
                Map<Division>(left, right, result);
                break;
            case Operator.Power:
                Map<Exponentiation>(left, right, result);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(op));
        }
    }

    [MethodImpl(Columns.Loop)]
    public static void Either(
        ReadOnlySpan<decimal> flags, ReadOnlySpan<decimal> then, ReadOnlySpan<decimal> otherwise, Span<decimal> result)
    {
        var (f, a, b) = (Columns.Stride(flags), Columns.Stride(then), Columns.Stride(otherwise));
        for (var i = 0; i < result.Length; i++)
        {
            result[i] = DecimalBits.Either(DecimalBits.IsTrue(flags[i & f]), then[i & a], otherwise[i & b]);
        }
    }

    [MethodImpl(Columns.Loop)]
    public static void Gather(ReadOnlySpan<decimal> batch, int firstRow, ReadOnlySpan<int> rows, Span<decimal> result)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            result[i] = batch[rows[i] - firstRow];
        }
    }

    [MethodImpl(Columns.Loop)]
    public static void Gather(ReadOnlySpan<int> batch, int firstRow, ReadOnlySpan<int> rows, Span<decimal> result)
    {
        for (var i = 0; i < rows.Length; i++)
        {
            result[i] = DecimalBits.FromSmall(batch[rows[i] - firstRow]);
        }
    }

    /// <summary>The values in 32 bits each, if all of them fit.</summary>
    [MethodImpl(Columns.Loop)]
    public static int[]? AsSmall(ReadOnlySpan<decimal> values)
    {
        Span<int> small = stackalloc int[values.Length];
        for (var i = 0; i < values.Length; i++)
        {
            if (!DecimalBits.TryToSmall(values[i], out small[i]))
            {
                return null;
            }
        }

        return small.ToArray();
    }

    /// <summary>Puts the values of some rows in their places among those of all the rows.</summary>
    [MethodImpl(Columns.Loop)]
    public static void Scatter(
        ReadOnlySpan<decimal> values, ReadOnlySpan<int> some, ReadOnlySpan<int> rows, Span<decimal> result)
    {
        var (first, hasGaps) = (rows[0], rows[^1] - rows[0] >= rows.Length);
        for (int i = 0, place = 0, stride = Columns.Stride(values); i < some.Length; i++)
        {
            place = hasGaps ? place : some[i] - first;
            while (rows[place] != some[i])
            {
                place++;
            }

            result[place] = values[i & stride];
        }
    }

    [MethodImpl(Columns.Loop)]
    public static bool HasBlank(ReadOnlySpan<decimal> values)
    {
        foreach (var value in values)
        {
            if (DecimalBits.IsBlank(value))
            {
                return true;
            }
        }

        return false;
    }

    [MethodImpl(Columns.Loop)]
    private static void Map<T>(ReadOnlySpan<decimal> left, ReadOnlySpan<decimal> right, Span<decimal> result)
        where T : struct, IOperation
    {
        for (int i = 0, a = Columns.Stride(left), b = Columns.Stride(right); i < result.Length; i++)
        {
            result[i] = T.Apply(left[i & a], right[i & b]);
        }
    }

    private readonly struct Addition : IOperation
    {
        public static decimal Apply(decimal left, decimal right) => DecimalBits.Add(left, right);
    }

    private readonly struct Subtraction : IOperation
    {
        public static decimal Apply(decimal left, decimal right) => DecimalBits.Subtract(left, right);
    }

    private readonly struct Multiplication : IOperation
    {
        public static decimal Apply(decimal left, decimal right) => DecimalBits.Multiply(left, right);
    }

    private readonly struct Division : IOperation
    {
        public static decimal Apply(decimal left, decimal right) => left / right;
    }

    private readonly struct Exponentiation : IOperation
    {
        public static decimal Apply(decimal left, decimal right) => DecimalMath.Power(left, right);
    }
}
