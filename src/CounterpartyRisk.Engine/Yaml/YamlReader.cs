using CounterpartyRisk.Engine.Text;
using YamlDotNet.Core;
using YamlDotNet.Core.Events;

namespace CounterpartyRisk.Engine.Yaml;

/// <summary>
/// Builds nodes from the parser's events. The library's own object model recurses without limit, lets a repeated key
/// win, and expands aliases.
/// </summary>
internal sealed class YamlReader
{
    private const string CurlyQuotes = "“”„‘’";

    private readonly SourceFile file;
    private readonly Parser parser;
    private readonly Limits limits;
    private readonly List<Diagnostic> problems;

    private YamlReader(SourceFile file, Limits limits, List<Diagnostic> problems)
    {
        (this.file, this.limits, this.problems) = (file, limits, problems);
        parser = new Parser(new StringReader(file.Text));
    }

    /// <summary>
    /// Reads a file's one document, or gives null. A document may come with problems, and must then not be trusted.
    /// </summary>
    public static YamlNode? Read(SourceFile file, Limits limits, List<Diagnostic> problems)
    {
        var reader = new YamlReader(file, limits, problems);
        try
        {
            return reader.Document();
        }
        catch (YamlException e)
        {
            problems.Add(reader.Explain(e.Start.Index, e.End.Index, e.Message));
        }
        catch (Exception e) when (e is InvalidOperationException or ArgumentException or OverflowException)
        {
            // The scanner throws these, with no position, on some malformed flow collections and escapes.
            var reached = reader.parser.Current?.End.Index ?? 0;
            problems.Add(reader.Explain(reached, reached, "something after this point is malformed."));
        }
        catch (RulebookException e)
        {
            problems.AddRange(e.Diagnostics);
        }

        return null;
    }

    private static bool IsInCurlyQuotes(string text) =>
        text is ['“' or '„' or '‘', .. var inner, _] && !inner.AsSpan().ContainsAny(CurlyQuotes);

    private YamlNode Document()
    {
        parser.Consume<StreamStart>();
        if (!parser.TryConsume<DocumentStart>(out _))
        {
            throw new RulebookException(new Diagnostic(Codes.BadYaml, "the file is empty.") { File = file.Path });
        }

        var root = Node(1);
        parser.Consume<DocumentEnd>();
        while (parser.TryConsume<DocumentStart>(out var next))
        {
            if (Node(1) is not YamlScalar { IsNull: true })
            {
                throw Stop(next, Codes.BadYaml, "a second YAML document starts here.", "keep one document in a file.");
            }

            parser.Consume<DocumentEnd>();
        }

        return root;
    }

    private YamlNode Node(int depth)
    {
        var start = parser.Consume<ParsingEvent>();
        if (depth > limits.MaxYamlDepth)
        {
            var problem = $"this nests deeper than the limit of {limits.MaxYamlDepth} levels.";
            throw Stop(start, Codes.OverLimit, problem, null);
        }

        return start switch
        {
            AnchorAlias or NodeEvent { Anchor.IsEmpty: false } or NodeEvent { Tag.IsEmpty: false } => throw Stop(
                start,
                Codes.BadYaml,
                "YAML anchors, aliases and tags are not allowed.",
                "write the value out, in quotes if it starts with &, * or !."),
            Scalar { Style: ScalarStyle.Plain } plain when IsInCurlyQuotes(plain.Value) =>
                throw new RulebookException(CurlyQuoteAt(start.Start.Index)),
            Scalar scalar => new YamlScalar(scalar.Value, scalar.Style == ScalarStyle.Plain, SpanOf(start)),
            SequenceStart => List(start, depth),
            MappingStart map => Map(map, depth),
            _ => throw Stop(start, Codes.BadYaml, "a value is missing here.", null),
        };
    }

    private YamlList List(ParsingEvent start, int depth)
    {
        var items = ImmutableArray.CreateBuilder<YamlNode>();
        while (!parser.TryConsume<SequenceEnd>(out _))
        {
            items.Add(Node(depth + 1));
        }

        var end = items.Count > 0 ? items[^1].Span.End : start.End.Index;
        return new YamlList(items.ToImmutable(), Span(start.Start.Index, end));
    }

    private YamlMap Map(MappingStart start, int depth)
    {
        var pairs = ImmutableArray.CreateBuilder<(YamlScalar Key, YamlNode Value)>();
        var seen = new Dictionary<string, YamlScalar>();
        while (!parser.TryConsume<MappingEnd>(out _))
        {
            var node = Node(depth + 1);
            var key = node as YamlScalar
                ?? throw new RulebookException(node.Span.Error(Codes.BadYaml, "a key must be plain text."));
            var value = Node(depth + 1);
            var standsAlone = value is YamlScalar { IsNull: true, Text: "" }
                && !file.Text.AsSpan(key.Span.End).TrimStart().StartsWith(':');
            if (start.Style == MappingStyle.Flow && standsAlone)
            {
                throw new RulebookException(key.Span.Error(
                    Codes.BadYaml,
                    $"{Phrases.Quote(key.Text)} has no key: inside braces, YAML ends a value at a comma, "
                        + "and needs a space after a colon.",
                    "put the whole value in double quotes, or write a number without commas."));
            }

            if (seen.TryAdd(key.Text, key))
            {
                pairs.Add((key, value));
            }
            else if (problems.Count < limits.MaxProblems)
            {
                var fix = $"the first is on line {seen[key.Text].Span.Line}; keep one.";
                problems.Add(key.Span.Error(Codes.RepeatedKey, $"{Phrases.Quote(key.Text)} is given twice.", fix));
            }
        }

        var end = pairs.Count > 0 ? pairs[^1].Value.Span.End : start.End.Index;
        return new YamlMap(pairs.ToImmutable(), Span(start.Start.Index, end));
    }

    // The parser's messages speak of its own tokens, so the usual slips are recognised from the lines it stopped at.
    private Diagnostic Explain(long from, long to, string message)
    {
        // For a tab before the first key of a block, the parser gives no place of its own.
        var isTab = message.Contains(" tab ", StringComparison.Ordinal);
        var at = isTab && from == 0 && FirstTabbedLine() is { } tabbed ? tabbed : Span(from, from + 1);
        var lineStart = file.LineAt(at.Start).Start;
        var line = file.RestOfLine(lineStart);
        var lastLineStart = file.LineAt(Span(to, to).Start).Start;
        var nextLineStart = Span(lineStart + line.Length + 1, 0).Start;
        foreach (var start in new[] { lineStart, lastLineStart, nextLineStart })
        {
            var text = file.RestOfLine(start);
            if (text.AsSpan(0, text.Length - text.TrimStart().Length).IndexOfAny('\t', '\u00A0') is >= 0 and var tab)
            {
                return Span(start + tab, start + tab + 1)
                    .Error(Codes.BadYaml, "a tab or a non-breaking space indents this line.", "indent with spaces.");
            }
        }

        if (file.Text.IndexOf(":\u00A0", StringComparison.Ordinal) is >= 0 and var colon
            && colon <= lineStart + line.Length)
        {
            return Span(colon + 1, colon + 2)
                .Error(Codes.BadYaml, "a non-breaking space follows this colon.", "type a plain space.");
        }

        if (line.AsSpan().IndexOfAny(CurlyQuotes) is >= 0 and var quote)
        {
            return CurlyQuoteAt(lineStart + quote);
        }

        return line.Split(": ").Length > 2 && !line.Contains('{', StringComparison.Ordinal)
            ? at.Error(Codes.BadYaml, "YAML splits a value at ': '.", "put the whole value in double quotes.")
            : at.Error(
                Codes.BadYaml,
                $"this is not valid YAML: {message}",
                "check the indentation, brackets and quotes here and just above.");
    }

    private TextSpan? FirstTabbedLine()
    {
        foreach (var line in file.Text.AsSpan().Split('\n'))
        {
            if (file.Text.AsSpan(line).TrimStart(' ') is ['\t', ..] text && text.TrimStart() is [not '#', ..])
            {
                return Span(line.Start.Value, line.Start.Value + 1);
            }
        }

        return null;
    }

    private Diagnostic CurlyQuoteAt(long index) =>
        Span(index, index + 1).Error(
            Codes.BadYaml, "this is a curly quote, which YAML does not take as a quote.", "type a straight one.");

    private RulebookException Stop(ParsingEvent at, string code, string message, string? fix) =>
        new(SpanOf(at).Error(code, message, fix));

    private TextSpan SpanOf(ParsingEvent at) => Span(at.Start.Index, at.End.Index);

    private TextSpan Span(long start, long end)
    {
        var from = (int)Math.Clamp(start, 0, file.Text.Length);
        return new TextSpan(file, from, (int)Math.Clamp(end, from, file.Text.Length) - from);
    }
}
