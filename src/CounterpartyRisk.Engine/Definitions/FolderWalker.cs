namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// Lists the files of a rules folder. To pass over a rulebook would let a fallback run in its place, so one that is
/// hidden, unreadable or outside the folder is listed as a file that refuses to open.
/// </summary>
internal sealed class FolderWalker
{
    // Deep enough for id/example/sub/file, and an end to a link that leads back up.
    private const int MaxDepth = 4;

    private static readonly EnumerationOptions Everything = new() { AttributesToSkip = 0, IgnoreInaccessible = false };

    private static readonly StringComparison PathComparison =
        OperatingSystem.IsLinux() ? StringComparison.Ordinal : StringComparison.OrdinalIgnoreCase;

    private readonly string folder;
    private readonly DirectoryInfo root;
    private readonly string[] rootPaths;

    /// <exception cref="RulebookException">There is no such folder.</exception>
    public FolderWalker(string folder)
    {
        (this.folder, root) = (folder, new DirectoryInfo(folder));
        if (!root.Exists)
        {
            throw Refusal(folder, "there is no such rules folder.", null);
        }

        rootPaths = [WithSeparator(root), WithSeparator(root.ResolveLinkTarget(true) ?? root)];
    }

    /// <exception cref="RulebookException">The folder itself cannot be read.</exception>
    public IEnumerable<RuleFile> Files() => Walk(root, "", isOutside: false);

    private static RulebookException Refusal(string path, string message, string? fix) =>
        new(new Diagnostic(Codes.Unreadable, message) { File = path, Mend = fix });

    private static string WithSeparator(FileSystemInfo directory) =>
        Path.TrimEndingDirectorySeparator(directory.FullName) + Path.DirectorySeparatorChar;

    private static bool MayBeId(string name) => name.All(c => char.IsAsciiLetterOrDigit(c) || c == '-');

    private static bool IsHidden(FileSystemInfo item) =>
        item.Name.StartsWith('.')
            || (item.Exists && (item.Attributes & (FileAttributes.Hidden | FileAttributes.System)) != 0);

    private static FileStream Open(FileSystemInfo file, bool isOutside) => isOutside
        ? throw new UnauthorizedAccessException("It is a link that leads out of the rules folder.")
        : new FileStream(file.FullName, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);

    private IEnumerable<RuleFile> Walk(DirectoryInfo directory, string prefix, bool isOutside)
    {
        FileSystemInfo[] items;
        try
        {
            items = directory.GetFileSystemInfos("*", Everything);
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return Unreadable(prefix.TrimEnd('/'), e.Message);
        }

        return items.SelectMany(item => FilesOf(item, prefix + item.Name, isOutside));
    }

    private IEnumerable<RuleFile> FilesOf(FileSystemInfo item, string name, bool isOutside)
    {
        if (IsHidden(item))
        {
            return Hidden(item, name);
        }

        isOutside |= item.LinkTarget is not null && !StaysInside(item);
        return item switch
        {
            DirectoryInfo inner => name.Count('/') < MaxDepth ? Walk(inner, name + "/", isOutside) : [],
            { LinkTarget: not null } when MayBeId(name) && ShippedTexts.Current.HasId(RuleFile.IdOf(name)) =>
                Unreadable(name, "It is a link that leads to no folder."),
            _ => [new RuleFile(name, PathOf(name), () => Open(item, isOutside))],
        };
    }

    // Which files it holds is not known, so it is taken to hold a YAML file.
    private RuleFile[] Unreadable(string name, string cause)
    {
        var refusal = Refusal(
            PathOf(name),
            $"this folder cannot be read: {cause}",
            "get access to it, or move it away.");
        return name == "" ? throw refusal
            : MayBeId(name.Split('/')[0]) ? [new RuleFile($"{name}/*.yaml", PathOf(name), () => throw refusal)]
            : [];
    }

    // Tools leave hidden files of their own, such as .git or ._2026.1.yaml. Only what would be a rulebook is refused.
    private RuleFile[] Hidden(FileSystemInfo item, string name)
    {
        var parts = name.Split('/');
        var shown = parts[^1].StartsWith('.') ? parts[^1][1..] : parts[^1];
        var id = parts.Length == 1 ? shown : parts[0];
        var isRules = shown == parts[^1] ? MayBeId(id) : ShippedTexts.Current.HasId(RuleFile.IdOf(id));
        var kind = item is DirectoryInfo ? "folder" : "file";
        var rulebook = (item, parts.Length) switch
        {
            (DirectoryInfo directory, 1) when isRules && MayHoldYaml(directory) => $"{id}/*.yaml",
            (FileInfo, 2) when isRules && IsVersionName(shown, hasDot: shown != parts[^1]) => $"{id}/{shown}",
            _ => null,
        };
        var refusal = Refusal(
            PathOf(name),
            $"this {kind} is hidden, so it is not clear whether its rules apply.",
            "make it visible, or move it out of the rules folder.");
        return rulebook is null ? [] : [new RuleFile(rulebook, PathOf(name), () => throw refusal)];

        static bool IsVersionName(string file, bool hasDot) =>
            RuleFile.IsYamlName(file) && (hasDot ? char.IsAsciiDigit(file[0]) : char.IsAsciiLetterOrDigit(file[0]));
    }

    private static bool MayHoldYaml(DirectoryInfo directory)
    {
        try
        {
            return directory.EnumerateFiles("*", Everything).Any(file => RuleFile.IsYamlName(file.Name));
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException)
        {
            return true;
        }
    }

    private string PathOf(string name) => Path.Join(folder, name.Replace('/', Path.DirectorySeparatorChar));

    // Each folder on the way may be a link too, so the target and all its parents are looked at.
    private bool StaysInside(FileSystemInfo link)
    {
        try
        {
            var target = (link.ResolveLinkTarget(true) ?? link).FullName;
            return rootPaths.Any(path => target.StartsWith(path, PathComparison))
                && HasNoLinks(Directory.GetParent(target));
        }
        catch (IOException)
        {
            return false;
        }
    }

    private bool HasNoLinks(DirectoryInfo? directory) =>
        directory is null
            || rootPaths.Any(path => path.Equals(WithSeparator(directory), PathComparison))
            || (directory.LinkTarget is null && HasNoLinks(directory.Parent));
}
