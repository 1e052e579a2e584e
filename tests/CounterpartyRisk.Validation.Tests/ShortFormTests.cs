using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Diff;
using CounterpartyRisk.Validation.Linting;

namespace CounterpartyRisk.Validation.Tests;

/// <summary>Lint, diff and mutation on the constructs that the engine writes out or lowers.</summary>
public sealed class ShortFormTests : IDisposable
{
    private const string Tax = """
        parameters: { rate: { value: 10%, source: S } }
        inputs:
          extra: { type: money, default: 0 }
          lines: { columns: { who: { type: text }, net: { type: money }, paid: { type: flag, default: false } } }
        steps:
          tax: Sum(lines, net, not paid) * rate + extra
          count: Count(lines)
        outputs: [tax, count]
        """;

    private const string Short = """
        inputs: { like: [tax] }
        steps:
          t: { use: tax, pass: all, take: all }
        outputs: [tax, count]
        """;

    private const string Long = """
        inputs:
          extra: { like: tax.extra }
          lines:
            columns: { who: { like: tax.lines.who }, net: { like: tax.lines.net }, paid: { like: tax.lines.paid } }
        steps:
          t: { use: tax, pass: all }
          tax: { formula: t.tax, source: S }
          count: t.count
        outputs: [tax, count]
        """;

    private const string Lines = "inputs: { lines: { like: tax.lines } }\n";
    private const string Ranked = Lines + "steps: { x: 'Sum(best, own)', best.own: 'Sum(lines, net)' }\n"
        + "tables: { names: { from: lines, group_by: [who] }, best: { from: names, top: 1";

    private const string Cased = "inputs: { a: { type: flag } }\n"
        + "steps:\n  y: { cases: [{ when: a, then: 1, name: one, source: S }, { else: 0 }] }\n";

    private readonly TestRulesFolder rules = new TestRulesFolder().Rulebook("tax", Tax);

    public void Dispose() => rules.Dispose();

    [Theory]
    [InlineData("inputs: { like: [tax] }\nsteps: { x: 1 }")]
    [InlineData("inputs: { like: [tax] }\nsteps: { x: { use: tax, pass: all, take: all } }")]
    [InlineData("inputs: { t: { like: tax.lines, columns: { b: { type: money } } } }\nsteps: { x: 1 }", "CR5201")]
    [InlineData("inputs: { a: { type: money, default: 0 } }\nsteps: { x: Given(a) }")]
    [InlineData("inputs: { a: { type: text } }\nsteps: { x: 'Len(Mid(a, 3, 4)) / 2' }")]
    [InlineData("inputs: { a: { type: money } }\nsteps: { x: 1 }\nchecks: [{ require: x > 0, amount: a, message: M }]")]
    [InlineData("inputs: { a: { type: money } }\nsteps: { x: 1 }\nchecks: [{ require: x > 0, show: [a], message: M }]")]
    [InlineData("inputs: { a: { type: money } }\nsteps: { x: 1 }\nclose: { watch: [a] }")]
    [InlineData(Ranked + " } }", "CR5204")]
    [InlineData(Ranked + ", members: true } }")]
    [InlineData(Cased + "  x: Case(y) == 'one'")]
    [InlineData(Cased + "  x: Source(y) == 'S'", "CR5205")]
    [InlineData(Cased + "  rule: Source(y)\n  x: rule in ('S', 'T')", "CR5205")]
    public void Lint_warns_only_of_what_the_author_wrote(string body, params string[] codes) =>
        Lint.Of(rules.Rulebook("r", $"{body}\noutputs: [x]").Library, "r").Select(found => found.Code).ShouldBe(codes);

    [Fact]
    public void A_short_form_does_not_differ_from_its_long_form() =>
        Comparison.Of(Get(Tax, Long), Get(Tax, Short)).Changes.ShouldBeEmpty();

    [Fact]
    public void Each_entry_that_one_short_form_adds_is_a_change()
    {
        var old = "steps: { t: { use: tax, with: { lines: own } } }\n"
            + "inputs: { own: { like: tax.lines } }\noutputs: [t]";
        var @new = old.Replace("use: tax,", "use: tax, take: all,");
        var changes = Comparison.Of(Get(Tax, old), Get(Tax, @new)).Changes;
        changes.Select(change => change.Name).ShouldBe(["tax", "count"]);
    }

    [Fact]
    public void A_short_form_does_not_change_with_what_it_refers_to_and_the_bridge_still_divides()
    {
        // 10% of 100 is 10. The rate of 20% adds 10, and the fee adds 5.
        var changed = Tax.Replace("10%", "20%").Replace("+ extra", "+ extra + fee")
            .Replace("  extra:", "  fee: { type: money, default: 5 }\n  extra:");
        var (old, @new) = (Get(Tax, Short), Get(changed, Short + "\n# Reviewed"));
        var comparison = Comparison.Of(old, @new);
        comparison.Changes.Select(change => change.FullName).ShouldBe(["tax.rate", "tax.fee", "tax.tax"]);

        var inputs = Data.InputFile.Open(rules.Folder.Write("in.yaml", "inputs: { lines: [{ who: A, net: 100 }] }"));
        Impact.Of(comparison, old, @new, inputs.For, default).Bridge!.Steps.Select(step => step.Effect.Code)
            .ShouldBe([10, 5]);
    }

    [Fact]
    public void The_bridge_divides_where_a_table_can_be_read_from_xbrl()
    {
        const string Body = """
            xbrl: { namespaces: { m: "urn:metrics" } }
            inputs:
              rows: { columns: { net: { type: money, xbrl: { metric: "m:net" } } } }
            parameters: { rate: 10%, fee: { value: 1, type: money } }
            steps: { x: "Sum(rows, net) * rate + fee" }
            outputs: [x]
            """;
        var (old, @new) = (Get(Tax, Body), Get(Tax, Body.Replace("10%", "20%").Replace("value: 1,", "value: 3,")));
        var inputs = Data.InputFile.Open(rules.Folder.Write("in.yaml", "inputs: { rows: [{ net: 100 }] }"));
        Impact.Of(Comparison.Of(old, @new), old, @new, inputs.For, default).Bridge!.Steps
            .Select(step => step.Effect.Code).ShouldBe([10, 2]);
    }

    [Theory]
    [InlineData("pass: all", "pass: [extra, lines]", "pass: all > extra, lines")]
    [InlineData("value > 0", "value > 1", "part 1, where: value > 0 > value > 1")]
    [InlineData("amount: extra", "amount: extra + extra", "amount: extra > extra + extra")]
    [InlineData("code: some", "code: any", "code: some > any")]
    [InlineData("show: [extra]", "show: [t]", "show: extra > t")]
    [InlineData("type: money", "type: money, code: C0010", "column value, code:  > C0010")]
    [InlineData("type: text", "type: text, label: true", "column bank, label:  > true")]
    [InlineData("All, set: { extra: 1", "More, set: { extra: 2", "close.scenarios.s.set.extra: 1 > 2")]
    [InlineData("name: up", "name: high", "case 1, name: up > high")]
    public void A_change_in_a_construct_is_one_line(string from, string to, string line)
    {
        const string Body = """
            inputs: { like: [tax], cash: { columns: { value: { type: money }, bank: { type: text } } } }
            tables: { all: { from: [{ from: cash, where: value > 0, with: { net: value } }, lines] } }
            steps:
              t: { use: tax, pass: all }
              x: { cases: [{ when: t > 0, then: 1, name: up }, { else: 0 }] }
            outputs: [x]
            checks: [{ code: some, require: Count(all) > 0, amount: extra, show: [extra], message: M }]
            close: { scenarios: { s: { title: All, set: { extra: 1 } } } }
            """;
        var change = Comparison.Of(Get(Tax, Body), Get(Tax, Body.Replace(from, to))).Changes.ShouldHaveSingleItem();
        change.Details.Select(detail => $"{detail.Key}: {detail.Old} > {detail.New}").ShouldBe([line]);
    }

    [Theory]
    [InlineData("steps: { x: 1, t: { use: tax, pass: all, take: all } }")]
    [InlineData("steps: { x: 1 }\nclose: { scenarios: { s: { title: T, set: { extra: extra + extra } } } }")]
    [InlineData("steps: { x: 1 }\nchecks: [{ require: true, show: [extra], message: M }]")]
    [InlineData("steps: { x: 1, y: Given(extra), lines.z: Given(paid) }")]
    [InlineData("steps: { x: 1 }\ntables: { all: { from: [lines, { with: { net: extra } }] } }")]
    [InlineData(
        "steps: { x: 1 }\nchecks: [{ require: true, amount: extra - extra, message: M }]", "- to + in extra - extra")]
    [InlineData(
        "steps: { x: 1, lines.y: 'Mid(who, 1, 1)', z: 'First(lines, net, paid)' }",
        "without Mid in Mid(who, 1, 1)",
        "always true: paid",
        "always false: paid")]
    [InlineData(
        "steps: { x: 1, lines.y: { cases: [{ when: paid, then: 1, name: a }, { else: 0 }] }, lines.z: Case(y) }",
        "always true: paid",
        "always false: paid")]
    public void Only_what_the_author_wrote_is_mutated(string body, params string[] changes) =>
        rules.Rulebook("r", $"inputs: {{ like: [tax] }}\n{body}\noutputs: [x]")
            .Golden("r", ["inputs: { lines: [{ who: A, net: 1 }] }, expect: { x: 1 }"])
            .Mutate(rules.Folder.PathOf("rules/r")).Mutants.Select(mutant => mutant.Change).ShouldBe(changes);

    private static Rulebook Get(string tax, string caller) =>
        RulebookLibrary.FromText(TestRulesFolder.Text("tax", tax)).WithText(TestRulesFolder.Text("r", caller)).Get("r");
}
