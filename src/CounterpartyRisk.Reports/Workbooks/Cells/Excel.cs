using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;

namespace CounterpartyRisk.Reports.Workbooks.Cells;

/// <summary>The pieces of a spreadsheet formula.</summary>
internal static class Excel
{
    /// <summary>The engine's blank. An empty cell would pass for 0 or FALSE; the empty text does not.</summary>
    public const string Blank = "\"\"";

    /// <summary>Stands where the engine would refuse the run.</summary>
    public const string NoValue = "NA()";

    private const int MaxLiteralLength = 255;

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
        ValueKind.Date => new($"{WorkbookLimits.SerialOf(value.AsDate())}"),
        _ => new(value.ToString(), Brackets.PrecedenceOf(value)),
    };

    public static string Text(string text) => text.Length <= MaxLiteralLength
        ? $"\"{text.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
        : $"({string.Join('&', text.EnumerateRunes().Chunk(MaxLiteralLength / 2).Select(part => Text(string.Concat(part))))})";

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
    public static string CountWhere(params IReadOnlyCollection<string> conditions) =>
        $"SUMPRODUCT({(conditions.Count == 1 ? "--" : "")}{string.Join('*', conditions.Select(condition => $"({condition})"))})";
}
