using CounterpartyRisk.Engine.Numbers;

namespace CounterpartyRisk.Engine;

/// <summary>One input or result. The default is blank, and reading a blank as a number throws: it is never 0.</summary>
public readonly record struct Value
{
    private readonly string? text;

    internal Value(ValueKind kind, decimal code) => (Kind, Code) = (kind, code);

    private Value(string text) => (Kind, this.text) = (ValueKind.Text, text);

    /// <summary>The type of the value.</summary>
    public ValueKind Kind { get; }

    /// <summary>Whether there is no value.</summary>
    public bool IsBlank => Kind == ValueKind.Blank;

    /// <summary>A number itself, a flag as 0 or 1, a date as its day number.</summary>
    internal decimal Code { get; }

    internal bool IsNumeric => Kind is ValueKind.Money or ValueKind.Number or ValueKind.Rate or ValueKind.Integer;

    /// <summary>A number, which takes the type of the input it is given to.</summary>
    public static implicit operator Value(decimal number) => new(ValueKind.Number, number);

    /// <summary>A flag.</summary>
    public static implicit operator Value(bool flag) => new(ValueKind.Flag, flag ? 1 : 0);

    /// <summary>A date.</summary>
    public static implicit operator Value(DateOnly date) => new(ValueKind.Date, date.DayNumber);

    /// <summary>
    /// Text, or blank for null. An input of another type reads it as a rulebook would: <c>3%</c>, <c>2026-12-31</c>.
    /// </summary>
    public static implicit operator Value(string? text) => text is null ? default : new(text);

    /// <summary>The amount, number, rate or integer, with all its digits.</summary>
    /// <exception cref="InvalidOperationException">The value is blank or of another type.</exception>
    public decimal AsDecimal() => IsNumeric ? Code : throw NotA("a number");

    /// <summary>The flag.</summary>
    /// <exception cref="InvalidOperationException">The value is blank or of another type.</exception>
    public bool AsFlag() => Kind == ValueKind.Flag ? Code != 0 : throw NotA("a flag");

    /// <summary>The text.</summary>
    /// <exception cref="InvalidOperationException">The value is blank or of another type.</exception>
    public string AsText() => text ?? throw NotA("text");

    /// <summary>The date.</summary>
    /// <exception cref="InvalidOperationException">The value is blank or of another type.</exception>
    public DateOnly AsDate() => Kind == ValueKind.Date ? DateOnly.FromDayNumber((int)Code) : throw NotA("a date");

    /// <summary>Whether two values are the same. Numbers are, if their amounts are, whatever their kinds.</summary>
    public bool Equals(Value other) =>
        (Kind == other.Kind || (IsNumeric && other.IsNumeric)) && Code == other.Code && text == other.text;

    /// <inheritdoc/>
    public override int GetHashCode() => HashCode.Combine(IsNumeric ? ValueKind.Number : Kind, Code, text);

    /// <summary>The value for programs: all digits, no grouping, the same in every culture. A blank is empty.</summary>
    public override string ToString() => Kind switch
    {
        ValueKind.Blank => "",
        ValueKind.Text => AsText(),
        ValueKind.Flag => AsFlag() ? "true" : "false",
        ValueKind.Date => AsDate().ToString("O", CultureInfo.InvariantCulture),
        _ => DecimalBits.Trim(Code).ToString(CultureInfo.InvariantCulture),
    };

    /// <summary>The value for people: grouped digits, money to the cent, a rate as a percentage.</summary>
    public string ToDisplayString() => Kind switch
    {
        ValueKind.Money =>
            Math.Round(Code, 2, MidpointRounding.AwayFromZero).ToString("N2", CultureInfo.InvariantCulture),
        ValueKind.Rate when Math.Abs(Code) < 1e20m => Significant(Code * 100, 4) + "%",
        ValueKind.Flag => AsFlag() ? "yes" : "no",
        _ => IsNumeric ? Significant(Code, 6) : ToString(),
    };

    // At least two decimals, and more where fewer would show a small figure as 0.
    private static string Significant(decimal number, int digits)
    {
        var places = digits;
        for (var size = Math.Abs(number); size >= 1 && places > 2; size /= 10)
        {
            places--;
        }

        for (var size = Math.Abs(number); size is > 0 and < 0.1m && places < 28; size *= 10)
        {
            places++;
        }

        return Math.Round(number, places, MidpointRounding.AwayFromZero)
            .ToString("#,0." + new string('#', places), CultureInfo.InvariantCulture);
    }

    private InvalidOperationException NotA(string wanted) =>
        new($"The value is {(IsBlank ? "blank" : $"'{this}'")}, not {wanted}.");
}
