using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;
using SpreadCheetah;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>The pieces of a spreadsheet formula.</summary>
internal static class Excel
{
    /// <summary>The engine's blank. An empty cell would pass for 0 or FALSE; the empty text does not.</summary>
    public const string Blank = "\"\"";

    /// <summary>Stands where the engine would refuse the run.</summary>
    public const string NoValue = "NA()";

    public const int MaxRows = 1 << 20;

    private const int MaxLiteralLength = 255;

    private static readonly DateOnly DayZero = new(1899, 12, 30);

    /// <summary>Excel counts a 29 February 1900 that never was, so programs disagree about earlier dates.</summary>
    public static DateOnly FirstDate { get; } = new(1900, 3, 1);

    /// <summary>The number by which spreadsheets know a date.</summary>
    public static int SerialOf(DateOnly date) => date.DayNumber - DayZero.DayNumber;

    /// <summary>The letters of a column, from 0.</summary>
    public static string Letter(int column) => SpreadsheetUtility.GetColumnName(column + 1);

    /// <summary>As much of a text as fits, without cutting a character in two.</summary>
    public static string Start(string text, int maxLength) => text.Length <= maxLength
        ? text
        : text[..(char.IsHighSurrogate(text[maxLength - 1]) ? maxLength - 1 : maxLength)];

    public static string Prefix(string sheet) => $"'{sheet}'!";

    public static string If(object condition, object then, object otherwise) => $"IF({condition},{then},{otherwise})";

    public static string All(IReadOnlyCollection<string> conditions) =>
        conditions.Count == 1 ? conditions.First() : $"AND({string.Join(',', conditions)})";

    public static Printed Call(string function, params IEnumerable<Printed> arguments) =>
        new($"{function}({string.Join(',', arguments)})");

    public static Printed Constant(Value value) => value.Kind switch
    {
        ValueKind.Blank => new(Blank),
        ValueKind.Text => new(Text(value.AsText())),
        ValueKind.Flag => new(value.AsFlag() ? "TRUE" : "FALSE"),
        ValueKind.Date => new($"{SerialOf(WorkbookLimits.Fitting(value).AsDate())}"),
        _ => new(value.ToString(), Brackets.PrecedenceOf(value)),
    };

    public static string Text(string text) => text.Length <= MaxLiteralLength
        ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : $"({string.Join('&', Pieces(text).Select(Text))})";

    /// <summary>
    /// An equality that also works cell by cell on a range. Unlike MATCH and COUNTIF, it knows no wildcards.
    /// </summary>
    public static Printed Equal(Printed left, Printed right, bool caseSensitive) =>
        caseSensitive ? Call("EXACT", left, right) : Printed.Infix(left, Operator.Equal, "=", right);

    public static string Equal(string left, string right, FormulaType type) =>
        Equal(new Printed(left), new(right), HeedsCase(type)).Text;

    public static Printed IsBlank(Printed value) => Equal(value, new(Blank), caseSensitive: false);

    public static bool HeedsCase(FormulaType type) => type is { Kind: ValueKind.Text, CaseSensitive: true };

    /// <summary>How many rows meet all of some conditions on ranges.</summary>
    public static string CountWhere(params IReadOnlyCollection<string> conditions)
    {
        var product = string.Join('*', conditions.Select(condition => $"({condition})"));
        return $"SUMPRODUCT({(conditions.Count == 1 ? "--" : "")}{product})";
    }

    private static IEnumerable<string> Pieces(string text) =>
        text.EnumerateRunes().Chunk(MaxLiteralLength / 2).Select(runes => string.Concat(runes));
}
