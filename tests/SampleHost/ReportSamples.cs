using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports;
using CounterpartyRisk.Rules;

/// <summary>The samples of the package CounterpartyRisk.Reports.</summary>
internal static class ReportSamples
{
    public static string[] Explained()
    {
        var (rulebook, inputs) = (FeeOf(Fee.Yaml), new RunInputs().Set("amount", 2_000));
        ExplainedValue fee = Analysis.Explain(rulebook, inputs, "fee");
        Console.WriteLine($"{fee.Formula} = {fee.FormulaWithValues}");
        string[] parts = [.. fee.Parts.Select(part => $"{part.Label} = {part.Value}")];
        return parts;
    }

    public static bool Reported(string folder)
    {
        var (rulebook, inputs) = (Module(12, 31), Owed(1_000));
        using FileStream page = Create(folder, "report.html"), workbook = Create(folder, "report.xlsx");
        RunResult result = Report.WriteHtml(page, rulebook, inputs);
        Report.WriteWorkbook(workbook, rulebook, inputs);
        return result["scr"].AsDecimal() == 150 && page.Length > 0 && workbook.Length > 0;
    }

    public static decimal Diffed()
    {
        var (before, after) = (FeeOf(Fee.Yaml), FeeOf(Fee.Yaml.Replace("3%", "4%", StringComparison.Ordinal)));
        var inputs = new RunInputs().Set("amount", 2_000);
        RuleDiff diff = Analysis.Diff(before, after, inputs);
        decimal effect = diff.Steps.Single(step => step.Id == "fee.rate").Effect.AsDecimal();
        return effect;
    }

    public static decimal Compared(string folder)
    {
        var (september, septemberInputs) = (Module(9, 30), Owed(1_000));
        var (december, decemberInputs) = (Module(12, 31), Owed(1_500));
        using var page = Create(folder, "movement.html");
        MovementResult movement = Analysis.Compare(september, septemberInputs, december, decemberInputs);
        decimal effect = movement.Steps.Single(step => step.Id == "receivables").Effect.AsDecimal();
        movement.WriteHtml(page);
        return effect;
    }

    public static decimal Stressed()
    {
        var (rulebook, inputs) = (Module(12, 31), Owed(1_000));
        StressResult stress = Analysis.Stress(rulebook, inputs, ["intermediaries_overdue"]);
        decimal scr = stress.Scenarios[0].Outputs["scr"].AsDecimal();
        return scr;
    }

    private static Rulebook FeeOf(string yaml) => RulebookLibrary.FromText(yaml).Get("fee");

    private static Rulebook Module(int month, int day) =>
        ShippedRules.Library.Get("counterparty-default", new DateOnly(2026, month, day));

    private static RunInputs Owed(decimal amount) =>
        new RunInputs().SetTable("receivables", TableSource.From([new Receivable("intermediary", false, amount, 0)]));

    private static FileStream Create(string folder, string name) => File.Create(Path.Join(folder, name));
}
