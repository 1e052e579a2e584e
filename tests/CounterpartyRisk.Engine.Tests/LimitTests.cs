namespace CounterpartyRisk.Engine.Tests;

public class LimitTests
{
    private const string Pairs = """
        inputs: { t: { columns: { a: { type: number } } } }
        steps: { t.b: "Sum(t, a * this.a)", x: "Sum(t, b)" }
        outputs: [x]
        """;

    public static TheoryData<string, int, string, string> HugeFormulas => new()
    {
        { "1 + ", 100_000, "1", "" },
        { "1+", 900, "1", "" },
        { "(", 900, "1", ")" },
        { "-", 1_900, "1", "" },
        { "Abs(", 300, "1", ")" },
    };

    [Theory]
    [MemberData(nameof(HugeFormulas))]
    public void A_huge_formula_is_refused_and_the_stack_holds(string before, int times, string middle, string after)
    {
        var formula = Repeat(before, times) + middle + Repeat(after, times);
        Sample.Refusal(() => Sample.Evaluate(formula)).Code.ShouldBe("CR1009");
    }

    [Fact]
    public void Deep_yaml_is_refused_and_the_stack_holds() =>
        Sample.Refusal(() => Sample.Load("steps: " + Repeat("[", 100_000))).Code.ShouldBe("CR1009");

    [Fact]
    public void A_long_chain_of_steps_runs()
    {
        var steps = Enumerable.Range(0, 3_000).Select(i => $"  s{i}: s{i + 1} + 1\n");
        Sample.Load($"outputs: [s0]\nsteps:\n{string.Concat(steps)}  s3000: 0").Run(new RunInputs())["s0"]
            .AsDecimal()
            .ShouldBe(3_000);
    }

    [Fact]
    public void Uses_that_double_at_every_level_are_refused()
    {
        var library = Enumerable.Range(0, 15).Aggregate(
            RulebookLibrary.FromText(Sample.Text("steps: { x: 1 }\noutputs: [x]", "r15")),
            (others, i) =>
                others.WithText(Sample.Text(
                    $"steps: {{ x: {{ use: r{i + 1} }}, y: {{ use: r{i + 1} }} }}\noutputs: [x]", $"r{i}")));
        Sample.Refusal(() => library.Get("r0")).Message.ShouldContain("limit of 10,000 steps");
    }

    [Fact]
    public void A_host_can_bound_the_work_of_a_run()
    {
        var run = (int rows) =>
            Sample.Load(Pairs).Run(Rows(rows), new RunOptions { Limits = new Limits { MaxWork = 100_000 } });
        run(10)["x"].AsDecimal().ShouldBe(100);
        Sample.Refusal(() => run(1_000)).Message.ShouldContain("limit of 100,000 operations");
    }

    [Fact]
    public void The_limit_on_rows_in_memory_does_not_bind_a_stream()
    {
        var limits = new Limits { MaxHeldRows = 1_000 };
        Sample.Refusal(() => Sample.Load(Pairs, limits).Run(Rows(2_000))).Message.ShouldContain("limit of 1,000 rows");
        Sample.Load(Pairs.Replace("Sum(t, a * this.a)", "a"), limits).Run(Rows(2_000))["x"].AsDecimal().ShouldBe(2_000);
    }

    private static RunInputs Rows(int count) =>
        new RunInputs().SetTable("t", TableSource.From(Enumerable.Repeat(new { A = 1m }, count)));

    private static string Repeat(string text, int times) => string.Concat(Enumerable.Repeat(text, times));
}
