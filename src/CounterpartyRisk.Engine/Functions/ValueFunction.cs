using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Functions;

/// <summary>A function's value on one row.</summary>
/// <exception cref="ArithmeticException">It has none. The message continues "the step ...".</exception>
internal delegate decimal RowFunction(ReadOnlySpan<decimal> arguments, TextPool texts);

/// <summary>A function of values, declared once with its signature, help, typing and evaluation.</summary>
/// <param name="Signature">How it is called.</param>
/// <param name="Needs">What its arguments must be, for the message when they are not.</param>
/// <param name="TypeOf">The type of its result, or null if the arguments do not fit.</param>
/// <param name="Apply">Its evaluation; null for Min and Max, which are so common that they go by columns.</param>
/// <param name="ExtremeSign">-1 for Min and 1 for Max.</param>
/// <param name="TakesBlanks">Whether blanks are passed to it; otherwise a blank argument is an error.</param>
/// <param name="GivesBlanks">Whether its result may be blank.</param>
/// <param name="TakesSeparator">Whether a text in quotes keeps its spaces as the first argument.</param>
internal sealed record ValueFunction(
    Signature Signature,
    string Needs,
    Func<FormulaType[], FormulaType?> TypeOf,
    RowFunction? Apply,
    int ExtremeSign = 0,
    bool TakesBlanks = false,
    bool GivesBlanks = false,
    bool TakesSeparator = false)
{
    public static ImmutableArray<ValueFunction> All { get; } =
    [
        new(
            new("Min", "a, b, ...", "The smallest of its arguments."),
            "numbers or dates of one type",
            Ordered,
            Apply: null,
            ExtremeSign: -1),
        new(
            new("Max", "a, b, ...", "The largest of its arguments."),
            "numbers or dates of one type",
            Ordered,
            Apply: null,
            ExtremeSign: 1),
        new(
            new("Abs", "x", "x without its sign."),
            "a number",
            types => types[0].IsNumeric ? types[0] : null,
            (values, _) => Math.Abs(values[0])),
        new(
            new("Round", "x, [places]", "x rounded half away from zero, to 0 places unless given."),
            "a number and a whole number of places",
            types => types[0].IsNumeric && types.Skip(1).All(IsPlain) ? types[0] : null,
            (values, _) => DecimalMath.Round(values[0], values.Length > 1 ? values[1] : 0)),
        new(
            new("Sqrt", "x", "The square root. That of money squared is money."),
            "a plain number or money squared",
            types => RootOf(types[0]),
            (values, _) => DecimalMath.Sqrt(values[0])),
        new(
            new("Exp", "x", "e to the power x."),
            "a number that is not money",
            types => IsPlain(types[0]) ? FormulaType.Of(ValueKind.Number) : null,
            (values, _) => DecimalMath.Exp(values[0])),
        new(
            new(
                "AddMonths",
                "date, months",
                "The same day so many calendar months later, or that month's last day if it has no such day."),
            "a date and a whole number",
            types => types[0].Kind == ValueKind.Date && IsPlain(types[1]) ? FormulaType.Of(ValueKind.Date) : null,
            (values, _) => AddMonths(values)),
        new(
            new("CountGiven", "a, ...", "How many of its arguments are not blank."),
            "values",
            _ => FormulaType.Of(ValueKind.Integer),
            (values, _) => CountGiven(values),
            TakesBlanks: true),
        new(
            new(
                "NthSmallest",
                "n, a, ...",
                "The nth smallest of the arguments that are not blank. Equal ones each count."),
            "a whole number, then numbers or dates of one type",
            types => IsPlain(types[0]) ? Ordered(types[1..]) : null,
            (values, _) => NthSmallest(values),
            TakesBlanks: true),
        new(
            new("Len", "text", "The number of characters."),
            "text",
            types => IsText(types[0]) ? FormulaType.Of(ValueKind.Integer) : null,
            TextFunctions.Len),
        new(
            new("Mid", "text, start, length", "So many characters from that place on. The first is at place 1."),
            "text and two whole numbers",
            types => IsText(types[0]) && types.Skip(1).All(IsPlain) ? PartOf(types[0]) : null,
            TextFunctions.Mid,
            GivesBlanks: true),
        new(
            new(
                "Join",
                "separator, a, ...",
                "The texts that are not blank, with the separator between them; blank if all are."),
            "texts",
            types => types.All(IsText) ? FormulaType.Of(ValueKind.Text) : null,
            TextFunctions.Join,
            TakesBlanks: true,
            GivesBlanks: true,
            TakesSeparator: true),
        new(
            new(
                "Mod97",
                "text",
                "The remainder for check digits by ISO 7064, with A to Z as 10 to 35; "
                    + "blank if there are other characters."),
            "text",
            types => IsText(types[0]) ? FormulaType.Of(ValueKind.Integer) : null,
            TextFunctions.Mod97,
            GivesBlanks: true),
    ];

    public string Name => Signature.Name;

    private static bool IsText(FormulaType type) => type.Kind == ValueKind.Text;

    private static FormulaType PartOf(FormulaType text) =>
        FormulaType.Of(ValueKind.Text) with { CaseSensitive = text.CaseSensitive };

    private static bool IsPlain(FormulaType type) => type is { IsNumeric: true, Power: 0 };

    private static FormulaType? RootOf(FormulaType type) =>
        type.IsNumeric && type.Power % 2 == 0
            ? FormulaType.Of(type.Power / 2, ValueKind.Number) with { IsLiteral = type.IsLiteral }
            : null;

    private static FormulaType? Ordered(FormulaType[] types)
    {
        var common = types.Skip(1)
            .Aggregate((FormulaType?)types[0], (all, type) => all is null ? null : FormulaType.Common(all, type));
        return common is { IsNumeric: true } or { Kind: ValueKind.Date } ? common : null;
    }

    private static decimal AddMonths(ReadOnlySpan<decimal> values)
    {
        var date = DateOnly.FromDayNumber((int)values[0]);
        return decimal.IsInteger(values[1]) && (date.Year * 12) + date.Month - 1 + values[1] is >= 12 and < 120_000
            ? date.AddMonths((int)values[1]).DayNumber
            : throw new ArithmeticException("adds a number of months that is not whole, or that leaves the calendar");
    }

    private static int CountGiven(ReadOnlySpan<decimal> values)
    {
        var count = 0;
        foreach (var value in values)
        {
            count += DecimalBits.IsBlank(value) ? 0 : 1;
        }

        return count;
    }

    private static decimal NthSmallest(ReadOnlySpan<decimal> values)
    {
        var given = Array.FindAll(values[1..].ToArray(), value => !DecimalBits.IsBlank(value));
        Array.Sort(given);
        var place = values[0];
        return !DecimalBits.IsBlank(place) && decimal.IsInteger(place) && place >= 1 && place <= given.Length
            ? given[(int)place - 1]
            : throw new ArithmeticException($"asks for a place that is not among the {given.Length} values given");
    }
}
