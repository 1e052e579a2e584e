using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Diff;

namespace CounterpartyRisk.Validation.Tests;

public sealed class DiffTests
{
    private const string Body = """
        parameters:
          rate: 3%
          bands: { columns: { band: text, factor: number }, rows: [[a, 1], [b, 2]] }
        inputs:
          amount: { type: money, min: 0 }
        steps:
          base: Max(amount, 0) * Lookup(bands, factor, 'b')
          fee: base * rate + 0
        outputs: [fee]
        checks:
          - { require: fee < 100, severity: note, message: Large }
          - { require: fee >= 0, message: Negative }
        """;

    [Theory]
    [InlineData("rate: 3%", "rate: { title: Rate, value: 0.030 } # the same")]
    [InlineData("[[a, 1], [b, 2]]", "[[b, 2.0], [a, 1]]")]
    [InlineData("{ type: money, min: 0 }", "{ min: 0, type: money }")]
    [InlineData("fee: base * rate + 0", "fee: { formula: ((base*rate) + 0.0) }")]
    [InlineData("Max(", "max( ")]
    [InlineData("message: Negative", "message: Negative, severity: error")]
    public void Another_spelling_is_no_change(string from, string to) =>
        Compare(from, to).Rulebooks.ShouldAllBe(rulebook => !rulebook.Differs);

    [Theory]
    [InlineData("3%", "3.1%", "rate", "value", "3%", "3.1%")]
    [InlineData("[b, 2]", "[b, 3]", "bands", "row b", "b, 2", "b, 3")]
    [InlineData("min: 0", "min: 0, max: 9", "amount", "max", null, "9")]
    [InlineData("rate + 0", "(rate + 0)", "fee", "formula", "base * rate + 0", "base * (rate + 0)")]
    [InlineData("fee < 100", "fee <= 100", "checks", "require", "fee < 100", "fee <= 100")]
    [InlineData("Large", "Huge", "checks", "message", "Large", "Huge")]
    [InlineData("[fee]", "[fee, base]", "outputs", "outputs", "fee", "fee, base")]
    public void A_change_of_meaning_is_found_and_flagged_under_the_same_version(
        string from, string to, string entry, string key, string? old, string @new)
    {
        var comparison = Compare(from, to);
        var change = comparison.Changes.ShouldHaveSingleItem();
        (change.Name, change.Details.ShouldHaveSingleItem()).ShouldBe((entry, new Detail(key, old, @new)));
        comparison.Rulebooks[0].IsUnversioned.ShouldBeTrue();
    }

    [Fact]
    public void Each_change_is_made_alone_and_the_rest_is_interaction()
    {
        // 1,000 x 2 x 3% is 60. With 4% it is 80, with the factor 3 it is 90, and with both it is 120.
        var bridge = BridgeTo(Body.Replace("3%", "4%").Replace("[b, 2]", "[b, 3]"));
        Lines(bridge).ShouldBe([("r.bands", 30), ("r.rate", 20)]);
        (bridge.Old.Code, bridge.Interaction.Code, bridge.New.Code).ShouldBe((60, 10, 120));
    }

    [Fact]
    public void Entries_with_one_label_are_one_line()
    {
        var body = Body.Replace("3%", "{ value: 4%, change: Reform }").Replace("[b, 2]]", "[b, 3]], change: Reform");
        Lines(BridgeTo(body)).ShouldBe([("Reform", 60)]);
    }

    [Fact]
    public void A_renamed_parameter_is_joined_with_the_step_that_reads_it() =>
        Lines(BridgeTo(Body.Replace("rate: 3%", "share: 4%").Replace("* rate", "* share").Replace("[b, 2]", "[b, 3]")))
            .ShouldBe([("r.bands", 30), ("r.fee; r.rate; r.share", 20)]);

    [Fact]
    public void A_change_that_cannot_run_alone_is_joined_with_what_it_needs() =>
        Lines(BridgeTo(Body.Replace("[b, 2]", "[b, 2], [c, 5]").Replace("'b'", "'c'").Replace("3%", "4%")))
            .ShouldBe([("r.bands; r.base", 90), ("r.rate", 20)]);

    [Fact]
    public void An_input_that_one_side_lacks_goes_to_the_other()
    {
        var body = Body.Replace("inputs:", "inputs:\n  extra: { type: money }")
            .Replace("+ 0", "+ extra")
            .Replace("3%", "4%");
        Lines(BridgeTo(body, inputs => inputs.Set("extra", 7m))).ShouldBe([("r.rate", 20), ("r.fee; r.extra", 7)]);
        Should.Throw<RulebookException>(() => BridgeTo(body, inputs => inputs.Set("extra", 7m).Set("other", 1m)))
            .Message.ShouldContain("the old side");
    }

    [Fact]
    public void A_change_is_followed_into_a_used_rulebook()
    {
        var outer = TestRulesFolder.Text("outer", "steps: { x: { use: r, with: { amount: 1000 } } }\noutputs: [x]");
        var old = Library(Body).WithText(outer).Get("outer");
        var @new = Library(Body.Replace("3%", "4%")).WithText(outer).Get("outer");
        Lines(Impact.Of(Comparison.Of(old, @new), old, @new, _ => new(), default).Bridge.ShouldNotBeNull())
            .ShouldBe([("r.rate", 20)]);
    }

    [Fact]
    public void Between_libraries_a_new_version_is_compared_with_the_one_it_follows()
    {
        var next = Library(Body)
            .WithText(TestRulesFolder.Text("r", "extends: '1'\nparameters: { rate: 4% }", version: 2));
        var comparison = Comparison.Of(Library(Body), next, ["r"]);
        comparison.Changes.ShouldHaveSingleItem().Name.ShouldBe("rate");
        comparison.Rulebooks.ShouldAllBe(rulebook => !rulebook.IsUnversioned);
    }

    private static RulebookLibrary Library(string body) => RulebookLibrary.FromText(TestRulesFolder.Text("r", body));

    private static Comparison Compare(string from, string to)
    {
        Body.ShouldContain(from);
        return Comparison.Of(Library(Body).Get("r"), Library(Body.Replace(from, to)).Get("r"));
    }

    private static Bridge BridgeTo(string body, Func<RunInputs, RunInputs>? more = null)
    {
        var (old, @new) = (Library(Body).Get("r"), Library(body).Get("r"));
        return Impact.Of(Comparison.Of(old, @new), old, @new, Inputs, default).Bridge.ShouldNotBeNull();

        RunInputs Inputs(Rulebook _) => (more?.Invoke(new()) ?? new()).Set("amount", 1000m);
    }

    private static IEnumerable<(string, decimal)> Lines(Bridge bridge) =>
        bridge.Steps.Select(step => (step.Label, step.Effect.Code));
}
