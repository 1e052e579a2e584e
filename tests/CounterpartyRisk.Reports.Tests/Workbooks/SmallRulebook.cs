using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

/// <summary>A rulebook with one single input, one table and the output <c>out</c>.</summary>
internal static class SmallRulebook
{
    public static Rulebook With(string body) => RulebookLibrary.FromText($$"""
        format: 1
        id: small
        version: "1"
        title: Small
        effective_from: 2026-01-01
        inputs:
          amount: { type: number, default: 10 }
          items: { optional: true, columns: { size: { type: number } } }
        {{body}}
        outputs: [out]
        """).Get("small");

    public static RunInputs Items(int count) =>
        new RunInputs().SetTable("items", EveryConstruct.Table(["size"], Enumerable.Repeat<object?[]>([1m], count)));
}
