namespace CounterpartyRisk.Engine.Tests;

public sealed class TypingSlipTests
{
    private const string Steps = "steps:\n  x: 1\noutputs: [x]\n";

    [Theory]
    [InlineData(Steps + "checks:\n  - { require: x > 0, message: m, severty: note }", 5, "'severty' is not a key here")]
    [InlineData(Steps + "checks:\n  - { require: x > 0, message: m, severity: loud }", 5, "'severity' must be")]
    [InlineData(Steps + "checks:\n  - x > 0", 5, "must be a block of keys")]
    [InlineData(Steps + "inputs:\n  a: { type: text, choices: [[b]] }", 5, "'choices' must be")]
    [InlineData(
        Steps + "presentation:\n  charts:\n    - { kind: list, title: t, items: [{ valu: x }] }",
        6,
        "'valu' is not a key here")]
    [InlineData("outputs: [x]\nsteps:\n\tx: 1", 3, "a tab or a non-breaking space indents this line")]
    [InlineData("outputs: [x]\nsteps:\n  x: 1\n\ty: 1", 4, "a tab or a non-breaking space indents this line")]
    [InlineData(Steps + "inputs:\n  a: { type: text, choices: [“b c”] }", 5, "this is a curly quote")]
    [InlineData("outputs: [x]\nsteps:\n  x:\u00A01\n  y: 2", 3, "a non-breaking space follows this colon")]
    public void A_slip_is_named_at_its_line(string body, int line, string message)
    {
        var problem = Sample.Refusal(() => Sample.Load(body));

        problem.Message.ShouldContain(message);
        problem.Line.ShouldBe(line);
    }

    [Fact]
    public void Curly_quotes_inside_text_are_text() =>
        Sample.Load(Steps + "description: “Net” means net of “all” costs")
            .Description.ShouldBe("“Net” means net of “all” costs");
}
