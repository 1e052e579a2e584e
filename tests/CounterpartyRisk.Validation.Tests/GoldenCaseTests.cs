using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Validation.Tests;

public sealed class GoldenCaseTests : IDisposable
{
    private const string Bill = "inputs: { lines: [{ amount: 100 }, { amount: 300 }] }";

    private readonly TestRulesFolder rules = new TestRulesFolder().Rulebook("bill", """
        inputs:
          rate: { type: rate, default: 5%, max: 100% }
          due: { type: date, optional: true }
          lines: { columns: { amount: { type: money } } }
        steps:
          lines.tax: amount * rate
          total: Sum(lines, tax)
          large: total > 10
          size: if(large, 'large', 'small')
          share: 1 / rate
        outputs: [total, rate, due, large, size]
        checks:
          - { each: lines, require: amount < 200, severity: warning, message: A line is large. }
          - { require: total < 15, severity: warning, message: The total is large. }
          - { require: Count(lines) > 0, severity: refuse, message: There are no lines. }
        """);

    public void Dispose() => rules.Dispose();

    [Theory]
    [InlineData($"{Bill}, expect: {{ total: 20.00, rate: 5%, due: null, large: true, size: large }}")]
    [InlineData($"{Bill}, expect: {{ total: 20.5 }}, tolerance: 0.5")]
    [InlineData($"{Bill}, rows: {{ lines: [{{ tax: 5.1 }}, {{ amount: 300 }}] }}, tolerance: {{ lines.tax: 0.1 }}")]
    [InlineData(
        $"{Bill}, findings: "
            + "[{ severity: warning, message: large }, { severity: warning, message: A line, count: 1 }]")]
    [InlineData("inputs: { due: 2026-01-31, lines: [{ amount: 1 }] }, expect: { due: 2026-01-31 }, findings: []")]
    [InlineData("inputs: { lines: [] }, refused: no lines")]
    [InlineData("inputs: { rate: 0, lines: [{ amount: 1 }] }, refused: divides by zero")]
    [InlineData("inputs: { rate: 200%, lines: [] }, refused: at most 100%")]
    [InlineData("inputs: { lines: [{ amount: n/a }] }, refused: n/a")]
    [InlineData("as_of: 2000-01-01, refused: no version")]
    public void A_case_that_holds_passes(string keys) => rules.Golden("bill", [keys]).Failures().ShouldBeEmpty();

    [Theory]
    [InlineData(
        $"{Bill}, expect: {{ total: 20.0000001 }}", "total: expected 20.0000001, actual 20, difference -0.0000001.")]
    [InlineData($"{Bill}, expect: {{ total: 20.51 }}, tolerance: 0.5", "difference -0.51, tolerance 0.5.")]
    [InlineData($"{Bill}, expect: {{ total: 21 }}, tolerance: {{ rate: 1 }}", "expected 21")]
    [InlineData($"{Bill}, expect: {{ total: -79228162514264337593543950335 }}", "actual '20'")]
    [InlineData($"{Bill}, expect: {{ total: null }}", "expected blank")]
    [InlineData($"{Bill}, expect: {{ total: twenty }}", "expected 'twenty'")]
    [InlineData($"{Bill}, expect: {{ due: 0 }}", "actual blank")]
    [InlineData($"{Bill}, expect: {{ large: false }}", "actual 'true'")]
    [InlineData($"{Bill}, expect: {{ size: Large }}", "actual 'large'")]
    [InlineData($"{Bill}, rows: {{ lines: [{{ tax: 5 }}] }}", "expected 1 row, actual 2")]
    [InlineData($"{Bill}, rows: {{ lines: [{{ tax: 5 }}, {{ tax: 5 }}] }}", "lines.tax, row 2: expected 5, actual 15")]
    [InlineData($"{Bill}, findings: []", "not expected: warning: A line is large.")]
    [InlineData($"{Bill}, findings: [{{ severity: warning, message: large }}]", "not expected")]
    [InlineData($"{Bill}, findings: [{{ severity: error, message: large }}]", "no error says 'large'")]
    [InlineData($"{Bill}, findings: [{{ severity: warning, message: A line, count: 2 }}]", "with a count of 2")]
    [InlineData($"{Bill}, refused: no lines", "the run gave a result")]
    [InlineData("inputs: { lines: [] }, expect: { total: 0 }", "There are no lines.")]
    [InlineData("inputs: { lines: [] }, refused: something else", "a cause other than")]
    [InlineData($"{Bill}, expect: {{}}", "expects nothing")]
    [InlineData($"{Bill}, expect: {{ totl: 20 }}", "no output 'totl'")]
    [InlineData($"{Bill}, rows: {{ line: [] }}", "no table 'line'")]
    [InlineData($"{Bill}, rows: {{ lines: [{{ vat: 1 }}] }}", "no column 'vat'")]
    [InlineData($"{Bill}, expect: {{ total: 20 }}, tolerance: {{ totl: 1 }}", "no output or column 'totl'")]
    [InlineData("inputs: { rat: 1, lines: [] }, refused: rat", "no input 'rat'")]
    [InlineData("inputs: { lines: [{ amount: 1, amont: 1 }] }, refused: amont", "amont")]
    [InlineData("inputs: { lines: gone.csv }, refused: gone.csv", "gone.csv")]
    public void A_case_that_does_not_hold_says_why(string keys, string message) =>
        rules.Golden("bill", [keys]).Failures().ShouldContain(failure => failure.Message.Contains(message));

    [Theory]
    [InlineData("expects: {}", "CR1004")]
    [InlineData("expect: { total: 1 }, tolerance: -1", "CR1006")]
    [InlineData("expect: { total: 1 }, as_of: 2026-02-30", "CR1006")]
    [InlineData("refused: ' '", "CR1006")]
    [InlineData("refused: x, expect: { total: 1 }", "CR5005")]
    public void A_malformed_file_is_refused_with_its_line(string keys, string code) =>
        Should.Throw<RulebookException>(() => rules.Golden("bill", [keys]).Failures())
            .Diagnostics.Select(problem => (problem.Code, problem.Line)).ShouldBe([(code, 4)]);

    [Fact]
    public void A_broken_rulebook_or_an_unknown_version_is_not_the_expected_refusal()
    {
        rules.Golden("bill@9", ["refused: no version"]).Failures().ShouldNotBeEmpty();
        rules.Folder.Edit("rules/bill/1.yaml", "1 / rate", "1 / rat");
        rules.Golden("bill", [$"{Bill}, refused: not defined"])
            .Failures()
            .ShouldHaveSingleItem().Code.ShouldBe("CR2003");
    }

    [Fact]
    public void The_file_gives_defaults_that_a_case_can_replace() =>
        rules.Rulebook("bill", "extends: '1'\nsteps: { total: 7 }", version: 2)
            .Golden(
                "bill",
                [
                    $"{Bill}, expect: {{ total: 7.5 }}",
                    $"{Bill}, as_of: 2021-06-30, tolerance: 0, expect: {{ total: 20.5 }}",
                ],
                "as_of: 2022-06-30\ntolerance: 1")
            .Failures().ShouldHaveSingleItem().Message.ShouldBe("total: expected 20.5, actual 20, difference -0.5.");

    [Theory]
    [InlineData("data/a.csv", true)]
    [InlineData("../bill/data/a.csv", true)]
    [InlineData("../../outside.csv", false)]
    public void A_table_comes_from_a_file_only_inside_the_rules_folder(string name, bool passes)
    {
        rules.Folder.Write("rules/bill/data/a.csv", "amount\n100\n");
        rules.Folder.Write("outside.csv", "amount\n100\n");
        rules.Golden("bill", [$"inputs: {{ lines: {name} }}, expect: {{ total: 5 }}"]);
        (rules.Failures().Length == 0).ShouldBe(passes);
        (rules.Failures(rules.Folder.PathOf("rules/bill/cases.golden.yaml")).Length == 0).ShouldBe(passes);
    }

    [Fact]
    public void A_suite_with_no_cases_has_no_names_to_pass_on() =>
        Should.Throw<RulebookException>(
            () => GoldenSuite.Load(rules.Rules).Names).Message.ShouldContain("no golden cases");

    [Fact]
    public void The_cases_of_a_library_run_on_a_draft()
    {
        var library = rules.Golden("bill", [$"{Bill}, expect: {{ total: 20 }}"]).Library;
        var draft = library.WithText(File.ReadAllText(rules.Folder.PathOf("rules/bill/1.yaml")).Replace("5%", "6%"));
        GoldenSuite.Of(library, ["bill"]).RunAll(default).ShouldHaveSingleItem().Passed.ShouldBeTrue();
        GoldenSuite.Of(draft, ["bill"]).RunAll(default).ShouldHaveSingleItem().Passed.ShouldBeFalse();
    }
}
