namespace CounterpartyRisk.Engine.Types;

/// <summary>What is known of a value before any run.</summary>
/// <param name="Kind">How it is shown.</param>
/// <param name="Power">The power of money in it: 1 for an amount, 2 for a variance, 0 for everything else.</param>
internal sealed record FormulaType(ValueKind Kind, int Power)
{
    /// <summary>Whether it is made of literals alone, and so fits beside an amount as well as beside a rate.</summary>
    public bool IsLiteral { get; init; }

    public bool MayBeBlank { get; init; }

    /// <summary>Every text that it can be, where that is known.</summary>
    public ImmutableArray<string>? Choices { get; init; }

    public bool CaseSensitive { get; init; }

    public bool IsNumeric => Kind is ValueKind.Money or ValueKind.Number or ValueKind.Rate or ValueKind.Integer;

    /// <summary>The type as a message names it.</summary>
    public string Phrase => Kind switch
    {
        ValueKind.Money or ValueKind.Text or ValueKind.Blank => Text.Phrases.Keyword(Kind),
        ValueKind.Integer => "an integer",
        _ => Power switch
        {
            0 => $"a {Text.Phrases.Keyword(Kind)}",
            2 => "money squared",
            _ => $"money to the power {Power}",
        },
    };

    public static FormulaType Of(ValueKind kind) => new(kind, kind == ValueKind.Money ? 1 : 0);

    /// <summary>A power of money or, for the power 0, the plain kind.</summary>
    public static FormulaType Of(int power, ValueKind plain) =>
        new(power switch { 0 => plain, 1 => ValueKind.Money, _ => ValueKind.Number }, power);

    /// <summary>
    /// The type that holds values of both, or null if they cannot be added, compared or chosen between.
    /// </summary>
    public static FormulaType? Common(FormulaType a, FormulaType b)
    {
        if (a.Kind == ValueKind.Blank || b.Kind == ValueKind.Blank)
        {
            return (a.Kind == ValueKind.Blank ? b : a) with { MayBeBlank = true };
        }

        var common = (a.IsNumeric && b.IsNumeric) switch
        {
            true when a.Power == b.Power => Of(a.Power, PlainKind(a, b)),
            true when a.IsLiteral || b.IsLiteral => a.IsLiteral ? b : a,
            false when a.Kind == b.Kind => a with { Choices = ChoicesOfBoth(a, b) },
            _ => null,
        };
        return common is null ? null : common with
        {
            IsLiteral = a.IsLiteral && b.IsLiteral,
            MayBeBlank = a.MayBeBlank || b.MayBeBlank,
            CaseSensitive = a.CaseSensitive || b.CaseSensitive,
        };
    }

    /// <summary>The kind of a sum or product that holds no money.</summary>
    public static ValueKind PlainKind(FormulaType a, FormulaType b) =>
        a.Kind == ValueKind.Rate || b.Kind == ValueKind.Rate ? ValueKind.Rate
        : a.Kind == ValueKind.Integer && b.Kind == ValueKind.Integer ? ValueKind.Integer
        : ValueKind.Number;

    private static ImmutableArray<string>? ChoicesOfBoth(FormulaType a, FormulaType b) =>
        a.Choices is { } first && b.Choices is { } second ? [.. first.Union(second)] : null;
}
