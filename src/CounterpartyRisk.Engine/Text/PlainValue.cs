namespace CounterpartyRisk.Engine.Text;

/// <summary>
/// Values as rulebooks, JSON and the command line write them: one spelling, whatever the machine's locale.
/// </summary>
internal static class PlainValue
{
    private const NumberStyles Style = NumberStyles.AllowLeadingSign
        | NumberStyles.AllowDecimalPoint
        | NumberStyles.AllowExponent;

    public static bool TryParse(string text, ValueKind kind, out Value value)
    {
        var trimmed = text.AsSpan().Trim();
        value = kind switch
        {
            ValueKind.Text => text,
            ValueKind.Flag => trimmed.ToString().ToUpperInvariant() switch
            {
                "TRUE" or "YES" or "Y" or "1" => true,
                "FALSE" or "NO" or "N" or "0" => false,
                _ => default(Value),
            },
            ValueKind.Date => TryDate(trimmed, out var date) ? date : default(Value),
            ValueKind.Rate or ValueKind.Number when trimmed is [.. var digits, '%'] =>
                TryNumber(digits.TrimEnd(), out var percent) ? new Value(ValueKind.Rate, percent / 100) : default,
            _ => TryNumber(trimmed, out var number) ? number : default(Value),
        };
        return !value.IsBlank;
    }

    /// <summary>The type of a parameter that declares none. Money and text are never guessed.</summary>
    public static ValueKind KindOf(string text) => text switch
    {
        [.., '%'] => ValueKind.Rate,
        "true" or "false" => ValueKind.Flag,
        _ => TryParse(text, ValueKind.Date, out _) ? ValueKind.Date : ValueKind.Number,
    };

    /// <summary>Parses a number, refusing one so small that decimal would read it as 0.</summary>
    public static bool TryNumber(ReadOnlySpan<char> text, out decimal number)
    {
        var mantissa = text.IndexOfAny('e', 'E') is >= 0 and var exponent ? text[..exponent] : text;
        return decimal.TryParse(text, Style, CultureInfo.InvariantCulture, out number)
            && !text.Contains('\0')
            && (number != 0 || !mantissa.ContainsAnyInRange('1', '9'));
    }

    private static bool TryDate(ReadOnlySpan<char> text, out DateOnly date) =>
        DateOnly.TryParseExact(text, "yyyy-MM-dd", CultureInfo.InvariantCulture, DateTimeStyles.None, out date);
}
