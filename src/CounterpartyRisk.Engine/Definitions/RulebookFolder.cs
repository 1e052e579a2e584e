using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// The folder of one rulebook. The text of its versions is taken at once, and parsed when first needed.
/// </summary>
internal sealed class RulebookFolder
{
    private readonly Limits limits;
    private readonly ImmutableArray<(string Version, Lazy<Definition> Definition)> versions;
    private readonly Lazy<History> history;

    public RulebookFolder(ImmutableArray<RuleFile> files, Limits limits)
        : this(
            files,
            limits,
            [.. files.Where(file => file.IsRulebook).Select(file => (VersionOf(file), Take(file, limits)))])
    {
    }

    private RulebookFolder(
        ImmutableArray<RuleFile> files, Limits limits, ImmutableArray<(string, Lazy<Definition>)> versions)
    {
        (Files, this.limits, this.versions) = (files, limits, versions);
        history =
            new Lazy<History>(() => new History(this.versions.Select(version => version.Definition.Value), limits));
    }

    public ImmutableArray<RuleFile> Files { get; }

    /// <exception cref="RulebookException">A version cannot be read.</exception>
    public History History => history.Value;

    public RulebookFolder With(Definition definition)
    {
        var others = versions.Where(version => version.Version != definition.Version);
        return new(Files, limits, [.. others, (definition.Version, new Lazy<Definition>(definition))]);
    }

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
        if (definition.Id == file.Id && definition.Version == VersionOf(file))
        {
            return definition;
        }

        var document = definition.Documents[0];
        var at = (document[definition.Id == file.Id ? "version" : "id"] ?? document).Span;
        var problem = $"this is {definition.Reference}, but the file is {file.Name}.";
        var fix = $"it belongs in {definition.Id}/{definition.Version}.yaml.";
        throw new RulebookException([at.Error(Codes.BadValue, problem, fix), .. definition.Problems]);
    }
}
