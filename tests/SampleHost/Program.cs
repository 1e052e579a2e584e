using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation;

// The samples of README.md and docs/embedding.md. The expected figures are the arithmetic in the comments.
var folder = Directory.CreateTempSubdirectory().FullName;
try
{
    Require(Shipped() == 1_087_500, "2,150,000 x 15% + 850,000 x 90%");
    Require(FromText() == 60, "3% of 2,000");
    Require(FromFile(folder) == 150, "15% of 1,000");
    Require(Refused() is ["scr_type1", "scr_type2"], "one bad input and one missing");
    Require(Reloaded(folder) == 60, "3% of 2,000, from the last good set");

    Require(Described() == "1 from 2026-01-01; fee.rate is 0.03; fee", "the version, parameter and step of the fee");
    Require(AnyStep() == 2_000, "the input of the fee");
    Require(FromStream() == 150, "15% of 1,000");
    Require(HasCreditBalance(), "a warning for a negative amount");
    Require(ReportSamples.Explained() is ["amount = 2000", "rate = 0.03"], "the two values that the fee reads");
    Require(ReportSamples.Reported(folder), "a page and a workbook");
    Require(ReportSamples.Diffed() == 20, "2,000 x (4% - 3%)");
    Require(ReportSamples.Compared(folder) == 75, "15% of 500 more");
    Require(ReportSamples.Stressed() == 900, "90% of 1,000");

    var suite = GoldenSuite.Of(ShippedRules.Library);
    Require(suite.Names.All(name => suite.Run(name).Count == 0), "the shipped golden cases");
    Console.WriteLine($"The samples and {suite.Names.Count} golden cases hold.");
}
finally
{
    Directory.Delete(folder, recursive: true);
}

static decimal Shipped()
{
    Receivable[] ledger = [new("policyholder", false, 2_400_000, 250_000), new("intermediary", true, 900_000, 50_000)];
    var rulebook = ShippedRules.Library.Get("type2-ageing");
    var result = rulebook.Run(new RunInputs().SetTable("receivables", TableSource.From(ledger)));
    decimal scr = result.EnsureNoErrors()["scr"].AsDecimal();
    return scr;
}

static decimal FromText()
{
    var yaml = Fee.Yaml;
    var library = RulebookLibrary.FromText(yaml).WithFallback(ShippedRules.Library);
    IReadOnlyList<Diagnostic> problems = library.Check();
    var rulebook = library.Get("fee", asOf: new DateOnly(2026, 12, 31));
    var result = rulebook.Run(new RunInputs().Set("amount", 2_000));
    decimal fee = result["fee"].AsDecimal();
    return problems.Count == 0 ? fee : 0;
}

static decimal FromFile(string folder)
{
    var (path, cancellation) = (Path.Join(folder, "ledger.csv"), CancellationToken.None);
    File.WriteAllText(path, "Category;Overdue;Gross\nother;nein;1.000\n");
    var rulebook = ShippedRules.Library.Get("type2-ageing");
    var rows = TableFile.Open(path, new ReadOptions { DecimalMark = DecimalMark.Comma });
    var options = new RunOptions
    {
        Tables = ["receivables"],
        MaxRows = 100,
        HashInputs = true,
        Limits = new() { MaxWork = 1_000_000_000 },
    };
    var result = rulebook.Run(new RunInputs().SetTable("receivables", rows), options, cancellation);
    decimal firstCharge = result.Tables["receivables"][0, "charge"].AsDecimal();
    return firstCharge;
}

static string Described()
{
    var library = RulebookLibrary.FromText(Fee.Yaml);
    var (version, effectiveFrom) = library.VersionsOf("fee")[^1];
    var rulebook = library.Get($"fee@{version}");
    RulebookEntry parameter = rulebook.Parameters[0], step = rulebook.Steps[0];
    return $"{version} from {effectiveFrom:O}; {parameter.Name} is {parameter.Value}; {step.Name}";
}

static decimal AnyStep()
{
    var result = RulebookLibrary.FromText(Fee.Yaml).Get("fee").Run(new RunInputs().Set("amount", 2_000));
    decimal amount = result.ValueOf("amount").AsDecimal();
    return amount;
}

static decimal FromStream()
{
    using var upload = new MemoryStream("category,overdue,gross\nother,no,1000\n"u8.ToArray());
    var rulebook = ShippedRules.Library.Get("type2-ageing");
    var rows = TableFile.FromStream(upload, "ledger.csv");
    var result = rulebook.Run(new RunInputs().SetTable("receivables", rows)).EnsureNoErrors();
    return result["scr"].AsDecimal();
}

static bool HasCreditBalance()
{
    var rulebook = ShippedRules.Library.Get("receivable-lgd");
    var result = rulebook.Run(new RunInputs().Set("category", "other").Set("gross", -5));
    bool hasCreditBalance = result.Findings.Any(finding => finding.Code == "credit-balance");
    return hasCreditBalance;
}

static string?[] Refused()
{
    try
    {
        ShippedRules.Library.Get("aggregation").Run(new RunInputs().Set("scr_type1", -1));
        return [];
    }
    catch (RulebookException refusal)
    {
        return [.. refusal.Diagnostics.Select(problem => problem.Field)];
    }
}

static decimal Reloaded(string folder)
{
    var file = Path.Join(Directory.CreateDirectory(Path.Join(folder, "fee")).FullName, "1.yaml");
    File.WriteAllText(file, Fee.Yaml);
    var rules = new ReloadingLibrary(folder, fallback: ShippedRules.Library);
    File.AppendAllText(file, "\nbroken");

    var state = rules.Refresh();
    if (state.IsStale)
    {
        Console.WriteLine($"The last good rules are still in use: {state.Problems[0].Message}");
    }

    var rulebook = state.Library.Get("fee");
    return state.IsStale ? rulebook.Run(new RunInputs().Set("amount", 2_000))["fee"].AsDecimal() : 0;
}

static void Require(bool holds, string what)
{
    if (!holds)
    {
        throw new InvalidOperationException($"A sample did not give {what}.");
    }
}

internal sealed record Receivable(string Category, bool Overdue, decimal Gross, decimal Collateral);

internal static class Fee
{
    public const string Yaml = """
        format: 1
        id: fee
        version: "1"
        title: Handling fee
        effective_from: 2026-01-01
        parameters: { rate: 3% }
        inputs: { amount: { type: money } }
        steps: { fee: amount * rate }
        outputs: [fee]
        """;
}
