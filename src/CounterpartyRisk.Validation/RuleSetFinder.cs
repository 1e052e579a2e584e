using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Yaml;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation;

/// <summary>
/// Works out what a path stands for. The danger is to miss the rulebook that was edited and to test the fallback in its
/// place, so a file that might be that rulebook is read, or refused, but never passed over.
/// </summary>
internal sealed class RuleSetFinder
{
    private readonly string folder;
    private readonly RulebookLibrary fallback;
    private readonly ImmutableArray<RuleFile> files;

    // The YAML files that lie directly in the folder.
    private readonly ImmutableArray<LooseFile> loose;

    private RuleSetFinder(string folder, RulebookLibrary fallback)
    {
        (this.folder, this.fallback) = (folder, fallback);
        files = FilesIn(folder);
        loose = [.. files.Where(file => !file.Name.Contains('/') && RuleFile.IsYamlName(file.Name)).Select(Peek)];
    }

    private string FolderId => RuleFile.IdOf(new DirectoryInfo(folder is "" ? "." : folder).Name);

    /// <summary>Whether the folder is that of one rulebook, in a rules folder.</summary>
    private bool IsRulebookFolder => loose.Any(file => file.IsRulebook)
        ? loose.Any(IsInPlace)
        : loose.Any(file => file.IsGolden && file.Id == FolderId);

    /// <summary>A rules folder, one rulebook's folder, a golden file or a rulebook file.</summary>
    /// <exception cref="RulebookException">
    /// There is nothing there, or it cannot be told which rulebook is meant.
    /// </exception>
    public static RuleSet Find(string path, RulebookLibrary fallback)
    {
        if (Directory.Exists(path))
        {
            var finder = new RuleSetFinder(Path.TrimEndingDirectorySeparator(path), fallback);
            return finder.IsRulebookFolder ? finder.RulebookFolder() : finder.Whole();
        }

        return File.Exists(path)
            ? new RuleSetFinder(Path.GetDirectoryName(path) ?? "", fallback)
                .OneFile(new RuleFile(Path.GetFileName(path), path, DataFile.At(path).Open))
            : throw new RulebookException(
                new Diagnostic(Codes.Unreadable, "there is no such file or folder.") { File = path });
    }

    /// <summary>The parent of a folder, spelled as the user would.</summary>
    public static string FolderAbove(string folder) =>
        Path.GetFileName(folder) is "" or "." or ".." ? Path.Join(folder, "..")
        : Path.GetDirectoryName(folder) is { Length: > 0 } above ? above
        : ".";

    // Messages name the files of the current folder as the user would, with no dot before them.
    private static ImmutableArray<RuleFile> FilesIn(string folder) =>
        folder is "" or "."
            ? [.. RuleFile.InFolder(".").Select(file => file with { Path = file.Path[2..] })]
            : RuleFile.InFolder(folder);

    private static RulebookException Misplaced(string path, string message, string fix) =>
        new(new Diagnostic(ValidationCodes.Misplaced, message) { File = path, Mend = fix });

    private bool IsInPlace(LooseFile file) =>
        file.Id == FolderId && RuleFile.IsNamedFor(file.File.Name, file.Root?.TextOf("version"));

    private RuleSet Whole()
    {
        var golden = files.Where(file => RuleFile.IsGoldenName(file.Name)).ToArray();
        if (Array.Find(golden, file => file.Name.Count('/') > 1) is { } deep)
        {
            throw Misplaced(
                deep.Path,
                "this golden file lies too deep to be run.",
                "give its rules folder as the path, or move it beside its rulebook.");
        }

        var inFolders = RulebookLibrary.FromFiles(files, fallback.Limits);
        var rulebooks = loose.Where(file => file.IsRulebook).ToArray();
        if (Array.Find(rulebooks, file => inFolders.Ids.Contains(file.Id)) is { } twin)
        {
            throw Misplaced(
                twin.File.Path,
                $"'{twin.Id}' also has a folder here, so there is no telling which is meant.",
                "keep one.");
        }

        return new(
            With(rulebooks, inFolders.WithFallback(fallback)),
            [.. inFolders.Ids.Union(rulebooks.Select(file => file.Id).OfType<string>())],
            [.. golden.Select(file => new GoldenSource(file, files))]);
    }

    private RuleSet RulebookFolder()
    {
        var id = FolderId;
        var home = FilesIn(FolderAbove(folder));
        var golden = home.Where(file => file.IsGolden)
            .ToLookup(file => file.Id == id, file => new GoldenSource(file, home));
        var library = RulebookLibrary.FromFiles(home, fallback.Limits).WithFallback(fallback);
        return new(library, [id], [.. golden[true]]) { OtherGolden = [.. golden[false]] };
    }

    private RuleSet OneFile(RuleFile file)
    {
        var peeked = Peek(file);
        if (!peeked.IsGolden && peeked.Root?["cases"] is null)
        {
            RulebookLibrary.FromFiles([], fallback.Limits).With(file.Read(fallback.Limits), out var definition);
            var golden = loose.Where(other => other.IsGolden && other.MayBe(definition.Id))
                .Select(other => new GoldenSource(other.File, files));
            return IsInPlace(peeked) ? RulebookFolder() : new(With([peeked], fallback), [definition.Id], [.. golden]);
        }

        var source = new GoldenSource(file, files);
        var cases = GoldenFile.Read(source, fallback.Limits);
        var set = OneGolden(file, source, cases.Id);
        return set.Library.Ids.Contains(cases.Id) ? set : throw new RulebookException(
            set.Errors().Select(unknown => cases.Rulebook.Span.Error(unknown.Code, unknown.Message, unknown.Mend)));
    }

    private RuleSet OneGolden(RuleFile file, GoldenSource source, string id)
    {
        if (IsRulebookFolder && RulebookFolder() is var own)
        {
            var neighbours = own.Golden.FirstOrDefault()?.Neighbours ?? own.Library.FilesOf(FolderId);
            return new(own.Library, [id], [new(file with { Name = $"{FolderId}/{file.Name}" }, neighbours)]);
        }

        var hasFolder = files.Any(other => other.Id == id && other.IsRulebook);
        var inFolders = RulebookLibrary.FromFiles(hasFolder ? files : [], fallback.Limits);
        var rulebooks = loose.Where(other => other.IsRulebook && other.MayBe(id));
        return new(With(rulebooks, inFolders.WithFallback(fallback)), [id], [source]);
    }

    // Files that stand alone hide the versions that the library has of their id, unless they only extend those.
    private RulebookLibrary With(IEnumerable<LooseFile> rulebooks, RulebookLibrary library)
    {
        foreach (var versions in rulebooks.GroupBy(file => file.Id))
        {
            var own = RulebookLibrary.FromFiles([], fallback.Limits);
            var seen = new Dictionary<string, string>();
            foreach (var file in versions.Select(version => version.File))
            {
                own = own.With(file.Read(fallback.Limits), out var definition);
                if (!seen.TryAdd(definition.Version, file.Path))
                {
                    throw Misplaced(
                        file.Path,
                        $"{seen[definition.Version]} is also {definition.Reference}.",
                        "give the one to test as the path.");
                }
            }

            library = own.WithFallback(library);
        }

        return library;
    }

    private LooseFile Peek(RuleFile file)
    {
        try
        {
            var text = file.Read(fallback.Limits);
            return new(file, text.Text, YamlReader.Read(text, fallback.Limits, []));
        }
        catch (RulebookException)
        {
            return new(file, Lossy(file), null);
        }
    }

    // Enough of a file that is too large, or in another encoding, to tell whether it was meant as a rulebook.
    private static string Lossy(RuleFile file) =>
        System.Text.Encoding.Latin1.GetString(new DataFile(file.Path, file.Open).Head(4096));

    /// <summary>A YAML file before it is known what it is. It has no root if it is broken.</summary>
    private sealed record LooseFile(RuleFile File, string Text, YamlNode? Root)
    {
        public bool IsGolden => RuleFile.IsGoldenName(File.Name);

        public bool IsRulebook => !IsGolden && (Root is null
            ? Text.Contains("effective_from", StringComparison.Ordinal)
            : (Root["effective_from"] ?? Root["steps"] ?? Root["extends"]) is not null);

        public string? Id => Root?.TextOf(IsGolden ? "rulebook" : "id")?.Split('@')[0];

        public bool MayBe(string id) => Id is null ? Text.Contains(id, StringComparison.Ordinal) : Id == id;
    }
}
