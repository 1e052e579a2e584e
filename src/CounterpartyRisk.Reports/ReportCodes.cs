namespace CounterpartyRisk.Reports;

/// <summary>
/// The diagnostic codes of explanations and reports. Scripts match on them, so a code never changes its meaning.
/// </summary>
internal static class ReportCodes
{
    public const string UnknownStep = "CR6001";
    public const string UnknownRow = "CR6002";
    public const string PastWorkbookLimit = "CR6003";
}
