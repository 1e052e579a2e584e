using System.Text;
using System.Text.RegularExpressions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Writes sources as YAML, for drafts and for the lines that settle a refusal.</summary>
internal static partial class SourceText
{
    /// <summary>A text as a YAML key or value that reads back the same, inside brackets too.</summary>
    public static string Scalar(string text)
    {
        if (Plain().IsMatch(text) && text is not (KeyReader.OpenPoint or "null" or "Null" or "NULL"))
        {
            return text;
        }

        var quoted = new StringBuilder("\"");
        foreach (var rune in text.EnumerateRunes())
        {
            var sign = rune.ToString();
            var isPrintable = Phrases.Printable(sign) == sign && rune.Value is not (0xFEFF or 0xFFFE or 0xFFFF);
            quoted.Append(sign is "\"" or "\\" ? $"\\{sign}" : isPrintable ? sign : $"\\u{rune.Value:X4}");
        }

        return quoted.Append('"').ToString();
    }

    /// <summary>A header, single-spaced as it is matched.</summary>
    public static string Header(string cell) => Scalar(TextKey.Clean(cell));

    /// <summary>A pattern that matches just this text.</summary>
    public static string Literal(string cell) => Scalar(Pattern.Escape(TextKey.Clean(cell)));

    /// <summary>The line that gives a column its header, with the line above it.</summary>
    public static string Column(string column, string? header) =>
        $"columns:\n  {column}: {(header is null ? KeyReader.OpenPoint : Header(header))}";

    /// <summary>The keys that say what some options do.</summary>
    public static IEnumerable<string> KeysOf(ReadOptions options) => new[]
    {
        options.DecimalMark is { } mark ? $"decimal: {Phrases.Keyword(mark)}" : null,
        options.DateOrder is { } order ? $"dates: {(order == DateOrder.DayFirst ? "day" : "month")}-first" : null,
        options.Encoding is { } encoding ? $"encoding: {encoding.WebName}" : null,
    }.OfType<string>();

    /// <summary>The lines below <c>inputs</c> that give one table by one source.</summary>
    public static IEnumerable<string> Table(string table, string file, IEnumerable<string> keys) =>
    [
        $"  {table}:",
        "    sources:",
        $"      - file: {Scalar(file.Replace(Path.DirectorySeparatorChar, '/'))}",
        .. keys.Select(line => $"        {line}"),
    ];

    /// <summary>
    /// Joins blocks of keys. A key that opens a block in several takes the lines of all; of any other the last counts.
    /// </summary>
    public static IEnumerable<string> Merge(IEnumerable<string> lines)
    {
        var blocks = new OrderedDictionary<string, (string Head, List<string> Inner)>();
        List<string> inner = [];
        foreach (var line in lines.SelectMany(block => block.Split('\n')))
        {
            if (line.StartsWith("  ", StringComparison.Ordinal))
            {
                inner.Add(line[2..]);
                continue;
            }

            var key = Key().Match(line).Value;
            inner = blocks.TryGetValue(key, out var earlier) && earlier.Head == line ? earlier.Inner : [];
            blocks[key] = (line, inner);
        }

        return blocks.Values.SelectMany(block => Merge(block.Inner).Select(line => $"  {line}").Prepend(block.Head));
    }

    [GeneratedRegex(@"^[\p{L}\p{N}]([\p{L}\p{N} ./&()+_%€-]*[\p{L}\p{N}.)+%€-])?\z")]
    private static partial Regex Plain();

    [GeneratedRegex("""^("([^"\\]|\\.)*"|[^:]*)""")]
    private static partial Regex Key();
}
