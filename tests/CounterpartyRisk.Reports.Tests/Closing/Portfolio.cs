using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Reports.Tests.Closing;

internal sealed record Exposure(string Counterparty, string Kind, decimal Value, int? Cqs)
{
    public string? Group { get; init; }

    public string? Reference { get; init; }

    public decimal RiskMitigation { get; init; }

    public decimal Collateral { get; init; }

    public string CollateralTerms { get; } = "title_transfer";

    public bool Encumbered { get; init; }
}

internal sealed record Receivable(string Category, DateOnly DueDate, decimal Gross);

internal sealed record Loan(decimal Value, decimal PropertyValue, decimal PropertyAdjustment);

/// <summary>
/// An insurer at one date, with its SCR worked out from Delegated Regulation (EU) 2015/35 in doubles, and with no use
/// of the engine or the rulebooks.
/// </summary>
internal sealed record Portfolio(DateOnly Date, Exposure[] Exposures, Receivable[] Receivables, Loan[] Loans)
{
    // Art. 199(2)
    private static readonly double[] PdOfStep = [0.00002, 0.0001, 0.0005, 0.0024, 0.012, 0.042, 0.042];

    public static Portfolio Sample { get; } = new(
        new(2026, 12, 31),
        [
            new("Alder Re", "reinsurance", 9_000_000, 1) { RiskMitigation = 2_000_000, Collateral = 1_000_000 },
            new("Alder Bank", "cash", 1_500_000, 2) { Group = "Alder Re" },
            new("Birch Re", "reinsurance", 4_000_000, 3) { Collateral = 3_000_000 },
            new("Cedar Bank", "cash", 5_000_000, 2),
            new("Damson Re", "reinsurance", 300_000, 6),
            new("Elm Re", "reinsurance", 200_000, null),
        ],
        [
            new("intermediary", new(2026, 11, 15), 400_000),
            new("intermediary", new(2026, 6, 1), 50_000),
            new("policyholder", new(2026, 1, 1), 700_000),
        ],
        [new(500_000, 900_000, 100_000), new(600_000, 700_000, 200_000)]);

    /// <summary>Whether the amendment of 2027 applies, where the date should not decide that.</summary>
    public bool? IsAmended { get; init; }

    /// <summary>The election of Art. 112a.</summary>
    public bool IsSimplified { get; init; }

    public Rulebook Rulebook => ShippedRules.Library.Get("counterparty-default", Date);

    public RunInputs Inputs => new RunInputs()
        .SetTable("exposures", TableSource.From(Exposures))
        .SetTable("receivables", TableSource.From(Receivables))
        .SetTable("loans", TableSource.From(Loans))
        .Set("simplified_reinsurance_lgd", IsSimplified);

    // Art. 189(1)
    public double Scr => Math.Sqrt((Type1 * Type1) + (1.5 * Type1 * Type2) + (Type2 * Type2));

    // Art. 190(1) and 199(1). A row with no rating takes the PD of Art. 199(9).
    public (string Name, double Lgd, double Pd)[] Names =>
    [
        .. from row in Exposures
           group (Lgd: LgdOf(row), Pd: row.Cqs is { } step ? PdOfStep[step] : 0.042) by row.Group ?? row.Counterparty
           into rows
           let lgd = rows.Sum(row => row.Lgd)
           where lgd > 0
           select (rows.Key, lgd, rows.Sum(row => row.Lgd * row.Pd) / lgd),
    ];

    // Art. 200 and 201
    private double Type1
    {
        get
        {
            var names = Names;
            var between = names.Sum(j => names.Sum(k =>
                j.Pd * (1 - j.Pd) * k.Pd * (1 - k.Pd) / ((1.25 * (j.Pd + k.Pd)) - (j.Pd * k.Pd)) * j.Lgd * k.Lgd));
            var within = names.Sum(j => 1.5 * j.Pd * (1 - j.Pd) / (2.5 - j.Pd) * j.Lgd * j.Lgd);
            var (sigma, total) = (Math.Sqrt(between + within), names.Sum(name => name.Lgd));
            return sigma <= 0.07 * total ? 3 * sigma : sigma <= 0.2 * total ? 5 * sigma : total;
        }
    }

    // Art. 202
    private double Type2 => (double)(Receivables.Sum(ChargeOf) + (0.15m * Loans.Sum(LgdOf)));

    public Portfolio With(Func<Exposure, bool> applies, Func<Exposure, Exposure> change) =>
        this with { Exposures = [.. Exposures.Select(row => applies(row) ? change(row) : row)] };

    public Portfolio With(string counterparty, Func<Exposure, Exposure> change) =>
        With(row => row.Counterparty == counterparty, change);

    public MovementResult MovementTo(Portfolio later) =>
        Analysis.Compare(Rulebook, Inputs, later.Rulebook, later.Inputs);

    // Art. 192(2) and (6), and Art. 112a
    private double LgdOf(Exposure row)
    {
        var atStake = row.Value + (row.RiskMitigation / 2);
        var reinsurance = Math.Max(((IsSimplified ? 0.9m : 0.5m) * atStake) - (row.Collateral / 2), 0);
        return (double)(row.Kind == "cash" ? row.Value : reinsurance);
    }

    // Art. 192(4), which has a floor from 30 January 2027
    private decimal LgdOf(Loan loan)
    {
        var floor = IsAmended ?? Date >= new DateOnly(2027, 1, 30) ? 0.05m * loan.Value : 0;
        return Math.Max(loan.Value - (0.8m * (loan.PropertyValue - loan.PropertyAdjustment)), floor);
    }

    private decimal ChargeOf(Receivable row) =>
        row.Gross * (row.Category == "intermediary" && row.DueDate.AddMonths(3) < Date ? 0.9m : 0.15m);
}
