using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Reports.Tests;

public class AnalysisTests
{
    private const string Fee = """
        format: 1
        id: fee
        version: "1"
        title: Fee
        effective_from: 2026-01-01
        parameters: { rate: 3%, share: 50% }
        inputs: { amount: { type: money } }
        steps: { fee: amount * rate * share }
        outputs: [fee]
        """;

    [Fact]
    public void The_steps_of_a_diff_end_with_their_interaction()
    {
        var after = Get(Fee.Replace("3%", "4%").Replace("50%", "100%"));

        var diff = Analysis.Diff(Get(Fee), after, new RunInputs().Set("amount", 1_000));

        // From 15 to 40. Alone, the share gives 30 and the rate 20.
        diff.Steps.Select(step => (step.Id, step.Effect.AsDecimal()))
            .ShouldBe([("fee.share", 15), ("fee.rate", 5), ("interaction", 5)]);
    }

    [Fact]
    public void An_input_that_only_the_new_rules_have_reaches_them_and_stays_in_the_hosts_inputs()
    {
        var after = Get(Fee
            .Replace("inputs: {", "inputs: { extra: { type: money, default: 0 },")
            .Replace("* share", "* share + extra"));
        var inputs = new RunInputs().Set("amount", 1_000).Set("extra", 7);

        Analysis.Diff(Get(Fee), after, inputs).New.ShouldNotBeNull()["fee"].AsDecimal().ShouldBe(22);
        after.Run(inputs)["fee"].AsDecimal().ShouldBe(22);
    }

    private static Rulebook Get(string yaml) => RulebookLibrary.FromText(yaml).Get("fee");
}
