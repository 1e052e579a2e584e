namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// The codes of warnings on a rules folder. Scripts match on them, so a code never changes its meaning.
/// </summary>
internal static class FolderCodes
{
    /// <summary>Your rules take the place of a shipped rulebook, but lack one of its versions.</summary>
    public const string HiddenVersion = "CR1101";

    /// <summary>A rulebook is a copy from an earlier release, and the shipped text has changed since.</summary>
    public const string OutdatedCopy = "CR1102";

    /// <summary>Your dated change ends when a later version, which does not have it, comes into force.</summary>
    public const string LapsedChange = "CR1103";

    /// <summary>A rulebook in your rules folder is not used, because it does not lie in id/version.yaml.</summary>
    public const string MisplacedFile = "CR1104";

    /// <summary>Your version extends an old shipped version, and so takes back the changes of a later one.</summary>
    public const string OldBase = "CR1105";
}
