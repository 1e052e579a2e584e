using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>A line of the checks sheet: a live count of the cells or rows that break a rule.</summary>
/// <param name="Severity">
/// That of a rulebook's check; null if a failure means that the workbook's figures cannot be had.
/// </param>
/// <param name="Message">What a failure means.</param>
/// <param name="Failures">The formula for the count.</param>
/// <param name="Subject">The cell or column to look at.</param>
internal sealed record WorkbookCheck(Severity? Severity, string Message, string Failures, Line? Subject)
{
    /// <summary>The count in the engine's run.</summary>
    public int Count { get; init; }

    /// <summary>The amount at stake, if the check names one.</summary>
    public CellContent? AtStake { get; init; }

    public string? Source { get; init; }

    public string? Rule { get; init; }

    public TextSpan Span { get; init; }
}
