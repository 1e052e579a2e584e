namespace CounterpartyRisk.Reports.Closing;

/// <summary>
/// The diagnostic codes of compare, stress, archive and verify. Scripts match on them, so a code never changes its
/// meaning.
/// </summary>
internal static class CloseCodes
{
    /// <summary>A file that is compared does not say for which reporting date it is.</summary>
    public const string NoDate = "CR6101";

    /// <summary>The figure whose movement is asked for is not a number on both dates.</summary>
    public const string NoFigure = "CR6102";

    /// <summary>The rulebook has no scenario with this id, or none at all.</summary>
    public const string UnknownScenario = "CR6103";

    /// <summary>A formula of a scenario has no value, often because it reads a blank cell.</summary>
    public const string ScenarioFails = "CR6104";

    /// <summary>The file is not an archive of a run, or it is too damaged to be opened.</summary>
    public const string NoArchive = "CR6105";

    /// <summary>An archive does not agree with its hashes or its record, so it cannot stand for a close.</summary>
    public const string ArchiveDiffers = "CR6106";

    /// <summary>An archive holds a run of another rulebook than the one that was named.</summary>
    public const string OtherRulebook = "CR6107";

    /// <summary>A close is like that of a used rulebook, which gives other results when it is run alone.</summary>
    public const string NotAlone = "CR6108";
}
