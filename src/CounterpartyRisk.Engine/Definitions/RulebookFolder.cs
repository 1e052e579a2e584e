using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// The folder of one rulebook, which may lie over a fallback with the same id. The text of its versions is taken at
/// once, and parsed when first needed.
/// </summary>
internal sealed class RulebookFolder
{
    private readonly ImmutableArray<RuleFile> files;
    private readonly ImmutableArray<(string Name, Lazy<Definition> Definition)> versions;
    private readonly RulebookFolder? fallback;
    private readonly Limits limits;
    private readonly Lazy<History> history;

    private RulebookFolder(
        ImmutableArray<RuleFile> files,
        ImmutableArray<(string Name, Lazy<Definition> Definition)> versions,
        RulebookFolder? fallback,
        Limits limits)
    {
        (this.files, this.versions, this.fallback, this.limits) = (files, versions, fallback, limits);
        history = new Lazy<History>(() => new History([.. Definitions().Select(WithReplaced)], limits));
    }

    /// <summary>Its own files, and the fallback's example if it has none itself.</summary>
    public ImmutableArray<RuleFile> Files => fallback is null || files.Any(file => file.IsExample)
        ? files
        : [.. files, .. fallback.Files.Where(file => file.IsExample)];

    /// <exception cref="RulebookException">A version cannot be read.</exception>
    public History History => history.Value;

    /// <summary>The history of its last fallback; null if there is none, or if it cannot be read.</summary>
    public History? ReplacedHistory
    {
        get
        {
            try
            {
                return fallback?.fallback is null ? fallback?.History : fallback.ReplacedHistory;
            }
            catch (RulebookException)
            {
                return null;
            }
        }
    }

    public static RulebookFolder Of(ImmutableArray<RuleFile> files, Limits limits)
    {
        var versions = files.Where(file => file.IsRulebook).Select(file => (VersionOf(file), Take(file, limits)));
        var named = files.Select(file => file with { Name = file.Id + file.Name[file.Id.Length..] });
        return new([.. named], [.. versions], null, limits);
    }

    public static RulebookFolder Of(Definition definition, Limits limits) =>
        new([], [(definition.Version, new Lazy<Definition>(definition))], null, limits);

    /// <summary>Whether a version lies in this folder, and not in a fallback.</summary>
    public bool Holds(Definition definition) =>
        versions.Any(version => version.Definition.Value.Version == definition.Version);

    /// <summary>Whether it has a text of the user's for a version. One that cannot be loaded may have.</summary>
    public bool HasUsersText(string version)
    {
        try
        {
            return History.Versions.Any(own => own.Version == version && ShippedTexts.IsUsers(own.File));
        }
        catch (RulebookException)
        {
            return true;
        }
    }

    /// <summary>This folder with one more version, in place of any with the same name.</summary>
    public RulebookFolder With(Definition definition)
    {
        var others = versions.Where(own => !own.Name.Equals(definition.Version, StringComparison.OrdinalIgnoreCase));
        return new(files, [.. others, (definition.Version, new Lazy<Definition>(definition))], this, limits);
    }

    /// <summary>This folder with another as its last fallback.</summary>
    public RulebookFolder Over(RulebookFolder other) =>
        other == this ? this : new(files, versions, fallback?.Over(other) ?? other, limits);

    // A folder that extends a version which it lacks holds only a change, so the fallback's versions stay.
    private IEnumerable<Definition> Definitions()
    {
        var own = versions.Select(version => version.Definition.Value).ToArray();
        var names = own.Select(version => version.Version).ToHashSet();
        var isWhole = own.All(version => version.Extends is null || names.Contains(version.Extends.Text));
        return isWhole || fallback is null
            ? own
            : fallback.Definitions().Where(version => !names.Contains(version.Version)).Concat(own);
    }

    private Definition WithReplaced(Definition definition) =>
        fallback is null ? definition : definition with { FindReplaced = () => ReplacedHistory?.Nearest(definition) };

    private static string VersionOf(RuleFile file) => Path.GetFileNameWithoutExtension(file.Name);

    // A file that cannot be read is a problem only for those who ask for its rulebook.
    private static Lazy<Definition> Take(RuleFile file, Limits limits)
    {
        try
        {
            var text = file.Read(limits);
            return new Lazy<Definition>(() => Parse(file, text, limits));
        }
        catch (RulebookException e)
        {
            return new Lazy<Definition>(() => throw e);
        }
    }

    private static Definition Parse(RuleFile file, SourceFile text, Limits limits)
    {
        var definition = DefinitionReader.Read(text, limits);
        if (definition.Id == file.Id && RuleFile.IsNamedFor(file.Name, definition.Version))
        {
            return definition with { IsEmbedded = file.IsEmbedded };
        }

        var document = definition.Documents[0];
        var at = (document[definition.Id == file.Id ? "version" : "id"] ?? document).Span;
        var problem = $"this is {definition.Reference}, but the file is {file.Name}.";
        var fix = $"it belongs in {definition.Id}/{definition.Version}.yaml.";
        throw new RulebookException([at.Error(Codes.BadValue, problem, fix), .. definition.Problems]);
    }
}
