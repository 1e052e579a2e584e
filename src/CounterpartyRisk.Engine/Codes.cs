namespace CounterpartyRisk.Engine;

/// <summary>The engine's diagnostic codes. Scripts match on them, so a code never changes its meaning.</summary>
internal static class Codes
{
    /// <summary>A file or folder is missing, or cannot be read.</summary>
    public const string Unreadable = "CR1001";

    /// <summary>A file is not valid YAML, or uses an anchor, an alias or a tag.</summary>
    public const string BadYaml = "CR1002";

    /// <summary>A key or a name is written twice.</summary>
    public const string RepeatedKey = "CR1003";

    /// <summary>A key does not belong where it stands. It may be misspelt or wrongly indented.</summary>
    public const string UnknownKey = "CR1004";

    /// <summary>A key that is needed is missing.</summary>
    public const string MissingKey = "CR1005";

    /// <summary>A key has a value that it cannot take.</summary>
    public const string BadValue = "CR1006";

    /// <summary>There is no rulebook with this id.</summary>
    public const string UnknownRulebook = "CR1007";

    /// <summary>No version has this name or is in force on this date, or the date decides and none is given.</summary>
    public const string NoVersion = "CR1008";

    /// <summary>A file, a formula, a table or the work of a run is larger than its limit.</summary>
    public const string OverLimit = "CR1009";

    /// <summary>A formula is not written correctly, or uses an operator that is not allowed.</summary>
    public const string BadFormula = "CR2001";

    /// <summary>A name cannot be used: it is reserved, taken, or has other characters than a name may have.</summary>
    public const string BadName = "CR2002";

    /// <summary>A rulebook uses a name that is not defined.</summary>
    public const string Undefined = "CR2003";

    /// <summary>Steps or rulebooks depend on each other in a circle.</summary>
    public const string Cycle = "CR2004";

    /// <summary>A value has the wrong type, as when money is added to a rate.</summary>
    public const string WrongType = "CR2005";

    /// <summary>A function is unknown, or has the wrong arguments.</summary>
    public const string BadCall = "CR2006";

    /// <summary>A column is used where there is no row of its table.</summary>
    public const string WrongScope = "CR2007";

    /// <summary>
    /// A step gives another rulebook an input that it does not take, or leaves out one that it needs.
    /// </summary>
    public const string BadUse = "CR2008";

    /// <summary>A step divides by zero, takes the root of a negative number, or gives too large a number.</summary>
    public const string Arithmetic = "CR3001";

    /// <summary>A step needs a value that is blank.</summary>
    public const string BlankValue = "CR3002";

    /// <summary>A parameter table has no row with this key.</summary>
    public const string NoSuchKey = "CR3003";

    /// <summary>Rows that must have the same value have different ones.</summary>
    public const string Disagreement = "CR3004";

    /// <summary>A check of the rulebook refuses these inputs.</summary>
    public const string Refused = "CR3005";

    /// <summary>Your copy of a rulebook is older than the rulebook that uses it, and lacks an input.</summary>
    public const string LackingInput = "CR3006";

    /// <summary>A host asked for a result without errors, and a check of severity error failed.</summary>
    public const string ErrorFinding = "CR3007";

    /// <summary>The rulebook has no input, table or parameter with this name.</summary>
    public const string UnknownInput = "CR4001";

    /// <summary>An input or a column that is needed is missing, or is given twice.</summary>
    public const string MissingInput = "CR4002";

    /// <summary>A value does not have the type, the bounds or the choices of its input.</summary>
    public const string BadInput = "CR4003";
}
