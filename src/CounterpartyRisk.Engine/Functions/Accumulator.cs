using System.Runtime.CompilerServices;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Functions;

/// <summary>
/// The running totals of some groups of rows, which come a batch at a time, in order. A whole table is one group.
/// </summary>
internal abstract class Accumulator
{
    private Accumulator(decimal[] results, decimal start) => Array.Fill(Results = results, start);

    /// <summary>The total of each group so far.</summary>
    public decimal[] Results { get; }

    /// <summary>Takes some rows. A single value, or a single group, stands for all of them.</summary>
    /// <exception cref="RowsDifferException">The rows of a group had to agree.</exception>
    [MethodImpl(Columns.Loop)]
    public virtual void Add(int rows, ReadOnlySpan<decimal> values, ReadOnlySpan<int> groups)
    {
        for (int i = 0, v = Columns.Stride(values), g = Columns.Stride(groups); i < rows; i++)
        {
            if (!TryAdd(groups[i & g], values[i & v]))
            {
                throw new RowsDifferException(i, values[i & v]);
            }
        }
    }

    /// <summary>Takes one row, unless it differs from the rows that it must agree with.</summary>
    protected abstract bool TryAdd(int group, decimal value);

    internal class Sum(decimal[] results) : Accumulator(results, 0)
    {
        public override void Add(int rows, ReadOnlySpan<decimal> values, ReadOnlySpan<int> groups)
        {
            if (groups is [var only] && values.Length == rows)
            {
                Results[only] = DecimalBits.Sum(Results[only], values);
                return;
            }

            base.Add(rows, values, groups);
        }

        [MethodImpl(Columns.Loop)]
        protected override bool TryAdd(int group, decimal value)
        {
            Results[group] = DecimalBits.Add(Results[group], value);
            return true;
        }
    }

    internal sealed class Count(decimal[] results) : Sum(results)
    {
        public override void Add(int rows, ReadOnlySpan<decimal> values, ReadOnlySpan<int> groups) =>
            base.Add(groups.Length, [groups.Length == 1 ? rows : 1], groups);
    }

    /// <summary>The largest value for the sign 1, and the smallest for -1.</summary>
    internal sealed class Extreme(decimal[] results, int sign) : Accumulator(results, DecimalBits.Blank)
    {
        [MethodImpl(Columns.Loop)]
        protected override bool TryAdd(int group, decimal value)
        {
            var best = Results[group];
            Results[group] = DecimalBits.IsBlank(best) || DecimalBits.Compare(value, best) == sign ? value : best;
            return true;
        }
    }

    internal sealed class Distinct(decimal[] results, FormulaType type, TextPool texts) : Accumulator(results, 0)
    {
        private readonly KeyNumbers seen = new(type, texts);

        [MethodImpl(Columns.Loop)]
        protected override bool TryAdd(int group, decimal value)
        {
            var before = seen.Count;
            Results[group] += seen.Add(group, value) == before ? 1 : 0;
            return true;
        }
    }

    internal sealed class First(decimal[] results, FormulaType type, TextPool texts, bool mustAgree)
        : Accumulator(results, DecimalBits.Blank)
    {
        private readonly bool[] hasRows = new bool[results.Length];

        [MethodImpl(Columns.Loop)]
        protected override bool TryAdd(int group, decimal value)
        {
            if (hasRows[group])
            {
                return !mustAgree || texts.AreEqual(Results[group], value, type);
            }

            // The total of a whole table may come from a stream, and has to outlive its batch.
            Results[group] = Results.Length == 1 ? texts.Encode(texts.Decode(value, type)) : value;
            return hasRows[group] = true;
        }
    }
}

/// <summary>A row differs from the first of its group.</summary>
internal sealed class RowsDifferException(int position, decimal value) : Exception
{
    /// <summary>The row's position among those that were added together.</summary>
    public int Position => position;

    public decimal Value => value;
}
