using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>One case as written, with its file's defaults.</summary>
internal sealed record GoldenCase(GoldenFile File, YamlNode Node)
{
    public string Name => TextKey.Clean(Node.TextOf("name") ?? "");

    public TextSpan Span => (Node["name"] ?? Node).Span;

    public bool IsSnapshot => bool.Parse(Node.TextOf("snapshot") ?? "false");

    public ImmutableArray<(YamlScalar Key, YamlNode Value)> Outputs => Node["expect"]?.Pairs ?? [];

    public ImmutableArray<(YamlScalar Key, YamlNode Value)> Tables => Node["rows"]?.Pairs ?? [];

    public YamlNode? Findings => Node["findings"];

    public YamlScalar? Refused => Node.Scalar("refused");

    public static decimal? NumberOf(YamlScalar? text) =>
        text is not null && PlainValue.TryParse(text.Text, ValueKind.Number, out var number) ? number.Code : null;

    public InputFile Inputs(Limits limits) =>
        InputFile.FromYaml(
            Node["inputs"],
            Node.Scalar("as_of") ?? File.Root.Scalar("as_of"),
            File.Source.Beside,
            new() { Limits = limits });

    /// <summary>The tolerance of an output, a <c>table.column</c>, or the amounts of the finding with a code.</summary>
    public decimal ToleranceOf(string name) => Tolerance(Node, name) ?? Tolerance(File.Root, name) ?? 0;

    private static decimal? Tolerance(YamlNode block, string name) =>
        NumberOf(block.Scalar("tolerance") ?? block["tolerance"]?.Scalar(name));
}

/// <summary>How a case went. It passed if it has no failures.</summary>
internal sealed record CaseResult(GoldenCase Case, ImmutableArray<Diagnostic> Failures)
{
    public ImmutableArray<Diagnostic> Warnings { get; init; } = [];

    /// <summary>The versions on which the case ran.</summary>
    public ImmutableArray<Definition> Definitions { get; init; } = [];

    public bool Passed => Failures.IsEmpty;
}
