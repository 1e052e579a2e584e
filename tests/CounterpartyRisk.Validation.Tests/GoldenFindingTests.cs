using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation.Tests;

public sealed class GoldenFindingTests : IDisposable
{
    private const string Large = "inputs: { lines: [{ who: A, amount: 300 }, { who: B, amount: 500 }] }";
    private const string Negative = "inputs: { lines: [{ who: A, amount: -1 }] }, expect: { total: -1 }";

    private readonly TestRulesFolder rules = new TestRulesFolder().Rulebook("bill", """
        inputs:
          lines: { columns: { who: { type: text, label: true }, amount: { type: money } } }
        steps:
          total: Sum(lines, amount)
        outputs: [total]
        checks:
          - { code: large-line, each: lines, require: amount < 200, amount: amount, severity: warning, message: Large. }
          - { code: negative-total, require: total >= 0, message: The total is negative. }
        """);

    public void Dispose() => rules.Dispose();

    [Theory]
    [InlineData($"{Large}, expect: {{ total: 800 }}")]
    [InlineData($"{Large}, findings: [{{ code: large-line }}]")]
    [InlineData(
        $"{Large}, findings: [{{ code: large-line, severity: warning, count: 2, amount: 800, names: [A, B] }}]")]
    [InlineData($"{Large}, findings: [{{ code: large-line, names: {{ A: 300, B: 500 }} }}]")]
    [InlineData($"{Large}, findings: [{{ code: large-line, amount: 801 }}], tolerance: {{ large-line: 1 }}")]
    [InlineData($"{Negative}, findings: [{{ code: negative-total }}]")]
    public void A_case_that_holds_passes(string keys)
    {
        var result = Run(keys, format: 2);
        result.Failures.Concat(result.Warnings).ShouldBeEmpty();
    }

    [Theory]
    [InlineData(Negative, "the run has an error that the case does not list")]
    [InlineData($"{Large}, findings: []", "[code large-line]")]
    [InlineData($"{Large}, findings: [{{ code: large-line }}, {{ code: gone }}]", "no finding has the code 'gone'")]
    [InlineData($"{Large}, findings: [{{ code: large-line, severity: note }}]", "severity note, actual warning")]
    [InlineData($"{Large}, findings: [{{ code: large-line, count: 1 }}]", "a count of 1, actual 2")]
    [InlineData($"{Large}, findings: [{{ code: large-line, amount: 801 }}]", "the amount 801, actual 800")]
    [InlineData($"{Large}, findings: [{{ code: large-line, names: [A] }}]", "the names 'A', actual 'A' and 'B'")]
    [InlineData($"{Large}, findings: [{{ code: large-line, names: {{ A: 500, B: 300 }} }}]", "for 'A', actual 300")]
    public void A_case_that_does_not_hold_says_why(string keys, string message) =>
        Run(keys, format: 2).Failures.ShouldHaveSingleItem().Message.ShouldContain(message);

    [Theory]
    [InlineData(1, Negative, "CR5010")]
    [InlineData(2, $"{Large}, findings: [{{ severity: warning, message: Large }}]", "CR5011")]
    public void A_case_that_passes_loosely_has_a_warning(int format, string keys, string code)
    {
        var result = Run(keys, format);
        result.Failures.ShouldBeEmpty();
        result.Warnings.ShouldHaveSingleItem().Code.ShouldBe(code);
    }

    [Fact]
    public void Format_1_still_needs_the_warnings_of_a_users_own_checks() =>
        Run($"{Large}, findings: []", format: 1).Failures.ShouldHaveSingleItem().Code.ShouldBe("CR5003");

    [Theory]
    [InlineData("{ count: 2 }", "CR1005")]
    [InlineData("{ code: large-line, amount: much }", "CR1006")]
    public void A_malformed_finding_is_refused(string finding, string code) =>
        Should.Throw<RulebookException>(() => Run($"{Large}, findings: [{finding}]", format: 2))
            .Diagnostics.ShouldHaveSingleItem().Code.ShouldBe(code);

    [Theory]
    [InlineData(Severity.Warning, "a.csv: something new was noticed.", false)]
    [InlineData(Severity.Error, "a.csv: something new was noticed.", true)]
    [InlineData(Severity.Note, "a.csv: the column 'Remark' was not read.", true)]
    [InlineData(Severity.Warning, "The table loans is not given and was taken as empty. New advice.", true)]
    public void Format_1_knows_errors_and_what_the_release_said(Severity severity, string message, bool isKnown) =>
        Format1Findings.Include(new(severity, message), ShippedRules.Library.Get("aggregation")).ShouldBe(isKnown);

    [Fact]
    public void Format_1_knows_every_check_of_the_stored_release()
    {
        var released = RulebookLibrary.FromFolder(
            Repository.PathOf("tests/CounterpartyRisk.Cli.Tests/Files/Release1/rules"));
        var messages = released.Ids.SelectMany(id => released.HistoryOf(id).Versions)
            .SelectMany(version => version.Entries)
            .Where(entry => entry.Node.TextOf("severity") is "warning" or "note")
            .Select(entry => entry.Node.TextOf("message")!)
            .ToArray();
        messages.ShouldNotBeEmpty();
        messages.Where(message => !Format1Findings.WereReleased(message)).ShouldBeEmpty();
    }

    [Fact]
    public void A_snapshot_of_a_run_with_an_error_passes_and_names_its_code()
    {
        var inputs = Data.InputFile.Open(
            rules.Folder.Write("inputs.yaml", "inputs: { lines: [{ who: A, amount: -1 }] }"));
        var text = Snapshot.Record(rules.Library, "bill", null, inputs.For, "A run", default);
        text.ShouldStartWith("format: 2\n");
        text.ShouldContain("{ code: negative-total, severity: error, count: 0 }");
    }

    private CaseResult Run(string keys, int format)
    {
        rules.Golden("bill", [keys]).Folder.Edit("rules/bill/cases.golden.yaml", "format: 1", $"format: {format}");
        return GoldenSuite.Load(rules.Rules).RunAll(default).ShouldHaveSingleItem();
    }
}
