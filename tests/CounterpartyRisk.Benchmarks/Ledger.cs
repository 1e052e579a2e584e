namespace CounterpartyRisk.Benchmarks;

public sealed record Debt(string Category, bool Overdue, decimal Gross, decimal Collateral);

/// <summary>The outputs of type2-ageing, in its order, and the number of rows in its warning.</summary>
public sealed record LedgerOutputs(
    decimal Scr,
    decimal CurrentLgd,
    decimal OverdueLgd,
    decimal CurrentCharge,
    decimal OverdueCharge,
    decimal GrossTotal,
    decimal CollateralTotal,
    decimal Entered,
    decimal Chargeable,
    decimal Covered,
    decimal LargestCharge,
    string LargestCategory,
    string LargestAge,
    decimal AgeOnlyExcess,
    decimal Credits)
{
    public static LedgerOutputs Parse(IEnumerable<string> outputs)
    {
        var texts = outputs.ToArray();
        return new(
            At(0),
            At(1),
            At(2),
            At(3),
            At(4),
            At(5),
            At(6),
            At(7),
            At(8),
            At(9),
            At(10),
            texts[11],
            texts[12],
            At(13),
            At(14));

        decimal At(int index) => decimal.Parse(texts[index], CultureInfo.InvariantCulture);
    }
}

/// <summary>
/// A seeded ledger: amounts in cents up to a million, a fifth overdue, a third with collateral, a few credit balances.
/// </summary>
internal static class Ledger
{
    private static readonly string[] Categories = ["policyholder", "intermediary", "other"];

    public static IEnumerable<Debt> Rows(int count)
    {
        var random = new Random(2026);
        for (var i = 0; i < count; i++)
        {
            var (gross, collateral) =
                (random.Next(-100_000, 100_000_000), random.Next(3) == 0 ? random.Next(50_000_000) : 0);
            yield return new Debt(Categories[random.Next(3)], random.Next(5) == 0, gross * 0.01m, collateral * 0.01m);
        }
    }

    public static string WriteCsv(string path, int count)
    {
        File.WriteAllLines(path, Rows(count)
            .Select(row => FormattableString.Invariant(
                $"{row.Category},{(row.Overdue ? "true" : "false")},{row.Gross},{row.Collateral}"))
            .Prepend("category,overdue,gross,collateral"));
        return path;
    }
}
