using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Web.Loading;

/// <summary>Files that were chosen together, and what each is for.</summary>
/// <param name="Set">The files. They can name each other, and no other file.</param>
/// <param name="Main">The input file, workbook or filing; null if there are only tables.</param>
/// <param name="Tables">The files that give one table each, by that table.</param>
/// <param name="Options">How the files are read.</param>
internal sealed record UploadedFiles(
    FileSet Set, DataFile? Main, IReadOnlyDictionary<string, DataFile> Tables, ReadOptions Options)
{
    /// <exception cref="RulebookException">The main file cannot be read.</exception>
    public InputFile? Opened => field ??= Main is null ? null : InputFile.Open(Main, Set.Find, Options);

    /// <summary>
    /// Files that give all the inputs: an input file with the files that it names, or a workbook or filing with further
    /// tables in files that are named after them.
    /// </summary>
    /// <exception cref="RulebookException">It is not clear what each file is for.</exception>
    public static UploadedFiles OfInputs(IReadOnlyList<DataFile> files, Rulebook rulebook, ReadOptions options)
    {
        string[] keys =
        [
            DocumentInputs.InputsKey,
            .. rulebook.Inputs.Select(input => input.Name),
            .. rulebook.Tables.Select(table => table.Name),
        ];
        var documents = files is [_] ? [.. files] : files.Where(file => HasAny(keys, file, options)).ToArray();
        var byTable = files.ToLookup(file => documents is [] ? TableOf(file, rulebook) : null);
        var mains = documents is [] ? [.. byTable[null]] : documents;
        var tables = byTable.Where(same => same.Key is not null).ToArray();
        if (mains.Length > 1 || tables.Any(same => same.Count() > 1))
        {
            throw FileSet.Unclear(
                mains.Length > 1 ? mains : files,
                "open one input file with the files that it names, or load each file on its table.");
        }

        return new(new(files), mains.SingleOrDefault(), tables.ToDictionary(same => same.Key!, Enumerable.Single), options);
    }

    /// <summary>
    /// Files that give one table: a file alone, a source with the files that it names, or a layout with the files that
    /// it reads.
    /// </summary>
    /// <exception cref="RulebookException">It is not clear what each file is for.</exception>
    public static UploadedFiles OfTable(IReadOnlyList<DataFile> files, string table, ReadOptions options)
    {
        string[] keys = [SourceBinder.SourcesKey, DocumentInputs.InputsKey, table];
        var sources = files is [_] ? [.. files] : files.Where(file => HasAny(keys, file, options)).ToArray();
        var main = (sources, files.Where(IsDocument).ToArray()) switch
        {
            ([var source], _) => source,
            ([], [var layout]) => SourcesOf(table, files.Except([layout]), layout),
            _ => throw FileSet.Unclear(files, "load one file, files with their layout, or a source with its files."),
        };
        return new(new([.. files.Union([main])]), null, new Dictionary<string, DataFile> { [table] = main }, options);
    }

    public static DataFile TextFile(string name, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return new(name, () => new MemoryStream(bytes, writable: false));
    }

    /// <exception cref="RulebookException">The files do not fit the rulebook.</exception>
    public RunInputs For(Rulebook rulebook)
    {
        var inputs = Opened?.For(rulebook) ?? new RunInputs();
        foreach (var (table, file) in Tables)
        {
            inputs.SetTable(table, TableFile.Open(file, Options, Set.Find));
        }

        return inputs;
    }

    /// <summary>A warning of the files that nothing has named. Ask for it after the tables have been read.</summary>
    public IEnumerable<Finding> Unread()
    {
        var unread = Set.Unnamed.Except([Main, .. Tables.Values]).OfType<DataFile>().ToArray();
        var message = $"No other file names {FileSet.Names(unread)}, so nothing was read from there.";
        return unread is [] ? [] : [new(Severity.Warning, message) { Code = WebCodes.BadUpload }];
    }

    private static bool IsDocument(DataFile file) => file.Extension is ".YAML" or ".YML" or ".JSON";

    // A layout and a list of rows are YAML or JSON too, so it takes a look at the keys to tell an input file.
    private static bool HasAny(string[] keys, DataFile file, ReadOptions options) =>
        IsDocument(file)
        && Document.Read(file, FileFormats.Of(file, FileFormat.Yaml), options.Limits).Members is { } members
        && members.Any(member => keys.Contains(member.Name));

    private static string? TableOf(DataFile file, Rulebook rulebook)
    {
        var stem = TextKey.Loose(Path.GetFileNameWithoutExtension(file.Name));
        return rulebook.Tables.FirstOrDefault(table => table.Aliases.Add(table.Name).Any(IsStem))?.Name;

        bool IsStem(string name) => TextKey.Loose(name).Equals(stem, StringComparison.OrdinalIgnoreCase);
    }

    private static DataFile SourcesOf(string table, IEnumerable<DataFile> files, DataFile layout)
    {
        var sources = files.Select(
            file => $"  - {{ file: {SourceText.Scalar(file.Name)}, layout: {SourceText.Scalar(layout.Name)} }}\n");
        return TextFile($"{table}.sources.yaml", $"{SourceBinder.SourcesKey}:\n{string.Concat(sources)}");
    }
}
