using System.Text.Json.Nodes;

namespace CounterpartyRisk.Cli.Tests;

/// <summary>Files as users have stored them in format 1. They must keep working, so they are never edited.</summary>
public class CompatibilityTests
{
    private static readonly string Stored = Repository.PathOf("tests/CounterpartyRisk.Cli.Tests/Files/Format1");

    [Fact]
    public void Stored_rulebooks_pass_their_stored_golden_files() =>
        Cprisk.Run("test", $"{Stored}/rules").ShouldSucceed().Out.ShouldContain("7 cases: 7 passed");

    [Theory]
    [InlineData("inputs.yaml")]
    [InlineData("inputs.json")]
    public void Stored_inputs_give_all_that_the_stored_record_holds(string inputs)
    {
        string[] shown = ["--show", "customers", "--show", "P.01", "--format", "json"];
        var run = Cprisk.Run(
            ["run", "provision", "--rules", $"{Stored}/rules", "--input", $"{Stored}/{inputs}", .. shown]);
        var record = JsonNode.Parse(File.ReadAllText($"{Stored}/record.json"))!.AsObject();
        record.Remove("engine");
        ShouldHold(JsonNode.Parse(run.ShouldSucceed().Out), record);
    }

    // A later release may add keys, and may not change or drop one.
    private static void ShouldHold(JsonNode? actual, JsonNode? stored)
    {
        switch (stored)
        {
            case JsonObject keys:
                foreach (var (key, value) in keys)
                {
                    actual!.AsObject().ContainsKey(key).ShouldBeTrue($"{stored.GetPath()}.{key}");
                    ShouldHold(actual[key], value);
                }

                break;
            case JsonArray items:
                actual!.AsArray().Count.ShouldBe(items.Count, stored.GetPath());
                actual.AsArray().Zip(items).ToList().ForEach(pair => ShouldHold(pair.First, pair.Second));
                break;
            default:
                (actual?.ToJsonString()).ShouldBe(stored?.ToJsonString(), stored?.GetPath());
                break;
        }
    }
}
