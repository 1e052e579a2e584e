using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Functions;

/// <summary>Starts the totals of values of a type, with room for the result of each group.</summary>
internal delegate Accumulator StartTotals(decimal[] results, FormulaType type, TextPool texts);

/// <summary>
/// A function over the rows of a table, declared once with its signature, help, typing and evaluation.
/// </summary>
/// <param name="Signature">How it is called.</param>
/// <param name="TypeOf">The type of its result from that of its value, or null if the value does not fit.</param>
/// <param name="Start">Its evaluation.</param>
/// <param name="TakesBlanks">Whether a blank counts as a value of its own; otherwise it is an error.</param>
internal sealed record AggregateFunction(
    Signature Signature, Func<FormulaType, FormulaType?> TypeOf, StartTotals Start, bool TakesBlanks = false)
{
    private const string WithValue = "table, value, [filter]";

    public static ImmutableArray<AggregateFunction> All { get; } =
    [
        new(
            new("Sum", WithValue, "The total of the value; 0 if there are no rows."),
            type => type.IsNumeric ? new FormulaType(type.Kind, type.Power) : null,
            (results, _, _) => new Accumulator.Sum(results)),
        new(
            new("Count", "table, [filter]", "The number of rows."),
            _ => FormulaType.Of(ValueKind.Integer),
            (results, _, _) => new Accumulator.Count(results)),
        new(
            new("CountDistinct", WithValue, "The number of different values. Blank counts as one of them."),
            _ => FormulaType.Of(ValueKind.Integer),
            (results, type, texts) => new Accumulator.Distinct(results, type, texts),
            TakesBlanks: true),
        new(
            new("Min", WithValue, "The smallest value; blank if there are no rows."),
            Ordered,
            (results, _, _) => new Accumulator.Extreme(results, -1)),
        new(
            new("Max", WithValue, "The largest value; blank if there are no rows."),
            Ordered,
            (results, _, _) => new Accumulator.Extreme(results, 1)),
        new(
            new(
                "Same",
                WithValue,
                "The value that all rows share; blank if there are none. Rows that differ refuse the run."),
            OneOfTheValues,
            (results, type, texts) => new Accumulator.First(results, type, texts, mustAgree: true),
            TakesBlanks: true),
        new(
            new("First", WithValue, "The value on the first row; blank if there are no rows."),
            OneOfTheValues,
            (results, type, texts) => new Accumulator.First(results, type, texts, mustAgree: false),
            TakesBlanks: true),
    ];

    public string Name => Signature.Name;

    public bool TakesValue => Signature.Parameters == WithValue;

    private static FormulaType OneOfTheValues(FormulaType type) => type with { MayBeBlank = true, IsLiteral = false };

    private static FormulaType? Ordered(FormulaType type) =>
        type.IsNumeric || type.Kind == ValueKind.Date
            ? new FormulaType(type.Kind, type.Power) { MayBeBlank = true }
            : null;
}
