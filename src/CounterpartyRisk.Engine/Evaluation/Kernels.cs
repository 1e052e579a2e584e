using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>The loops over a batch. Wherever values come in, a single one stands for the same value on every row.</summary>
internal static class Kernels
{
    private interface IOperation
    {
        decimal Apply(decimal left, decimal right);
    }

    /// <summary>An index mask that pins a single value and lets a full batch through.</summary>
    public static int Stride(ReadOnlySpan<decimal> values) => values.Length == 1 ? 0 : -1;

    public static void Apply(Operator op, ReadOnlySpan<decimal> left, ReadOnlySpan<decimal> right, Span<decimal> result)
    {
        switch (op)
        {
            case Operator.Add:
                Map(default(Addition), left, right, result);
                break;
            case Operator.Subtract:
                Map(default(Subtraction), left, right, result);
                break;
            case Operator.Multiply:
                Map(default(Multiplication), left, right, result);
                break;
            case Operator.Divide:
                Map(default(Division), left, right, result);
                break;
            case Operator.Power:
                Map(default(Exponentiation), left, right, result);
                break;
            default:
                Map(new Comparison(op), left, right, result);
                break;
        }
    }

    public static decimal Sum(decimal total, ReadOnlySpan<decimal> values, int count)
    {
        for (int i = 0, stride = Stride(values); i < count; i++)
        {
            total = DecimalBits.Add(total, values[i & stride]);
        }

        return total;
    }

    public static void Count(int start, Span<int> range)
    {
        for (var i = 0; i < range.Length; i++)
        {
            range[i] = start + i;
        }
    }

    /// <summary>Copies the items whose flag is as wanted, and gives how many there are. It may copy in place.</summary>
    public static int Keep(ReadOnlySpan<decimal> flags, bool wanted, ReadOnlySpan<int> items, Span<int> kept)
    {
        var count = 0;
        for (int i = 0, stride = Stride(flags); i < items.Length; i++)
        {
            // Writing every item and advancing on a match leaves the processor no branch to mispredict.
            kept[count] = items[i];
            count += DecimalBits.IsTrue(flags[i & stride]) == wanted ? 1 : 0;
        }

        return count;
    }

    public static void Scatter(ReadOnlySpan<decimal> values, ReadOnlySpan<int> positions, Span<decimal> target)
    {
        for (int i = 0, stride = Stride(values); i < positions.Length; i++)
        {
            target[positions[i]] = values[i & stride];
        }
    }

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

    private static void Map<T>(T operation, ReadOnlySpan<decimal> left, ReadOnlySpan<decimal> right, Span<decimal> result)
        where T : struct, IOperation
    {
        for (int i = 0, a = Stride(left), b = Stride(right); i < result.Length; i++)
        {
            result[i] = operation.Apply(left[i & a], right[i & b]);
        }
    }

    private readonly struct Addition : IOperation
    {
        public decimal Apply(decimal left, decimal right) => DecimalBits.Add(left, right);
    }

    private readonly struct Subtraction : IOperation
    {
        public decimal Apply(decimal left, decimal right) => DecimalBits.Subtract(left, right);
    }

    private readonly struct Multiplication : IOperation
    {
        public decimal Apply(decimal left, decimal right) => DecimalBits.Multiply(left, right);
    }

    private readonly struct Division : IOperation
    {
        public decimal Apply(decimal left, decimal right) => left / right;
    }

    private readonly struct Exponentiation : IOperation
    {
        public decimal Apply(decimal left, decimal right) => DecimalMath.Power(left, right);
    }

    private readonly struct Comparison(Operator op) : IOperation
    {
        // One bit each for greater, equal and less.
        private readonly int accepted = op switch
        {
            Operator.Less => 0b001,
            Operator.Equal => 0b010,
            Operator.LessOrEqual => 0b011,
            Operator.Greater => 0b100,
            Operator.NotEqual => 0b101,
            Operator.GreaterOrEqual => 0b110,
            _ => throw new ArgumentOutOfRangeException(nameof(op)),
        };

        public decimal Apply(decimal left, decimal right) => DecimalBits.Flag(((accepted >> (DecimalBits.Compare(left, right) + 1)) & 1) != 0);
    }
}
