namespace CounterpartyRisk.Reports;

/// <summary>
/// The diagnostic codes of explanations and reports. Scripts match on them, so a code never changes its meaning.
/// </summary>
internal static class ReportCodes
{
    /// <summary>The figure to explain has a name that nothing has, or that several things have.</summary>
    public const string UnknownStep = "CR6001";

    /// <summary>The row to explain is missing, is not in the table, or fits several rows.</summary>
    public const string UnknownRow = "CR6002";

    /// <summary>The run is past a limit for formulas, so its workbook holds values.</summary>
    public const string PastWorkbookLimit = "CR6003";
}
