using System.CommandLine;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation;

namespace CounterpartyRisk.Cli.Options;

/// <summary>A rulebook that the user named, and the library in which it and all that it uses are found.</summary>
/// <param name="Library">The library.</param>
/// <param name="Reference">An id, or <c>id@version</c>.</param>
internal sealed record Target(RulebookLibrary Library, string Reference)
{
    public string Id => Reference.Split('@')[0];

    public Rulebook Describe(DateOnly? asOf) => Library.Describe(Reference, asOf);
}

/// <summary><c>--rules</c>, and how a RULEBOOK argument is found.</summary>
internal sealed class RulesOption : Option<string>
{
    public RulesOption()
        : base("--rules")
    {
        Description = "A rules folder. Ids are looked for there first, then among the shipped rulebooks.";
        HelpName = "DIR";
        Recursive = true;
    }

    public static Argument<string> NewArgument() =>
        new("RULEBOOK") { Description = "An id, id@version, or the path of a YAML file." };

    public static bool IsPath(string rulebook) =>
        rulebook.AsSpan().ContainsAny('/', '\\') || RuleFile.IsYamlName(rulebook);

    public RulebookLibrary Library(ParseResult parsed) =>
        parsed.GetValue(this) is { } folder
            ? RulebookLibrary.FromFolder(folder).WithFallback(ShippedRules.Library)
            : ShippedRules.Library;

    /// <summary>
    /// A file that lies in a rules folder finds its uses there. Any other stands alone, unless it extends a version.
    /// </summary>
    public Target Find(ParseResult parsed, string rulebook)
    {
        var library = Library(parsed);
        if (!IsPath(rulebook))
        {
            return new Target(library, rulebook);
        }

        var file = SourceFile.Read(rulebook, DataFile.At(rulebook).Open, library.Limits.MaxRulebookBytes);
        var alone = RulebookLibrary.FromFiles([], null).With(file, out var definition);
        var home = RulesFolderOf(rulebook, definition) is { } rules ? RulebookLibrary.FromFolder(rules) : alone;
        return new Target(home.WithFallback(library), definition.Reference);
    }

    // The rules folder in which a file lies as id/version.yaml; null if it lies elsewhere.
    private static string? RulesFolderOf(string path, Definition definition)
    {
        var file = new FileInfo(path);
        var isInPlace = RuleFile.IdOf(file.Directory?.Name ?? "") == definition.Id
            && RuleFile.IsNamedFor(file.Name, definition.Version);
        return isInPlace ? RuleSetFinder.FolderAbove(Path.GetDirectoryName(path) ?? "") : null;
    }
}
