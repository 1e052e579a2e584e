using System.Text.RegularExpressions;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>What a cell's number format says about its number.</summary>
internal sealed partial class CellFormat
{
    private const double MaxExactInteger = 1L << 53;

    private static readonly char[] Gaps = [' ', '\u00A0', '-', '(', ')'];

    private readonly bool isPercent, hasPercentLabel, isScaled;
    private readonly string? currency, scaleLabel;
    private readonly Side whenPositive, whenNegative;

    /// <param name="format">The format, such as <c>#,##0.00 [$€-407]</c>.</param>
    /// <param name="isBuiltIn">
    /// Whether it is one of the numbered formats, whose dollar sign stands for any local currency.
    /// </param>
    public CellFormat(string format, bool isBuiltIn)
    {
        var code = Literal().Replace(format, "");
        var labels = LabelsOf(format);
        (isPercent, hasPercentLabel, isScaled) = (code.Contains('%'), labels.Contains('%'), Scaling().IsMatch(code));

        var sign = code.FirstOrDefault(c => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol, ' ');
        var named = $"{labels} {sign}".Split(Gaps).Select(word => Currency.Of(word)).OfType<string>().FirstOrDefault();
        currency = isBuiltIn && named == "$" ? null : named;

        // A format has a section for positive numbers, and may have one for negative numbers. One that starts with a
        // condition such as [<0] has them the other way round.
        string[] sections = [.. Section().Matches(format).Select(section => LabelsOf(section.Value))];
        scaleLabel = isScaled ? null : sections.Select(ScaleOf).OfType<string>().FirstOrDefault();
        var (first, second) = (SideOf(sections.ElementAtOrDefault(0)), SideOf(sections.ElementAtOrDefault(1)));
        (whenPositive, whenNegative) = NegativeFirst().IsMatch(format) ? (second, first) : (first, second);
    }

    /// <summary>A number as a spreadsheet shows it at most: to 15 digits, so that 0.1 + 0.2 is 0.3.</summary>
    public TypedCell Cell(double number)
    {
        var isWhole = double.IsInteger(number) && Math.Abs(number) <= MaxExactInteger;
        var text = number.ToString(isWhole ? "F0" : "G15", CultureInfo.InvariantCulture);
        if (!PlainValue.TryNumber(text, out var exact))
        {
            return TypedCell.Faulty($"holds {text}, which is out of range", "correct the cell.");
        }

        Value value = isPercent ? new Value(ValueKind.Rate, exact)
            : hasPercentLabel ? new Value(ValueKind.Rate, exact / 100)
            : exact;
        return new(value)
        {
            Currency = currency,
            IsShownScaled = isScaled,
            ScaleLabel = scaleLabel,
            ShownSide = exact > 0 ? whenPositive : exact < 0 ? whenNegative : Side.None,
        };
    }

    // Letters that are escaped one by one make a word together.
    private static string LabelsOf(string format) => string.Concat(
        Literal().Matches(format).Select(match => match.Groups["text"].Value + (match.Value[0] == '\\' ? "" : " ")));

    private static string? ScaleOf(string labels)
    {
        var words = labels.Split(Gaps, StringSplitOptions.RemoveEmptyEntries);
        var candidates = words.Concat(words.Zip(words.Skip(1), (word, next) => $"{word} {next}"));
        return candidates.FirstOrDefault(text => Unit.Parse(text) is { Factor: > 1 });
    }

    private static Side SideOf(string? labels) => (labels ?? "").Split(Gaps)
        .Select(word => Sides.BesideAmount(word.TrimEnd('.')))
        .FirstOrDefault(side => side != Side.None);

    [GeneratedRegex("""
        "(?<text>[^"]*)"|\\(?<text>.)|\[\$(?<text>[^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].
        """)]
    private static partial Regex Literal();

    [GeneratedRegex("""(?<=^|;)(?>"[^"]*"|\\.|[^;])*""")]
    private static partial Regex Section();

    [GeneratedRegex(@"^[^;]*\[<=?(0|-[\d.]+)\]")]
    private static partial Regex NegativeFirst();

    [GeneratedRegex("[0#?],+(?![0#?,])")]
    private static partial Regex Scaling();
}
