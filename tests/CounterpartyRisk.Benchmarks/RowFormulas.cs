using NCalc;
using RulesEngine.Models;

namespace CounterpartyRisk.Benchmarks;

internal readonly record struct RowValues(
    decimal Lgd, decimal Charge, bool Entered, bool Chargeable, bool Covered, bool AgeOnly, bool Credit);

/// <summary>What type2-ageing works out for each row. A contender evaluates these, and plain C# adds them up.</summary>
internal interface IRowFormulas
{
    RowValues Of(Debt row);
}

internal readonly struct PlainFormulas : IRowFormulas
{
    public RowValues Of(Debt row)
    {
        var lgd = Math.Max(row.Gross - row.Collateral, 0);
        return new(
            lgd,
            lgd * (row.Overdue ? 0.9m : 0.15m),
            row.Gross != 0 || row.Collateral != 0,
            lgd > 0,
            lgd == 0 && row.Gross > 0,
            row.Overdue && row.Category != "intermediary", row.Gross < 0);
    }
}

internal sealed class NCalcFormulas : IRowFormulas
{
    private static readonly string[] Texts =
    [
        "Max(gross - collateral, 0.0)",
        "lgd * if(overdue, 0.9, 0.15)",
        "gross != 0.0 or collateral != 0.0",
        "lgd > 0.0",
        "lgd == 0.0 and gross > 0.0", "overdue and category != 'intermediary'", "gross < 0.0",
    ];

    private readonly Dictionary<string, object?> values = [];
    private readonly Expression[] formulas;

    public NCalcFormulas() =>
        formulas = [.. Texts.Select(
            text => new Expression(text, ExpressionOptions.DecimalAsDefault, new ExpressionContext(values)))];

    public RowValues Of(Debt row)
    {
        (values["category"], values["overdue"]) = (row.Category, row.Overdue);
        (values["gross"], values["collateral"]) = (row.Gross, row.Collateral);
        values["lgd"] = formulas[0].Evaluate();
        return new(
            (decimal)values["lgd"]!,
            (decimal)formulas[1].Evaluate()!,
            Holds(2),
            Holds(3),
            Holds(4),
            Holds(5),
            Holds(6));
    }

    private bool Holds(int formula) => (bool)formulas[formula].Evaluate()!;
}

/// <summary>One workflow, whose rules are the two amounts, as output expressions, and the five conditions.</summary>
internal sealed class RulesEngineFormulas : IRowFormulas
{
    private const string Lgd = "Math.Max(row.Gross - row.Collateral, 0m)";

    private static readonly string[] Amounts = [Lgd, $"{Lgd} * (row.Overdue ? 0.9m : 0.15m)"];

    private static readonly string[] Conditions =
    [
        "row.Gross != 0 || row.Collateral != 0", $"{Lgd} > 0", $"{Lgd} == 0 && row.Gross > 0",
        "row.Overdue && row.Category != \"intermediary\"", "row.Gross < 0",
    ];

    private readonly RulesEngine.RulesEngine engine = new(
        [
            new Workflow
            {
                WorkflowName = "row",
                Rules = [.. Amounts.Select(Output), .. Conditions.Select(
                    text => new Rule { RuleName = text, Expression = text })],
            },
        ],
        new ReSettings { EnableFormattedErrorMessage = false });

    public RowValues Of(Debt row)
    {
        var results = engine.ExecuteAllRulesAsync("row", new RuleParameter("row", row)).AsTask().Result;
        return new(
            (decimal)results[0].ActionResult.Output, (decimal)results[1].ActionResult.Output,
            results[2].IsSuccess,
            results[3].IsSuccess,
            results[4].IsSuccess,
            results[5].IsSuccess,
            results[6].IsSuccess);
    }

    private static Rule Output(string text) => new()
    {
        RuleName = text,
        Expression = "true",
        Actions = new() { OnSuccess = new() { Name = "OutputExpression", Context = new() { ["Expression"] = text } } },
    };
}
