using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation.Linting;

namespace CounterpartyRisk.Validation.Tests;

public sealed class LintTests
{
    private const string Table = "parameters: { t: { source: S, columns: { k: text, v: rate }, rows: [[a, 1%]] } }";

    [Theory]
    [InlineData("inputs: { a: { type: money } }\nsteps: { x: 1 }", "input 'a' is not used.")]
    [InlineData(
        "inputs: { t: { columns: { a: { type: money }, b: { type: text } } } }\nsteps: { x: Count(t) }",
        "column 't.a' is not used.")]
    [InlineData("parameters: { p: { value: 1, source: S } }\nsteps: { x: 1 }", "parameter 'p' is not used.")]
    [InlineData($"{Table}\nsteps: {{ x: 1 }}", "parameter 't' is not used.")]
    [InlineData("steps: { x: 1, y: x }", "step 'y' is not used.")]
    [InlineData("steps: { x: 0.85 * 1 }", "0.85 is a bare number.")]
    [InlineData("parameters: { x: 3% }", "parameter 'x' has no source.")]
    [InlineData("inputs: { a: { type: number } }\nsteps: { x: a ** 2 - 1 }")]
    [InlineData($"{Table}\ninputs: {{ x: {{ type: text, choices: t }} }}")]
    [InlineData("steps: { x: Source(y), y: { formula: 1, source: S } }")]
    [InlineData(
        "steps: { x: 1, y: 1, z: 1 }\nchecks: [{ require: y > 0, message: M }]\npresentation: { headline: [z] }")]
    public void A_likely_slip_gives_one_warning(string body, params string[] messages) =>
        Lint.Of(RulebookLibrary.FromText(TestRulesFolder.Text("r", $"{body}\noutputs: [x]")), "r")
            .Select(warning => warning.Message)
            .ShouldBe(messages);

    [Fact]
    public void The_last_version_that_has_an_entry_judges_whether_it_is_used()
    {
        var first = "inputs: { a: { type: money }, b: { type: money } }\nsteps: { x: a }\noutputs: [x]";
        var library = RulebookLibrary.FromText(TestRulesFolder.Text("r", first))
            .WithText(TestRulesFolder.Text("r", "extends: '1'\nsteps: { x: b }", version: 2));
        Lint.Of(library, "r").ShouldHaveSingleItem().Message.ShouldBe("input 'a' is not used in version 2.");
    }

    [Fact]
    public void The_shipped_rulebooks_give_no_warning() =>
        ShippedRules.Library.Ids.SelectMany(id => Lint.Of(ShippedRules.Library, id)).ShouldBeEmpty();
}
