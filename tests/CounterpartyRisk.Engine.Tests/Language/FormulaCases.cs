namespace CounterpartyRisk.Engine.Tests.Language;

/// <summary>
/// Runs formulas.txt, in which a line is a formula, " => ", and its value or its diagnostic's code and some of its
/// words.
/// </summary>
public class FormulaCases
{
    private const string Rulebook = """
        parameters:
          share: 15%
          true_up: 2
          day: 2026-08-31
          bands: { columns: { key: number, level: rate }, rows: [[10, 1%], [0, 5%], [20, 0.5%]] }
          codes: { columns: { code: text, rank: integer }, rows: [[A, 1], [B, 2]] }
        inputs:
          amount: { type: money, default: 200 }
          kind: { type: text, choices: [red, green], default: red }
          name: { type: text, default: Zoë  Café }
          missing: { type: money, optional: true }
          unknown: { type: flag, optional: true }
        outputs: [x]
        steps:
          x: |-
        """;

    private static readonly string FormulaFile = Repository.PathOf(
        "tests/CounterpartyRisk.Engine.Tests/Language/formulas.txt");

    public static TheoryData<string> Lines =>
        [.. File.ReadLines(FormulaFile).Where(line => line is not ("" or ['#', ' ', ..]))];

    [Theory]
    [MemberData(nameof(Lines))]
    public void A_formula_gives_its_value_or_its_diagnostic(string line)
    {
        var (formula, expected) = line.Split(" => ") is [var left, var right]
            ? (left.Trim(), right)
            : throw new FormatException(line);
        var run = () => Sample.Load($"{Rulebook}\n    {formula}").Run(new RunInputs());
        if (expected.Split(' ', 2) is [['C', 'R', ..] code, var words])
        {
            var refusal = Should.Throw<RulebookException>(run).Diagnostics.ShouldHaveSingleItem();
            refusal.Code.ShouldBe(code, refusal.ToString());
            refusal.ToString().ShouldContain(words, Case.Sensitive);
        }
        else
        {
            (run()["x"] is { IsBlank: false } value
                ? $"{value.Kind.ToString().ToLowerInvariant()} {value}"
                : "blank").ShouldBe(expected);
        }
    }
}
