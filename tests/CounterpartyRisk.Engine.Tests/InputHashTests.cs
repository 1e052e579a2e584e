namespace CounterpartyRisk.Engine.Tests;

public sealed class InputHashTests
{
    private const string Yaml = """
        format: 1
        id: parts
        version: "1"
        title: Parts
        effective_from: 2020-01-01
        inputs:
          parts:
            columns:
              name: { type: text, default: none }
              price: { type: money, default: 2.50 }
              note: { type: text, optional: true }
              size: { type: number, optional: true }
        steps:
          count: Count(parts)
        outputs: [count]
        """;

    // Stored records hold this hash, so it must never change. The value is the one that the first release gives.
    [Fact]
    public void The_hash_of_given_inputs_stays_the_same()
    {
        Part[] parts =
        [
            new("Łódź 😀", -1.10m, null, 100),
            new(null, null, "x", 0.00m),
            new("a", 1200.00m, null, 12345678901234567890123.4500m),
        ];
        var rows = TableSource.From(Enumerable.Repeat(parts, 400).SelectMany(three => three));

        RulebookLibrary.FromText(Yaml).Get("parts")
            .Run(new RunInputs().SetTable("parts", rows), new RunOptions { HashInputs = true })
            .InputsSha256.ShouldBe("0935126a8e8da66fd943afdf40f7c21987fc32506574ffaab78b1ead027f7054");
    }

    private sealed record Part(string? Name, decimal? Price, string? Note, decimal? Size);
}
