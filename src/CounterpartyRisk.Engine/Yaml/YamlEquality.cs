namespace CounterpartyRisk.Engine.Yaml;

internal static class YamlEquality
{
    /// <summary>Whether two nodes have the same text, whatever their layout and the order of their keys.</summary>
    public static bool IsSame(this YamlNode a, YamlNode b) =>
        (a as YamlScalar)?.Text == (b as YamlScalar)?.Text
            && (a.Items.Length, a.Pairs.Length) == (b.Items.Length, b.Pairs.Length)
            && a.Items.Zip(b.Items, IsSame).All(same => same)
            && a.Pairs.All(pair => b[pair.Key.Text] is { } other && pair.Value.IsSame(other));
}
