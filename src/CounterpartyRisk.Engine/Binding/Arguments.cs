using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Reads <c>pass</c> and <c>with</c>.</summary>
internal static class Arguments
{
    /// <summary>The formula given for each name.</summary>
    /// <param name="builder">Takes the problems.</param>
    /// <param name="node">The block that holds the two keys.</param>
    /// <param name="all">The names that <c>pass: all</c> stands for.</param>
    public static OrderedDictionary<string, (YamlScalar Name, YamlNode Formula)> Read(
        PlanBuilder builder, YamlNode node, IEnumerable<string> all)
    {
        var passed = node.Scalar("pass") is { } word
            ? Named(all.Where(name => node["with"]?[name] is null), word.Span)
            : node.Scalars("pass");
        var given = new OrderedDictionary<string, (YamlScalar, YamlNode)>();
        var pairs = passed.Select(name => (Key: name, Value: (YamlNode)name)).Concat(node["with"]?.Pairs ?? []);
        PlanBuilder.Each(pairs, pair => given.TryAdd(pair.Key.Text, pair)
            ? pair.Value
            : throw builder.Fail(pair.Key.Span, Codes.RepeatedKey, $"'{pair.Key.Text}' is given twice."));
        return given;
    }

    /// <summary>The block that passing a table by its name alone stands for.</summary>
    public static YamlNode AllOf(YamlScalar table) => new YamlMap(
        [(table with { Text = "from" }, table), (table with { Text = "pass" }, table with { Text = "all" })],
        table.Span);

    private static IEnumerable<YamlScalar> Named(IEnumerable<string> names, TextSpan at) =>
        names.Select(name => new YamlScalar(name, true, at) { IsName = true });
}
