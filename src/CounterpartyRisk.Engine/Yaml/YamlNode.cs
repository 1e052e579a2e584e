using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Yaml;

/// <summary>
/// A YAML node with its place. Its accessors give nothing, and never throw, when it has another shape.
/// </summary>
internal abstract record YamlNode(TextSpan Span)
{
    public virtual ImmutableArray<YamlNode> Items => [];

    public virtual ImmutableArray<(YamlScalar Key, YamlNode Value)> Pairs => [];

    public YamlNode? this[string key] => Pairs.FirstOrDefault(pair => pair.Key.Text == key).Value;

    public YamlScalar? Scalar(string key) => this[key] is YamlScalar { IsNull: false } scalar ? scalar : null;

    public string? TextOf(string key) => Scalar(key)?.Text.Trim();

    public ImmutableArray<YamlScalar> Scalars(string key) => [.. this[key]?.Items.OfType<YamlScalar>() ?? []];
}

/// <summary>
/// A scalar, kept as text: whoever reads it knows its type, so <c>no</c> and <c>0.1</c> are never guessed at.
/// </summary>
internal sealed record YamlScalar(string Text, bool IsPlain, TextSpan Span) : YamlNode(Span)
{
    /// <summary>Whether the engine wrote this name. Its span is then that of the words it stands for.</summary>
    public bool IsName { get; init; }

    public bool IsNull => !IsName && IsPlain && Text is "" or "~" or "null" or "Null" or "NULL";
}

internal sealed record YamlList(ImmutableArray<YamlNode> Nodes, TextSpan Span) : YamlNode(Span)
{
    public override ImmutableArray<YamlNode> Items => Nodes;
}

internal sealed record YamlMap(ImmutableArray<(YamlScalar Key, YamlNode Value)> Entries, TextSpan Span) : YamlNode(Span)
{
    public override ImmutableArray<(YamlScalar Key, YamlNode Value)> Pairs => Entries;
}
