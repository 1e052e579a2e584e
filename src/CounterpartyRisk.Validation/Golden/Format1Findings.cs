using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>
/// Tells the findings that a golden file in format 1 can know from those that came later. That format belongs to
/// release 1.0.0, and format1-findings.txt has a part of each warning and note that the release could give.
/// </summary>
internal static class Format1Findings
{
    private static readonly string[] Parts = ReadParts();

    /// <summary>Whether it is an error, comes from a user's own check, or was in the release.</summary>
    public static bool Include(Finding finding, Rulebook rulebook) =>
        finding.Severity == Severity.Error || IsFromUsersCheck(finding, rulebook) || WereReleased(finding.Message);

    public static bool WereReleased(string message) =>
        Parts.Any(part => TextKey.Clean(message).Contains(part, StringComparison.Ordinal));

    // An edited copy of a shipped rulebook has both the user's checks and the shipped ones.
    private static bool IsFromUsersCheck(Finding finding, Rulebook rulebook) =>
        rulebook.Plan.Definitions.Any(owner => owner.Id == finding.Rulebook
            && owner.Origin != Origin.Shipped
            && HasCheck(owner, finding)
            && !(owner.Replaced is { Origin: Origin.Shipped } shipped && HasCheck(shipped, finding)));

    private static bool HasCheck(Definition version, Finding finding) =>
        version.Entries.Any(entry => entry.Section == Section.Checks
            && TextKey.Clean(entry.Node.TextOf("message") ?? "") == TextKey.Clean(finding.Message));

    private static string[] ReadParts()
    {
        using var stream = typeof(Format1Findings).Assembly.GetManifestResourceStream("format1-findings.txt")!;
        return new StreamReader(stream).ReadToEnd().Split(['\r', '\n'], StringSplitOptions.RemoveEmptyEntries);
    }
}
