using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Reports.Workbooks;

/// <summary>What the workbook of a run needs besides the rulebook and its inputs.</summary>
internal sealed record WorkbookOptions
{
    public bool IsExample { get; init; }

    public About About { get; init; } = About.Nobody;

    /// <summary>Is told why, if the workbook holds values in place of formulas. The workbook says so too.</summary>
    public Action<Finding>? OnValuesOnly { get; init; }
}
