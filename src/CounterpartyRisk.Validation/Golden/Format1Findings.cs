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
    private const string NotRead = "not read";

    private static readonly string[] OptionAdviceStarts = [" Add --decimal", " add --encoding"];
    private static readonly string[] Parts = ReadParts();

    /// <summary>Whether it is an error, comes from a user's own check, or was in the release.</summary>
    public static bool Include(Finding finding, Rulebook rulebook) =>
        finding.Severity == Severity.Error || IsFromUsersCheck(finding, rulebook) || WereReleased(finding.Message);

    public static bool WereReleased(string message) =>
        Parts.Any(part => TextKey.Clean(message).Contains(part, StringComparison.Ordinal));

    /// <summary>A message as the release gave it, less the advice that named a flag of the tool.</summary>
    public static string WithoutAdvice(string message) =>
        OptionAdviceStarts.Aggregate(TextKey.Clean(message), (text, start) => text.Split(start)[0]);

    /// <summary>Whether a text is from a note on unread columns, one of which may now be read as a label.</summary>
    public static bool MayNameLabel(string text, Rulebook rulebook)
    {
        var labels = rulebook.Tables.SelectMany(table => table.Columns)
            .Where(column => column.IsOptionalLabel)
            .ToList();
        var namesNoColumn = text.Contains(NotRead, StringComparison.Ordinal) && !text.Contains('\'');
        return labels.Exists(
            label => namesNoColumn || text.Contains($"'{label.Name}'", StringComparison.OrdinalIgnoreCase));
    }

    public static bool IsOnUnreadColumns(Finding finding) =>
        finding.Severity == Severity.Note && finding.Message.Contains(NotRead, StringComparison.Ordinal);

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
