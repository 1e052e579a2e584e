using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Data;

/// <summary>All the inputs of a run in one file: YAML, JSON, or a workbook with a sheet for each table.</summary>
public sealed class InputFile
{
    private readonly Func<Rulebook, RunInputs> read;

    private InputFile(DateOnly? asOf, Func<Rulebook, RunInputs> read) => (AsOf, this.read) = (asOf, read);

    /// <summary>The reporting date, if the file gives one.</summary>
    public DateOnly? AsOf { get; }

    /// <summary>
    /// Opens a file. Tables that it names are looked for from its folder, and may be any file that can be read.
    /// </summary>
    /// <exception cref="RulebookException">The file cannot be read.</exception>
    public static InputFile Open(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return Open(DataFile.At(path), name => DataFile.At(PathBeside(path, name)), options ?? ReadOptions.Default);
    }

    /// <summary>The inputs as a rulebook takes them. Each call gives new ones, which may be added to.</summary>
    /// <exception cref="RulebookException">The file does not fit the rulebook.</exception>
    public RunInputs For(Rulebook rulebook)
    {
        ArgumentNullException.ThrowIfNull(rulebook);
        return read(rulebook);
    }

    /// <summary>The path of a file that an input file names. One written on Windows works elsewhere too.</summary>
    internal static string PathBeside(string path, string name) =>
        Path.Combine(Path.GetDirectoryName(path) ?? "", name.Replace('\\', Path.DirectorySeparatorChar));

    /// <summary>The sample inputs in a rulebook's folder, if it has any.</summary>
    internal static InputFile? ExampleOf(RulebookLibrary library, string id)
    {
        return Find("inputs.yaml") is { } file ? Open(file, Find, new() { Limits = library.Limits }) : null;

        DataFile? Find(string name) =>
            library.FilesOf(id).FirstOrDefault(file => file.Name == $"{id}/example/{name}") is { } found
                ? new(found.Path, found.Open)
                : null;
    }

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
            case FileFormat.Csv:
                return new(null, rulebook => rulebook.Tables is [var only]
                    ? new RunInputs().SetTable(only.Name, TableFile.Open(file, options))
                    : throw file.Refusal(
                        DataCodes.WrongFormat,
                        "a CSV file holds one table, not all the inputs.",
                        "give it with --table or --each."));
            case var format:
                var (values, asOf) = DocumentInputs.Split(Document.Read(file, format, options.Limits));
                return new(
                    DocumentInputs.Date(asOf),
                    new DocumentInputs(values, beside, options, refusesUnknownKeys: false).For);
        }
    }

    /// <summary>
    /// The inputs that a block of YAML or JSON gives by name, as in a golden case or a request. Every key must be
    /// known.
    /// </summary>
    internal static InputFile FromYaml(
        YamlNode? values, YamlScalar? asOf, Func<string, DataFile?> beside, ReadOptions options) => new(
        DocumentInputs.Date(asOf is null ? null : Document.Of(asOf)),
        new DocumentInputs(values is null ? null : Document.Of(values), beside, options, refusesUnknownKeys: true).For);
}
