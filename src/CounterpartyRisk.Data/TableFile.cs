using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>Tables from files.</summary>
public static class TableFile
{
    /// <summary>
    /// The rows of a CSV file, a workbook, or a JSON or YAML list. The file is opened by each run that reads it, and
    /// that run reports what is wrong with it.
    /// </summary>
    /// <param name="path">The file. A workbook's path may be followed by <c>#Sheet</c>.</param>
    /// <param name="options">What the file's own evidence may not settle.</param>
    public static TableSource Open(string path, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        var file = DataFile.Find(path, name => DataFile.At(name)) ?? DataFile.At(path);
        return Open(file, options ?? ReadOptions.Default, name => DataFile.At(InputFile.PathBeside(path, name)));
    }

    /// <summary>The rows of a CSV file, a workbook, or a JSON or YAML list that is not on a disk.</summary>
    /// <param name="content">
    /// The file's bytes. They are copied at once, so the stream may be closed and the rows may serve many runs.
    /// </param>
    /// <param name="name">Its name for messages, such as <c>ledger.csv</c> or <c>book.xlsx#Sheet</c>.</param>
    /// <param name="options">What the file's own evidence may not settle.</param>
    public static TableSource FromStream(Stream content, string name, ReadOptions? options = null)
    {
        ArgumentNullException.ThrowIfNull(content);
        ArgumentNullException.ThrowIfNull(name);
        var open = TemporaryBuffer.CopyOf(content);
        return Open(DataFile.Find(name, own => new(own, open)) ?? new(name, open), options ?? ReadOptions.Default);
    }

    /// <summary>
    /// A table from a file. If that is YAML or JSON that gives the table by sources, <paramref name="beside"/> finds
    /// the files that it names.
    /// </summary>
    internal static TableSource Open(DataFile file, ReadOptions options, Func<string, DataFile?>? beside = null) =>
        file.Extension is ".YAML" or ".YML" or ".JSON"
            ? new Documents.TableDocument(file, options, beside ?? (_ => null))
            : new SourceTable(new Source(file, options));
}
