using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Functions;

/// <summary>The evaluation of the functions on text.</summary>
internal static class TextFunctions
{
    /// <summary>What a cell of a spreadsheet holds. It also stops steps from doubling a text without end.</summary>
    private const int MaxLength = 32_767;

    public static decimal Len(ReadOnlySpan<decimal> values, TextPool texts) => texts[values[0]].Length;

    public static decimal Mid(ReadOnlySpan<decimal> values, TextPool texts)
    {
        var (text, start, length) = (texts[values[0]], values[1], values[2]);
        if (!decimal.IsInteger(start) || !decimal.IsInteger(length) || start < 1 || length < 0)
        {
            throw new ArithmeticException("gives Mid a start or a length that does not count characters");
        }

        var skipped = (int)Math.Min(start - 1, text.Length);
        return AsCell(text.Substring(skipped, (int)Math.Min(length, text.Length - skipped)), texts);
    }

    public static decimal Join(ReadOnlySpan<decimal> values, TextPool texts)
    {
        string[] parts = [.. values[1..].ToArray().Where(IsGiven).Select(code => texts[code])];
        var separator = IsGiven(values[0]) ? texts[values[0]] : "";
        var joined = string.Join(separator, parts);
        return joined.Length <= MaxLength
            ? AsCell(joined, texts)
            : throw new ArithmeticException("joins a text that is too long");

        bool IsGiven(decimal code) => !DecimalBits.IsBlank(code) && texts[code].Length > 0;
    }

    public static decimal Mod97(ReadOnlySpan<decimal> values, TextPool texts)
    {
        var text = texts[values[0]];
        return text.Length > 0 && text.All(char.IsAsciiLetterOrDigit) ? text.Aggregate(0, Append) : DecimalBits.Blank;

        static int Append(int remainder, char next) => char.IsAsciiDigit(next)
            ? ((remainder * 10) + (next - '0')) % 97
            : ((remainder * 100) + (char.ToUpperInvariant(next) - 'A' + 10)) % 97;
    }

    // A result is kept as a cell of a file would be, or it could differ from one in nothing but a space.
    private static decimal AsCell(string text, TextPool texts) =>
        TextKey.Clean(text) is { Length: > 0 } clean ? texts.AddCell(clean) : DecimalBits.Blank;
}
