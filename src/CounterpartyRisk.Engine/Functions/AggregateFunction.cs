using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Functions;

/// <summary>A total that takes a table's rows a batch at a time, in order.</summary>
internal abstract class Accumulator
{
    public abstract decimal Result { get; }

    /// <summary>Takes the values of some rows. One value stands for all of them.</summary>
    public abstract void Add(ReadOnlySpan<decimal> values, ReadOnlySpan<int> rows);
}

/// <summary>
/// A function over the rows of a table, declared once with its signature, help, typing and evaluation.
/// </summary>
/// <param name="Signature">How it is called.</param>
/// <param name="TypeOf">The type of its result from that of its value, or null if the value does not fit.</param>
/// <param name="Start">Starts a total.</param>
/// <param name="TakesBlanks">Whether a blank counts as a value of its own; otherwise it is an error.</param>
internal sealed record AggregateFunction(
    Signature Signature,
    Func<FormulaType, FormulaType?> TypeOf,
    Func<Aggregate, RunState, Accumulator> Start,
    bool TakesBlanks = false)
{
    public static ImmutableArray<AggregateFunction> All { get; } =
    [
        new(
            new("Sum", "table, value, [filter]", "The total of the value; 0 if there are no rows."),
            type => type.IsNumeric ? new FormulaType(type.Kind, type.Power) : null,
            (_, _) => new Sum()),
        new(
            new("Count", "table, [filter]", "The number of rows."),
            _ => FormulaType.Of(ValueKind.Integer),
            (_, _) => new Count()),
        new(
            new(
                "CountDistinct",
                "table, value, [filter]",
                "The number of different values. Blank counts as one of them."),
            _ => FormulaType.Of(ValueKind.Integer),
            (aggregate, state) => new Distinct(aggregate.Value?.Type ?? aggregate.Type, state),
            TakesBlanks: true),
        new(
            new("Min", "table, value, [filter]", "The smallest value; blank if there are no rows."),
            Ordered,
            (_, _) => new Extreme(-1)),
        new(
            new("Max", "table, value, [filter]", "The largest value; blank if there are no rows."),
            Ordered,
            (_, _) => new Extreme(1)),
        new(
            new("Same", "table, value, [filter]",
                "The value that all rows share; blank if there are none. Rows that differ refuse the run."),
            type => type with { MayBeBlank = true, IsLiteral = false },
            (aggregate, state) => new Same(aggregate, state),
            TakesBlanks: true),
    ];

    public string Name => Signature.Name;

    public bool TakesValue => Signature.Parameters.Contains("value", StringComparison.Ordinal);

    private static FormulaType? Ordered(FormulaType type) =>
        type.IsNumeric || type.Kind == ValueKind.Date
            ? new FormulaType(type.Kind, type.Power) { MayBeBlank = true }
            : null;

    private sealed class Sum : Accumulator
    {
        private decimal total;

        public override decimal Result => total;

        public override void Add(ReadOnlySpan<decimal> values, ReadOnlySpan<int> rows)
        {
            for (var added = 0; added < rows.Length; added += values.Length)
            {
                total = DecimalBits.Sum(total, values);
            }
        }
    }

    private sealed class Count : Accumulator
    {
        private long count;

        public override decimal Result => count;

        public override void Add(ReadOnlySpan<decimal> values, ReadOnlySpan<int> rows) => count += rows.Length;
    }

    private sealed class Extreme(int sign) : Accumulator
    {
        private decimal? best;

        public override decimal Result => best ?? DecimalBits.Blank;

        public override void Add(ReadOnlySpan<decimal> values, ReadOnlySpan<int> rows)
        {
            foreach (var value in values)
            {
                best = best is { } known && DecimalBits.Compare(value, known) != sign ? known : value;
            }
        }
    }

    private sealed class Distinct(FormulaType type, RunState state) : Accumulator
    {
        private readonly HashSet<Value> seen = new(new ValueComparer(type.CaseSensitive));

        public override decimal Result => seen.Count;

        public override void Add(ReadOnlySpan<decimal> values, ReadOnlySpan<int> rows)
        {
            foreach (var value in values)
            {
                seen.Add(state.Texts.Decode(value, type));
            }
        }
    }

    private sealed class Same(Aggregate aggregate, RunState state) : Accumulator
    {
        private readonly ValueComparer comparer = new(aggregate.Type.CaseSensitive);
        private (Value Value, RowLocation? RowLocation)? first;

        public override decimal Result => state.Texts.Encode(first?.Value ?? default);

        public override void Add(ReadOnlySpan<decimal> values, ReadOnlySpan<int> rows)
        {
            for (var i = 0; i < values.Length; i++)
            {
                var value = state.Texts.Decode(values[i], aggregate.Type);
                first ??= (value, state.PlaceOf(aggregate.View.Table, rows[i]));
                if (!comparer.Equals(value, first.Value.Value))
                {
                    throw Disagreement(value, state.PlaceOf(aggregate.View.Table, rows[i]), first.Value);
                }
            }
        }

        private static string Show(Value value) => value.IsBlank ? "blank" : Phrases.Quote(value.ToString());

        private EvaluationException Disagreement(
            Value value, RowLocation? place, (Value Value, RowLocation? RowLocation) other)
        {
            var subject = aggregate.Value is Reference reference ? $"'{reference.Name}'" : "the value";
            var problem = $"{subject} is {Show(value)} here but {Show(other.Value)} at {other.RowLocation}, "
                + $"and these rows must agree";
            return new EvaluationException(
                Codes.Disagreement, problem, aggregate) { RowLocation = place, BlamesData = true };
        }
    }
}
