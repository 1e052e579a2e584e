using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Reports;

/// <summary>What the pages to sign say besides the run. None of it enters a calculation.</summary>
public sealed class ReportOptions
{
    /// <summary>Whose figures they are.</summary>
    public string? Undertaking { get; init; }

    /// <summary>The code of the currency that the amounts are in, such as EUR.</summary>
    public string? Currency { get; init; }

    /// <summary>The name above the first signature.</summary>
    public string? PreparedBy { get; init; }

    /// <summary>The name above the second signature.</summary>
    public string? ReviewedBy { get; init; }

    /// <summary>An earlier close with its own reporting date, to show the movement from.</summary>
    public (Rulebook Rulebook, RunInputs Inputs)? Previous { get; init; }

    /// <summary>Whether to write only the two pages to sign, with no appendix.</summary>
    public bool IsBrief { get; init; }
}
