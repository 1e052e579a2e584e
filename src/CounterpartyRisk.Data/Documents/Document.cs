using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Data.Documents;

/// <summary>
/// Where something stands in a file: a stretch of YAML, which a message can show, or only a line of JSON.
/// </summary>
internal readonly record struct Origin(string? File, long Line, TextSpan Span = default)
{
    public static Origin Of(TextSpan span) => new(span.File?.Path, span.Line, span);

    public Diagnostic Place(Diagnostic problem) => Span.File is null
        ? problem with { File = File, Line = Line }
        : Span.Error(problem.Code, problem.Message, problem.Mend) with { Field = problem.Field };

    /// <summary>Moves a problem to the place that names its file, if the file or its sheet was not found.</summary>
    public Diagnostic OfFile(Diagnostic problem) =>
        problem is { Line: 0, File: { } file, Code: Codes.Unreadable or DataCodes.NoSheet }
            ? Place(problem with { Message = $"{file}: {problem.Message}" })
            : problem;

    public Diagnostic Error(string code, string message, string? fix, string? field = null) =>
        Place(new(code, message) { Mend = fix, Field = field });
}

/// <summary>A value under its name.</summary>
internal readonly record struct Member(string Name, Origin At, Document Value);

/// <summary>
/// A YAML or JSON value: text, null, named members, or rows. The rows of JSON stay in their file until they are read.
/// </summary>
internal sealed record Document(Origin At)
{
    // Nodes take many times the room of their text, and YAML is not for bulk data.
    private const int YamlSizeInRulebooks = 4;

    public string? Text { get; init; }

    public IReadOnlyList<Member>? Members { get; init; }

    public IEnumerable<Document>? Rows { get; init; }

    public bool IsScalar => Members is null && Rows is null;

    public bool IsNull => IsScalar && Text is null;

    /// <exception cref="RulebookException">The file is not well formed.</exception>
    public static Document Read(DataFile file, FileFormat format, Limits limits)
    {
        if (format == FileFormat.Json)
        {
            return JsonTokens.Outline(file, limits);
        }

        var problems = new List<Diagnostic>();
        var maxBytes = (int)Math.Min(int.MaxValue, (long)limits.MaxRulebookBytes * YamlSizeInRulebooks);
        var root = YamlReader.Read(SourceFile.Read(file.Name, file.OpenOrRefuse, maxBytes), limits, problems);
        return root is null || problems.Count > 0 ? throw new RulebookException(problems) : Of(root);
    }

    public static Document Of(YamlNode node) => new(Origin.Of(node.Span))
    {
        Text = node is YamlScalar { IsNull: false } scalar ? scalar.Text : null,
        Members = node is YamlMap
            ? [.. node.Pairs.Select(pair => new Member(pair.Key.Text, Origin.Of(pair.Key.Span), Of(pair.Value)))]
            : null,
        Rows = node is YamlList ? node.Items.Select(Of) : null,
    };
}
