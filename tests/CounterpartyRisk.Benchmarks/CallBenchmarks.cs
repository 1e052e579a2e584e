using BenchmarkDotNet.Attributes;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using NCalc;

namespace CounterpartyRisk.Benchmarks;

/// <summary>One call of collateral-crm, from setting its inputs to reading all its outputs.</summary>
public class CallBenchmarks
{
    private static readonly (string Name, string Formula)[] Steps =
    [
        ("eligible_collateral", "if(collateral_eligible and legally_enforceable, collateral_value, 0.0)"),
        ("total_haircut", "Min(collateral_haircut + mismatch_haircut, 1.0)"),
        ("adjusted_collateral", "eligible_collateral * (1.0 - total_haircut)"),
        ("residual_exposure", "Max(gross_exposure - adjusted_collateral, 0.0)"),
        ("protected_amount", "residual_exposure * crm_cover"),
        ("net_exposure", "Max(residual_exposure - protected_amount, 0.0)"),
        ("excluded_collateral", "Max(collateral_value - eligible_collateral, 0.0)"),
        ("total_mitigation", "gross_exposure - net_exposure"),
    ];

    private readonly Rulebook rulebook = ShippedRules.Library.Get("collateral-crm");
    private readonly RunInputs inputs = new();
    private readonly Dictionary<string, object?> values = [];
    private readonly Expression[] expressions;
    private readonly decimal[] outputs = new decimal[Steps.Length];

    public CallBenchmarks()
    {
        var context = new ExpressionContext(values);
        expressions =
            [.. Steps.Select(step => new Expression(step.Formula, ExpressionOptions.DecimalAsDefault, context))];
    }

    [GlobalSetup]
    public void Agree() => Agreement.Require(Rulebook().ToArray().SequenceEqual(NCalc()), true);

    // Both contenders keep their set of inputs from call to call, and write every value into it again.
    [Benchmark]
    public decimal[] Rulebook()
    {
        var result = rulebook.Run(inputs
            .Set("gross_exposure", 15_000_000m).Set("collateral_value", 5_000_000m)
            .Set("collateral_eligible", true).Set("legally_enforceable", true)
            .Set("collateral_haircut", 0.2m).Set("mismatch_haircut", 0.05m).Set("crm_cover", 0.2m));
        for (var i = 0; i < Steps.Length; i++)
        {
            outputs[i] = result[Steps[i].Name].AsDecimal();
        }

        return outputs;
    }

    [Benchmark(Baseline = true)]
    public decimal[] NCalc()
    {
        (values["gross_exposure"], values["collateral_value"]) = (15_000_000m, 5_000_000m);
        (values["collateral_eligible"], values["legally_enforceable"]) = (true, true);
        (values["collateral_haircut"], values["mismatch_haircut"], values["crm_cover"]) = (0.2m, 0.05m, 0.2m);
        for (var i = 0; i < Steps.Length; i++)
        {
            outputs[i] = (decimal)(values[Steps[i].Name] = expressions[i].Evaluate())!;
        }

        return outputs;
    }
}
