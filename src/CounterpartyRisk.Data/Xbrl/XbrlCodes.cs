namespace CounterpartyRisk.Data.Xbrl;

/// <summary>The diagnostic codes of reading an XBRL instance.</summary>
internal static class XbrlCodes
{
    /// <summary>The file is cut off, is not well-formed XML, or is not an XBRL instance.</summary>
    public const string BadInstance = "CR4380";

    /// <summary>The instance has a DTD, which is never read.</summary>
    public const string HasDtd = "CR4381";

    /// <summary>The instance gives two different values for one cell.</summary>
    public const string TwoValues = "CR4382";

    /// <summary>The facts that are needed have more than one date, or are those of more than one entity.</summary>
    public const string MixedContexts = "CR4383";

    /// <summary>The instance has no fact that the rulebook takes.</summary>
    public const string NoFacts = "CR4384";

    /// <summary>Some amounts look like rows of a table, but have a further dimension and were not read.</summary>
    public const string FurtherDimension = "CR4385";

    /// <summary>The run is for another date than that of the instance.</summary>
    public const string OtherDate = "CR4386";
}
