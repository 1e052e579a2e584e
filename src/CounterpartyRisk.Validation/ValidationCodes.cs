namespace CounterpartyRisk.Validation;

/// <summary>
/// The diagnostic codes of golden cases, mutation, lint and diff. Scripts match on them, so a code never changes its
/// meaning.
/// </summary>
internal static class ValidationCodes
{
    public const string WrongValue = "CR5001";
    public const string WrongRows = "CR5002";
    public const string WrongFindings = "CR5003";
    public const string WrongRefusal = "CR5004";
    public const string BadCase = "CR5005";
    public const string NoCases = "CR5006";
    public const string NoOrigin = "CR5007";
    public const string Misplaced = "CR5008";
    public const string NotRecordable = "CR5009";

    public const string Survivor = "CR5101";
    public const string StaleEquivalent = "CR5102";

    public const string Unused = "CR5201";
    public const string BareNumber = "CR5202";
    public const string NoSource = "CR5203";

    public const string SideRefused = "CR5301";
}
