using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// A rulebook that a user wrote, and that is not loaded because it does not lie in <c>id/version.yaml</c>: its folder
/// is misspelt, say, or an editor added <c>.txt</c> to its name.
/// </summary>
/// <param name="Name">Its path from the rules folder.</param>
/// <param name="Id">The id that its text gives.</param>
/// <param name="Version">The version that its text gives.</param>
internal sealed record MisplacedFile(string Name, string Id, YamlScalar Version)
{
    private static readonly string[] Extensions = [".yaml", ".yml", ".txt"];

    public Diagnostic Warning => Version.Span.Warning(
        FolderCodes.MisplacedFile,
        $"the file {Name} holds {Id}@{Version.Text}, but is not used.",
        $"save it as {Id}/{Version.Text}.yaml, or move it out of the rules folder.");

    public static ImmutableArray<MisplacedFile> Among(IEnumerable<RuleFile> files, Limits limits) =>
        [.. files.Where(MayHoldRules).Select(file => Read(file, limits)).OfType<MisplacedFile>()];

    private static bool MayHoldRules(RuleFile file) =>
        file is { IsEmbedded: false, IsGolden: false, IsExample: false }
            && Extensions.Any(extension => file.Name.Contains(extension, StringComparison.OrdinalIgnoreCase));

    private static MisplacedFile? Read(RuleFile file, Limits limits)
    {
        try
        {
            var text = file.Read(limits);
            var isUsersRulebook =
                text.Text.Contains("effective_from", StringComparison.Ordinal) && ShippedTexts.IsUsers(text);
            var root = isUsersRulebook ? YamlReader.Read(text, limits, []) : null;
            if (root?.TextOf("id") is not { } id || root.Scalar("version") is not { } version)
            {
                return null;
            }

            return file.IsRulebook && file.Id == id ? null : new(file.Name, id, version);
        }
        catch (RulebookException)
        {
            // It may be anything. If it lies where a rulebook belongs, it is refused when that is loaded.
            return null;
        }
    }
}
