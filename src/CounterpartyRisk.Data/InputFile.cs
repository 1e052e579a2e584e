using System.Collections.Concurrent;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Data.Xbrl;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Data;

/// <summary>All the inputs of a run in one file: YAML, JSON, a workbook with a sheet a table, or XBRL.</summary>
public sealed class InputFile
{
    private readonly Func<Rulebook, RunInputs> read;

    private InputFile(DateOnly? asOf, Func<Rulebook, RunInputs> read) => (AsOf, this.read) = (asOf, read);

    /// <summary>The reporting date, if the file gives one.</summary>
    public DateOnly? AsOf { get; }

    /// <summary>Whose figures these are, as far as the file says.</summary>
    internal About About { get; private init; } = About.Nobody;

    private Func<Rulebook, IReadOnlyList<(string Name, DataFile File)>> Named { get; init; } = _ => [];

    /// <summary>
    /// Opens a file. Tables that it names are looked for from its folder, and may be any file that can be read.
    /// </summary>
    /// <exception cref="RulebookException">The file cannot be read.</exception>
    public static InputFile Open(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Open(DataFile.At(path), name => DataFile.At(PathBeside(path, name)), options ?? ReadOptions.Default);
    }

    /// <summary>Opens a file that is not on a disk.</summary>
    /// <param name="content">The file's bytes. They are copied at once, so the stream may be closed.</param>
    /// <param name="name">Its name for messages, such as <c>close.yaml</c> or <c>inputs.xlsx</c>.</param>
    /// <param name="openNamed">
    /// Opens a file that this one names, or gives null if there is none or it may not be read. The name is as the file
    /// writes it, so check it before using it as a path. Each stream is read once and closed. Without this function,
    /// the file can name no others.
    /// </param>
    /// <param name="options">What the files' own evidence may not settle.</param>
    /// <exception cref="RulebookException">The file cannot be read.</exception>
    public static InputFile FromStream(
        Stream content, string name, Func<string, Stream?>? openNamed = null, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(name);
        var copies = new ConcurrentDictionary<string, Lazy<DataFile?>>();
        return Open(
            new(name, TemporaryBuffer.CopyOf(content)),
            named => copies.GetOrAdd(named, _ => new(() => Copy(named))).Value,
            options ?? ReadOptions.Default);

        DataFile? Copy(string named)
        {
            using var stream = openNamed?.Invoke(named);
            return stream is null ? null : new(named, TemporaryBuffer.CopyOf(stream));
        }
    }

    /// <summary>The inputs as a rulebook takes them. Each call gives new ones, which may be added to.</summary>
    /// <exception cref="RulebookException">The file does not fit the rulebook.</exception>
    public RunInputs For(Rulebook rulebook)
    {
        ArgumentNullException.ThrowIfNull(rulebook);
        return read(rulebook);
    }

    /// <summary>
    /// The files that it names for a rulebook, layouts included, each under its name as written but without a sheet.
    /// </summary>
    /// <exception cref="RulebookException">The file does not fit the rulebook.</exception>
    internal IReadOnlyList<(string Name, DataFile File)> FilesNamed(Rulebook rulebook) => Named(rulebook);

    /// <summary>A name from a file that is itself named, as seen from where that one is named.</summary>
    internal static string NameBeside(string outer, string name) =>
        Path.IsPathRooted(name) ? name : outer[..(outer.AsSpan().LastIndexOfAny('/', '\\') + 1)] + name;

    /// <summary>The path of a file that an input file names. One written on Windows works elsewhere too.</summary>
    internal static string PathBeside(string path, string name) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', Path.DirectorySeparatorChar));

    /// <summary>The sample inputs in a rulebook's folder, if it has any.</summary>
    internal static InputFile? ExampleOf(RulebookLibrary library, string id) =>
        GivenFile.ExampleOf(library, id) is var (file, beside)
            ? Open(file, beside, new() { Limits = library.Limits })
            : null;

    /// <summary>
    /// Opens a file. A table may be given as the name of another, if <paramref name="beside"/> finds it.
    /// </summary>
    internal static InputFile Open(DataFile file, Func<string, DataFile?> beside, ReadOptions options)
    {
        switch (FileFormats.Of(file, FileFormat.Yaml))
        {
            case FileFormat.Workbook:
                var workbook = new WorkbookInputs(file, options);
                return new(workbook.AsOf, workbook.For);
            case FileFormat.Xbrl:
                var instance = new InstanceInputs(file, options);
                return new(instance.AsOf, instance.For);
            case FileFormat.Csv:
                return new(null, rulebook => rulebook.Tables is [var only]
                    ? new RunInputs().SetTable(only.Name, TableFile.Open(file, options))
                    : throw file.Refusal(
                        DataCodes.WrongFormat,
                        "a CSV file holds one table, not all the inputs.",
                        "give it as that table."));
            case var format:
                return OfDocument(file, Document.Read(file, format, options.Limits), beside, options);
        }
    }

    /// <summary>
    /// The inputs that a block of YAML or JSON gives by name, as in a golden case or a request. Every key must be
    /// known.
    /// </summary>
    internal static InputFile FromYaml(
        YamlNode? values, YamlScalar? asOf, Func<string, DataFile?> beside, ReadOptions options)
    {
        var date = DocumentInputs.Date(asOf is null ? null : Document.Of(asOf));
        var document = values is null ? null : Document.Of(values);
        return new(date, new DocumentInputs(document, beside, options, refusesUnknownKeys: true).For);
    }

    private static InputFile OfDocument(
        DataFile file, Document root, Func<string, DataFile?> beside, ReadOptions options)
    {
        var about = About.Of(root);
        options = options with { ReportingCurrency = about.Currency };
        var (values, asOf) = DocumentInputs.Split(root);
        var inputs = new DocumentInputs(values, beside, options, refusesUnknownKeys: false)
        {
            Entry = file.Entry(options.Cancellation),
        };
        return new(DocumentInputs.Date(asOf), inputs.For) { About = about, Named = FilesOf };

        IReadOnlyList<(string, DataFile)> FilesOf(Rulebook rulebook)
        {
            var named = new OrderedDictionary<string, DataFile>();
            var given = new DocumentInputs(values, Note, options, refusesUnknownKeys: false).For(rulebook);
            foreach (var table in rulebook.Tables)
            {
                (given.Tables.GetValueOrDefault(table.Name) as TableDocument)?.Bind(table, new(), options.Limits);
            }

            return [.. named.Select(pair => (pair.Key, pair.Value))];

            DataFile? Note(string name) => beside(name) is { } found ? named[name] = found : null;
        }
    }
}
