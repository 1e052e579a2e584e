using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Web.Loading;

/// <summary>Files that were chosen together, and what each is for.</summary>
/// <param name="Set">The files. They can name each other, and no other file.</param>
/// <param name="Request">The input file, if there is one, and the files that give one table each.</param>
internal sealed record UploadedFiles(FileSet Set, RunRequest Request)
{
    /// <summary>A layout that came with no source, which could have replaced its keys.</summary>
    private DataFile? Layout { get; init; }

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

        return Of(files, mains.SingleOrDefault(), tables.Select(same => (same.Key!, same.Single())), options);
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
        var (main, layout) = (sources, files.Where(IsDocument).ToArray()) switch
        {
            ([var source], _) => (source, (DataFile?)null),
            ([], [var only]) => (SourcesOf(table, files.Except([only]), only), only),
            _ => throw FileSet.Unclear(files, "load one file, files with their layout, or a source with its files."),
        };
        return Of([.. files.Union([main])], null, [(table, main)], options) with { Layout = layout };
    }

    public static DataFile TextFile(string name, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        return new(name, () => new MemoryStream(bytes, writable: false));
    }

    /// <summary>What is doubtful about the files as a set. Ask for it after the tables have been read.</summary>
    public IEnumerable<Finding> Warnings()
    {
        var given = Request.Tables.Values.Append(Request.Input).OfType<GivenFile>().Select(file => file.File);
        if (Set.Unnamed.Except(given).ToArray() is [_, ..] unread)
        {
            var message = $"No other file names {FileSet.Names(unread)}, so nothing was read from there.";
            yield return new(Severity.Warning, message) { Code = WebCodes.BadUpload };
        }

        if (Layout is not null && HasAny(["currency"], Layout, Request.Reading))
        {
            var message = $"{Layout.Name} holds exchange rates. Check that they are those of this reporting date.";
            yield return new(Severity.Warning, message) { Code = WebCodes.LayoutRates };
        }
    }

    private static UploadedFiles Of(
        IReadOnlyList<DataFile> files,
        DataFile? main,
        IEnumerable<(string Name, DataFile File)> tables,
        ReadOptions options)
    {
        var set = new FileSet(files);
        return new(set, new()
        {
            Input = main is null ? null : new(main, set.Find),
            Tables = tables.ToDictionary(table => table.Name, table => new GivenFile(table.File, set.Find)),
            Reading = options,
        });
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
