using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>A file of a rules folder, on disk or in a package: a rulebook, a golden file or an example.</summary>
/// <param name="Name">Its path from the rules folder, with forward slashes: <c>late-invoices/2026.1.yaml</c>.</param>
/// <param name="Path">Its path as messages show it.</param>
/// <param name="Open">Opens it as a stream that can seek.</param>
internal sealed record RuleFile(string Name, string Path, Func<Stream> Open)
{
    // Deep enough for id/example/sub/file, and an end to a link that leads back up.
    private const int MaxFolderDepth = 4;

    /// <summary>Whether it lies in the package of shipped rules.</summary>
    public bool IsEmbedded { get; init; }

    /// <summary>The id of the rulebook in whose folder it lies.</summary>
    public string Id => Name.Split('/')[0];

    public bool IsGolden => IsYamlOfId && IsGoldenName(Name);

    public bool IsRulebook => IsYamlOfId && !IsGolden;

    public bool IsExample => Name.StartsWith($"{Id}/example/", StringComparison.Ordinal);

    private bool IsYamlOfId => Name.Count('/') == 1 && IsYamlName(Name);

    public static bool IsYamlName(string name) =>
        System.IO.Path.GetExtension(name).ToUpperInvariant() is ".YAML" or ".YML";

    public static bool IsGoldenName(string name) =>
        IsYamlName(name)
            && System.IO.Path.GetFileNameWithoutExtension(name).EndsWith(".golden", StringComparison.OrdinalIgnoreCase);

    /// <summary>
    /// The files below a folder, but for hidden ones. One that is reached by a link to elsewhere refuses to open.
    /// </summary>
    public static ImmutableArray<RuleFile> InFolder(string folder)
    {
        var root = new DirectoryInfo(folder);
        if (!root.Exists)
        {
            throw new RulebookException(
                new Diagnostic(Codes.Unreadable, "there is no such rules folder.") { File = folder });
        }

        string[] homes = [WithSeparator(root), WithSeparator(root.ResolveLinkTarget(true) ?? root)];
        return [.. Walk(root, "", escapes: false).OrderBy(file => file.Name, StringComparer.Ordinal)];

        IEnumerable<RuleFile> Walk(DirectoryInfo directory, string prefix, bool escapes) =>
            directory.EnumerateFileSystemInfos("*", new EnumerationOptions())
                .Where(item => !item.Name.StartsWith('.'))
                .SelectMany(item =>
                {
                    var name = prefix + item.Name;
                    var outside = escapes || (item.LinkTarget is not null && !LeadsHome(item));
                    if (item is DirectoryInfo inner)
                    {
                        return name.Count('/') < MaxFolderDepth ? Walk(inner, name + "/", outside) : [];
                    }

                    var path = System.IO.Path.Join(folder, name.Replace('/', System.IO.Path.DirectorySeparatorChar));
                    return [new RuleFile(name, path, () => OpenFile(item, outside))];
                });

        bool LeadsHome(FileSystemInfo link)
        {
            try
            {
                // Each folder on the way may be a link too, so the target and all its parents are looked at.
                var target = link.ResolveLinkTarget(true) ?? link;
                var parent = Directory.GetParent(target.FullName);
                return homes.Any(home => target.FullName.StartsWith(home, StringComparison.Ordinal)) && IsPlain(parent);
            }
            catch (IOException)
            {
                return false;
            }
        }

        bool IsPlain(DirectoryInfo? directory) =>
            directory is null
                || homes.Contains(WithSeparator(directory))
                || (directory.LinkTarget is null && IsPlain(directory.Parent));
    }

    public SourceFile Read(Limits limits) => SourceFile.Read(Path, Open, limits.MaxRulebookBytes);

    private static string WithSeparator(FileSystemInfo folder) =>
        System.IO.Path.TrimEndingDirectorySeparator(folder.FullName) + System.IO.Path.DirectorySeparatorChar;

    private static FileStream OpenFile(FileSystemInfo file, bool outside) => outside
        ? throw new UnauthorizedAccessException("It is a link that leads out of the rules folder.")
        : new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
}
