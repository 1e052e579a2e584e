namespace CounterpartyRisk.Engine;

/// <summary>The engine's diagnostic codes. Scripts match on them, so a code never changes its meaning.</summary>
internal static class Codes
{
    public const string Unreadable = "CR1001";
    public const string BadYaml = "CR1002";
    public const string RepeatedKey = "CR1003";
    public const string UnknownKey = "CR1004";
    public const string MissingKey = "CR1005";
    public const string BadValue = "CR1006";
    public const string UnknownRulebook = "CR1007";
    public const string NoVersion = "CR1008";
    public const string OverLimit = "CR1009";

    public const string BadFormula = "CR2001";
    public const string BadName = "CR2002";
    public const string Undefined = "CR2003";
    public const string Cycle = "CR2004";
    public const string WrongType = "CR2005";
    public const string BadCall = "CR2006";
    public const string WrongScope = "CR2007";
    public const string BadUse = "CR2008";

    public const string Arithmetic = "CR3001";
    public const string BlankValue = "CR3002";
    public const string NoSuchKey = "CR3003";
    public const string Disagreement = "CR3004";
    public const string Refused = "CR3005";
    public const string LackingInput = "CR3006";
    public const string ErrorFinding = "CR3007";

    public const string UnknownInput = "CR4001";
    public const string MissingInput = "CR4002";
    public const string BadInput = "CR4003";
}
