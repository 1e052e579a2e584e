using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>A file of a rules folder, on disk or in a package: a rulebook, a golden file or an example.</summary>
/// <param name="Name">Its path from the rules folder, with forward slashes: <c>late-invoices/2026.1.yaml</c>.</param>
/// <param name="Path">Its path as messages show it.</param>
/// <param name="Open">Opens it as a stream that can seek.</param>
internal sealed record RuleFile(string Name, string Path, Func<Stream> Open)
{
    /// <summary>Whether it lies in the package of shipped rules.</summary>
    public bool IsEmbedded { get; init; }

    /// <summary>The id of the rulebook in whose folder it lies.</summary>
    public string Id => IdOf(Name.Split('/')[0]);

    public bool IsGolden => IsYamlOfId && IsGoldenName(Name);

    public bool IsRulebook => IsYamlOfId && !IsGolden;

    public bool IsExample => Name.StartsWith($"{Id}/example/", StringComparison.OrdinalIgnoreCase);

    private bool IsYamlOfId => Name.Count('/') == 1 && IsYamlName(Name);

    /// <summary>The id that a folder's name stands for. Letter case never decides which rules run.</summary>
    public static string IdOf(string folderName) => folderName.ToLowerInvariant();

    /// <summary>Whether a file's name is that of a version, in any letter case.</summary>
    public static bool IsNamedFor(string path, string? version) =>
        System.IO.Path.GetFileNameWithoutExtension(path).Equals(version, StringComparison.OrdinalIgnoreCase);

    public static bool IsYamlName(string name) =>
        System.IO.Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML";

    public static bool IsGoldenName(string name) =>
        IsYamlName(name)
            && System.IO.Path.GetFileNameWithoutExtension(name).EndsWith(".golden", StringComparison.OrdinalIgnoreCase);

    /// <summary>The files below a folder, by name.</summary>
    /// <exception cref="RulebookException">The folder does not exist, or cannot be read.</exception>
    public static ImmutableArray<RuleFile> InFolder(string folder) =>
        [.. new FolderWalker(folder).Files().OrderBy(file => file.Name, StringComparer.Ordinal)];

    public SourceFile Read(Limits limits) => SourceFile.Read(Path, Open, limits.MaxRulebookBytes);
}
