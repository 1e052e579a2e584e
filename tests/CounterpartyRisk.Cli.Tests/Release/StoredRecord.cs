using System.Text.Json.Nodes;

namespace CounterpartyRisk.Cli.Tests.Release;

/// <summary>
/// The record of a run by an earlier release. A later release may add keys, columns and findings, and may not change
/// or drop one. It may add advice after a message.
/// </summary>
internal sealed class StoredRecord(JsonObject stored)
{
    public IEnumerable<string> Tables => stored["tables"]?.AsObject().Select(table => table.Key) ?? [];

    public string? AsOf => (string?)stored["as_of"];

    public string Rulebook => (string)stored["rulebook"]!["id"]!;

    public static StoredRecord Read(string path) => new(JsonNode.Parse(File.ReadAllText(path))!.AsObject());

    /// <summary>Only the keys that hold when the text of the rulebooks has changed.</summary>
    public StoredRecord Results()
    {
        var results = stored.DeepClone().AsObject();
        results["rulebook"]!.AsObject().Remove("sha256");
        results.Remove("uses");
        results.Remove("inputs_sha256");
        return new(results);
    }

    /// <summary>Only the outputs and tables.</summary>
    public StoredRecord Figures() =>
        new(new() { ["outputs"] = stored["outputs"]!.DeepClone(), ["tables"] = stored["tables"]!.DeepClone() });

    public void ShouldBeHeldBy(string record) =>
        Differences(Corrections.WithoutR0315(JsonNode.Parse(record)!), stored).ShouldBeEmpty();

    private static IEnumerable<string> Differences(JsonNode? actual, JsonNode? stored) => (actual, stored) switch
    {
        (JsonObject now, JsonObject then) =>
            from pair in then
            where pair.Key != "engine"
            from difference in now.ContainsKey(pair.Key)
                ? Differences(now[pair.Key], pair.Value)
                : [$"{then.GetPath()}.{pair.Key} is missing."]
            select difference,
        (JsonArray now, JsonArray then) when then.GetPath() == "$.findings" =>
            from finding in then
            where now.All(other => Differences(other, finding).Any())
            select $"This finding is missing: {finding!.ToJsonString()}",
        (JsonArray now, JsonArray then) when now.Count == then.Count => now.Zip(then, Differences).SelectMany(x => x),
        (JsonArray now, JsonArray then) => [$"{then.GetPath()} had {then.Count} items, and has {now.Count}."],
        _ when actual?.ToJsonString() == stored?.ToJsonString() => [],
        (JsonValue now, JsonValue then) when then.GetPath().EndsWith(".message", StringComparison.Ordinal)
            && now.ToString().StartsWith(then.ToString(), StringComparison.Ordinal) => [],
        _ => [$"{(stored ?? actual)!.GetPath()} was {stored?.ToJsonString()}, and is {actual?.ToJsonString()}."],
    };
}
