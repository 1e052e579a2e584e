using CounterpartyRisk.Validation.Mutation;

namespace CounterpartyRisk.Validation.Tests;

public sealed class MutationTests : IDisposable
{
    private const string Floor = "inputs: { a: { type: number } }\nsteps: { x: 'if(a < 0, 0, a)' }\noutputs: [x]";

    private static readonly string[] FloorCases =
        ["inputs: { a: -1 }, expect: { x: 0 }", "inputs: { a: 1 }, expect: { x: 1 }"];

    private readonly TestRulesFolder rules = new();

    public void Dispose() => rules.Dispose();

    [Theory]
    [InlineData("0.002%", "0.002% to 0.002002%", "0.002% to 0.001998%")]
    [InlineData("0", "0 to 0.001")]
    [InlineData("{ value: 3, type: integer }", "3 to 4", "3 to 2")]
    [InlineData("2026-01-01", "2026-01-01 to 2026-01-02", "2026-01-01 to 2025-12-31")]
    [InlineData("true", "true to false")]
    [InlineData("{ value: a, type: text }", "'a' to 'a?'")]
    public void A_parameter_is_changed_a_little(string value, params string[] changes) =>
        Changes(rules.Rulebook("r", $"parameters: {{ p: {value} }}\nsteps: {{ x: 1 }}\noutputs: [x]")
            .Golden("r", ["expect: { x: 1 }"])
            .Mutate().Survivors)
            .ShouldBe(changes);

    [Theory]
    [InlineData("(a + a) * Abs(a)", "+ to - in a + a", "* to / in (a + a) * Abs(a)", "without Abs in Abs(a)")]
    [InlineData("Max(a, 0)", "without a in Max(a, 0)", "without 0 in Max(a, 0)")]
    [InlineData(
        "not (a in (0, 1))",
        "without not in not (a in (0, 1))",
        "in to not in in a in (0, 1)",
        "without 0 in a in (0, 1)",
        "without 1 in a in (0, 1)")]
    [InlineData(
        "a + a > a + a",
        "+ to - in a + a",
        "> to >= in a + a > a + a",
        "> to <= in a + a > a + a",
        "+ to - in a + a (2)")]
    [InlineData("a * 1 + 0")]
    public void A_mutant_is_named_by_the_text_that_it_changes(string formula, params string[] changes) =>
        Changes(rules.Rulebook("r", $"inputs: {{ a: {{ type: number }} }}\nsteps: {{ x: '{formula}' }}\noutputs: [x]")
            .Golden("r", ["inputs: { a: 1 }, findings: []"]).Mutate().Mutants).ShouldBe(changes);

    [Fact]
    public void The_cells_of_a_row_that_no_case_reads_stay_alive()
    {
        var report = rules.Rulebook("r", """
            parameters:
              t: { columns: { k: text, v: rate }, rows: [[a, 1%], [b, 2%]] }
            inputs: { key: { type: text } }
            steps: { x: "Lookup(t, v, key)" }
            outputs: [x]
            """).Golden("r", ["inputs: { key: a }, expect: { x: 1% }"]).Mutate();
        Changes(report.Survivors)
            .ShouldBe(["row b, k: 'b' to 'b?'", "row b, v: 2% to 2.002%", "row b, v: 2% to 1.998%"]);
        report.Killed.ShouldBe(3);
    }

    [Fact]
    public void A_branch_that_no_case_takes_is_listed_with_its_line() =>
        rules.Rulebook("r", Floor).Golden("r", FloorCases[1..]).Mutate().Untaken
            .Select(branch => (branch.Change, branch.At.Line))
            .ShouldBe([("when a < 0", 7)]);

    [Fact]
    public void A_check_that_never_fires_stays_alive()
    {
        rules.Rulebook("r", "inputs: { ok: { type: flag } }\noutputs: [ok]\nchecks: [{ require: ok, message: Wrong }]")
            .Golden("r", ["inputs: { ok: true }, findings: []"]);
        Changes(rules.Mutate().Survivors).ShouldBe(["always true: ok"]);
    }

    [Theory]
    [InlineData("rules")]
    [InlineData("rules/inner")]
    public void A_case_of_a_caller_kills_a_mutant_of_the_rulebook_that_it_uses(string path)
    {
        var report = rules.Rulebook("inner", "parameters: { p: 2, q: 3 }\noutputs: [p, q]")
            .Golden("inner", ["expect: { q: 3 }"])
            .Rulebook("outer", "steps: { x: { use: inner } }\noutputs: [x]").Golden("outer", ["expect: { x: 2 }"])
            .Mutate(rules.Folder.PathOf(path));
        (report.Killed, report.Mutants.Length).ShouldBe((4, 4));
    }

    [Fact]
    public void Every_version_is_mutated_and_an_inherited_place_only_once()
    {
        var report = rules.Rulebook("r", "parameters: { p: 2, q: 3 }\noutputs: [p, q]")
            .Rulebook("r", "extends: '1'\nparameters: { p: 4 }", version: 2)
            .Golden("r@2", ["expect: { p: 4, q: 3 }"]).Mutate();
        report.Mutants.Length.ShouldBe(6);
        report.Survivors
            .Select(mutant => (mutant.Version, mutant.Change))
            .ShouldBe([("1", "2 to 2.002"), ("1", "2 to 1.998")]);
    }

    [Theory]
    [InlineData("entry: x, change: '< to <= in a < 0'", 0, null)]
    [InlineData("entry: x, change: '< to <= in a < 0', version: '2'", 1, "no such mutant")]
    [InlineData("entry: y, change: '< to <= in a < 0'", 1, "no such mutant")]
    [InlineData("entry: x, change: 'always true: a < 0'", 1, "the case 'case 2'")]
    public void A_declaration_must_match_a_mutant_that_is_alive(string keys, int alive, string? problem)
    {
        var report = rules.Rulebook("r", Floor)
            .Golden("r", FloorCases, $"equivalent: [{{ {keys}, reason: Both give 0 }}]")
            .Mutate();
        report.Survivors.Length.ShouldBe(alive);
        report.StaleDeclarations
            .Select(stale => stale.Message.Contains(problem ?? ""))
            .ShouldBe(problem is null ? [] : [true]);
    }

    private static IEnumerable<string> Changes(IEnumerable<Mutant> mutants) => mutants.Select(mutant => mutant.Change);
}
