using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>
/// The loops that pick some of a batch's rows, and give how many they kept. Each writes every row and advances only on
/// a match, which leaves the processor no branch to mispredict.
/// </summary>
internal static class Selection
{
    [MethodImpl(Columns.Loop)]
    public static int Flags(ReadOnlySpan<decimal> flags, bool wanted, ReadOnlySpan<int> rows, Span<int> kept)
    {
        var count = 0;
        for (var i = 0; i < rows.Length; i++)
        {
            kept[count] = rows[i];
            count += DecimalBits.IsTrue(flags[i]) == wanted ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(Columns.Loop)]
    public static int Blanks(ReadOnlySpan<decimal> values, bool wanted, ReadOnlySpan<int> rows, Span<int> kept)
    {
        var count = 0;
        for (int i = 0, stride = Columns.Stride(values); i < rows.Length; i++)
        {
            kept[count] = rows[i];
            count += DecimalBits.IsBlank(values[i & stride]) == wanted ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(Columns.Loop)]
    public static int Numbers(
        ReadOnlySpan<decimal> left,
        ReadOnlySpan<decimal> right,
        Operator op,
        bool wanted,
        ReadOnlySpan<int> rows,
        Span<int> kept)
    {
        // One bit each for greater, equal and less.
        var accepted = (wanted ? 0 : 0b111) ^ op switch
        {
            Operator.Less => 0b001,
            Operator.Equal => 0b010,
            Operator.LessOrEqual => 0b011,
            Operator.Greater => 0b100,
            Operator.NotEqual => 0b101,
            Operator.GreaterOrEqual => 0b110,
            _ => throw new ArgumentOutOfRangeException(nameof(op)),
        };
        if (right is [var only] && DecimalBits.IsZero(only) && left.Length == rows.Length)
        {
            return Signs(left, accepted, rows, kept);
        }

        var count = 0;
        for (int i = 0, a = Columns.Stride(left), b = Columns.Stride(right); i < rows.Length; i++)
        {
            kept[count] = rows[i];
            count += (accepted >> (DecimalBits.Compare(left[i & a], right[i & b]) + 1)) & 1;
        }

        return count;
    }

    [MethodImpl(Columns.Loop)]
    public static int Texts(
        ReadOnlySpan<decimal> left,
        ReadOnlySpan<decimal> right,
        TextPool pool,
        bool caseSensitive,
        bool equal,
        ReadOnlySpan<int> rows,
        Span<int> kept)
    {
        if (!caseSensitive && right is [var only] && left.Length == rows.Length && DecimalBits.ToIndex(only) < 0
            && Choices(left, pool.LastingEntries, ~DecimalBits.ToIndex(only), equal, rows, kept) is { } found)
        {
            return found;
        }

        var count = 0;
        for (int i = 0, a = Columns.Stride(left), b = Columns.Stride(right); i < rows.Length; i++)
        {
            kept[count] = rows[i];
            count += pool.AreEqual(left[i & a], right[i & b], caseSensitive) == equal ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(Columns.Loop)]
    public static int InAGroup(ReadOnlySpan<int> groupOf, ReadOnlySpan<int> rows, Span<int> kept)
    {
        var count = 0;
        foreach (var row in rows)
        {
            kept[count] = row;
            count += groupOf[row] >= 0 ? 1 : 0;
        }

        return count;
    }

    /// <summary>The rows that are not among some of them.</summary>
    [MethodImpl(Columns.Loop)]
    public static int Without(ReadOnlySpan<int> rows, ReadOnlySpan<int> some, Span<int> kept)
    {
        int i = 0, found = 0;
        for (; found < some.Length; i++)
        {
            kept[i - found] = rows[i];
            found += rows[i] == some[found] ? 1 : 0;
        }

        rows[i..].CopyTo(kept[(i - found)..]);
        return rows.Length - found;
    }

    // Most tests of a text compare a choice with a literal. It gives null if one of the texts is a cell.
    [MethodImpl(Columns.Loop)]
    private static int? Choices(
        ReadOnlySpan<decimal> codes,
        ReadOnlySpan<TextPool.Entry> lasting,
        int wanted,
        bool equal,
        ReadOnlySpan<int> rows,
        Span<int> kept)
    {
        var (number, count) = (lasting[wanted].Caseless, 0);
        for (var i = 0; i < codes.Length; i++)
        {
            var position = ~DecimalBits.ToIndex(codes[i]);
            if ((uint)position >= (uint)lasting.Length)
            {
                return null;
            }

            kept[count] = rows[i];
            count += lasting[position].Caseless == number == equal ? 1 : 0;
        }

        return count;
    }

    [MethodImpl(Columns.Loop)]
    private static int Signs(ReadOnlySpan<decimal> values, int accepted, ReadOnlySpan<int> rows, Span<int> kept)
    {
        var count = 0;
        for (var i = 0; i < values.Length; i++)
        {
            kept[count] = rows[i];
            count += (accepted >> (DecimalBits.Sign(values[i]) + 1)) & 1;
        }

        return count;
    }
}
