namespace CounterpartyRisk.Web.Tests;

/// <summary>Small rulebooks on other subjects than the shipped ones.</summary>
internal static class SampleRules
{
    public const string FeeFile = "fee/1.yaml";

    public static string Fee(string rate = "3%", string formula = "amount * rate") => $$"""
        format: 1
        id: fee
        version: "1"
        title: Fee <b>& more</b>
        effective_from: 2026-01-01
        parameters:
          rate: { value: {{rate}} }
        inputs:
          amount: { type: money }
        steps:
          fee: {{formula}}
        outputs: [fee]
        """;

    public static string FeeCases => """
        format: 1
        rulebook: fee
        cases:
          - { name: A small amount, origin: 3% of 100, inputs: { amount: 100 }, expect: { fee: 3 } }
          - { name: A large amount, origin: 3% of 1000, inputs: { amount: 1000 }, expect: { fee: 30 } }
        """;

    public static string FailedRows => """
        format: 1
        id: tally
        version: "1"
        title: Tally
        effective_from: 2026-01-01
        inputs:
          visits:
            columns:
              minutes: { type: number, optional: true }
        steps:
          total: Count(visits)
        outputs: [total]
        """;

    /// <summary>Its work grows with the square of its rows.</summary>
    public static string Pairs => """
        format: 1
        id: pairs
        version: "1"
        title: Pairs
        effective_from: 2026-01-01
        inputs:
          points:
            columns:
              x: { type: number }
        steps:
          points.spread: Sum(points, Sqrt(x + this.x))
          total: Sum(points, spread)
        outputs: [total]
        """;

    public static string Points(int count)
    {
        var rows = string.Join(',', Enumerable.Range(1, count).Select(x => $$"""{"x": {{x}}}"""));
        return $$$"""{"inputs": {"points": [{{{rows}}}]}}""";
    }
}
