using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Results;

/// <summary>
/// The warnings on a rules folder as findings of a run. Like the record, they do not say where that folder is.
/// </summary>
internal static class FolderFindings
{
    /// <param name="used">The versions that a run rests on, each with the period for which it was chosen.</param>
    /// <param name="folderOf">Gives the folder of an id.</param>
    /// <param name="misplaced">The rulebooks that are not loaded because of where they lie.</param>
    public static IReadOnlyList<Finding> Of(
        IReadOnlyList<(Definition Definition, Period Period)> used,
        Func<string, RulebookFolder> folderOf,
        IReadOnlyList<MisplacedFile> misplaced)
    {
        var findings =
            from use in used
            from warning in new FolderWarnings(folderOf(use.Definition.Id)).For(use.Definition, use.Period)
                .Concat(misplaced.Where(file => file.Id == use.Definition.Id).Select(file => file.Warning))
            select new Finding(warning.Severity, Sentences(warning))
            {
                Code = warning.Code,
                Rulebook = use.Definition.Id,
            };
        var outdated = used.Select(use => use.Definition).Distinct().Where(FolderWarnings.IsOutdated).ToArray();
        return [.. findings.DistinctBy(finding => finding.Message), .. Outdated(outdated)];
    }

    private static string Sentences(Diagnostic warning) =>
        $"{Phrases.Sentence(warning.Message)} {Phrases.Sentence(warning.Mend ?? "")}";

    // A folder from 'init' has dozens of them, so they share one finding.
    private static Finding[] Outdated(Definition[] copies)
    {
        var message = $"The text of {Caveat.Names(copies)} was copied from an earlier release, so it lacks any "
            + "correction made since. Delete the copies that you have not changed, to use the shipped text.";
        return copies is [] ? [] : [new(Severity.Warning, message) { Code = FolderCodes.OutdatedCopy }];
    }
}
