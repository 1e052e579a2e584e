using System.Text.RegularExpressions;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>What a cell's number format says about its number.</summary>
/// <param name="IsPercent">Whether it shows the number as a percentage.</param>
/// <param name="HasPercentLabel">Whether it only writes "%" after the number, so that 3 shows as 3%.</param>
/// <param name="IsScaled">Whether it shows the number in thousands or millions.</param>
/// <param name="Currency">The currency that it shows.</param>
/// <param name="ScaleLabel">The scale that it only writes after the number, so that 3 shows as 3 TEUR.</param>
internal sealed partial record CellFormat(
    bool IsPercent, bool HasPercentLabel, bool IsScaled, string? Currency, string? ScaleLabel)
{
    private const double MaxExactInteger = 1L << 53;

    private static readonly char[] Gaps = [' ', '\u00A0', '-', '(', ')'];

    /// <param name="format">The format, such as <c>#,##0.00 [$€-407]</c>.</param>
    /// <param name="isBuiltIn">
    /// Whether it is one of the numbered formats, whose dollar sign stands for any local currency.
    /// </param>
    public static CellFormat Of(string format, bool isBuiltIn)
    {
        var code = Literal().Replace(format, "");
        var labels = string.Concat(
            Literal()
                .Matches(format)
                .Select(match => match.Groups["text"].Value + (match.Value[0] == '\\' ? "" : " ")));
        var currency =
            $"{labels} {string.Concat(code.Where(c => char.GetUnicodeCategory(c) == UnicodeCategory.CurrencySymbol).Take(1))}"
                .Split(Gaps).Select(word => Cells.Currency.Of(word)).FirstOrDefault(found => found is not null);
        var isScaled = Scaling().IsMatch(code);
        var scale = isScaled ? null : labels.Split(Gaps).FirstOrDefault(word => Unit.Parse(word) is { Factor: > 1 });
        return new(
            code.Contains('%'), labels.Contains('%'), isScaled, isBuiltIn && currency == "$" ? null : currency, scale);
    }

    /// <summary>A number as a spreadsheet shows it at most: to 15 digits, so that 0.1 + 0.2 is 0.3.</summary>
    public TypedCell Cell(double number)
    {
        var text = number.ToString(
            double.IsInteger(number) && Math.Abs(number) <= MaxExactInteger ? "F0" : "G15",
            CultureInfo.InvariantCulture);
        return !PlainValue.TryNumber(text, out var exact)
            ? TypedCell.Faulty($"holds {text}, which is out of range", "correct the cell.")
            : new(IsPercent ? new(ValueKind.Rate, exact)
                : HasPercentLabel ? new(ValueKind.Rate, exact / 100)
                : (Value)exact)
            {
                Currency = Currency,
                IsShownScaled = IsScaled,
                ScaleLabel = ScaleLabel,
            };
    }

    [GeneratedRegex("""
        "(?<text>[^"]*)"|\\(?<text>.)|\[\$(?<text>[^\]-]*)[^\]]*\]|\[[^\]]*\]|[_*].
        """)]
    private static partial Regex Literal();

    [GeneratedRegex("[0#?],+(?![0#?,])")]
    private static partial Regex Scaling();
}
