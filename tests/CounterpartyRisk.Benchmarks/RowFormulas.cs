using NCalc;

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
