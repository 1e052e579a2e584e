using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Html;

/// <summary>What a report is made from.</summary>
/// <param name="Run">The rules and inputs. They are run again for the movement and for each stress.</param>
internal sealed record ReportRequest(Rerun Run)
{
    public About About { get; init; } = About.Nobody;

    /// <summary>An earlier close, to show the movement from.</summary>
    public CloseFile? Previous { get; init; }

    /// <summary>Whether to write only the two pages to sign.</summary>
    public bool IsBrief { get; init; }

    public bool IsExample { get; init; }

    /// <summary>What must be said before the figures, and that the run itself cannot know.</summary>
    public IReadOnlyList<Caveat> Caveats { get; init; } = [];
}

/// <summary>The run behind a report.</summary>
/// <param name="Result">The run.</param>
/// <param name="HasErrors">Whether a check of severity error failed, in this close or in the previous one.</param>
internal sealed record ReportOutcome(RunResult Result, bool HasErrors);
