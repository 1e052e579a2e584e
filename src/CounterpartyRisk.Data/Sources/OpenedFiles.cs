using CounterpartyRisk.Data.Forms;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Opens the files of sources. A file that several of them read is checked and hashed once.</summary>
internal sealed class OpenedFiles(Limits limits, CancellationToken cancellation)
{
    private readonly Dictionary<Func<Stream>, Workbook> workbooks = [];
    private readonly Dictionary<Func<Stream>, Lazy<string?>> hashes = [];

    public Lazy<string?> HashOf(DataFile file) =>
        hashes.GetValueOrDefault(file.Open) ?? (hashes[file.Open] = new(() => file.Sha256(cancellation)));

    public Workbook WorkbookOf(DataFile file) =>
        workbooks.GetValueOrDefault(file.Open) ?? (workbooks[file.Open] = new(file, limits, cancellation));

    /// <summary>A function that opens a source's CSV file or sheet at its start, as often as it is called.</summary>
    /// <param name="source">The source.</param>
    /// <param name="table">The table that it gives; null for a single cell.</param>
    /// <param name="log">Is told of each other sheet, if the source names none.</param>
    /// <exception cref="RulebookException">The file is neither, or it is not clear which sheet is meant.</exception>
    public Func<Grid> Grids(Source source, InputTable? table, ReadingLog? log = null)
    {
        var open = PlainGrids(source, table, log);
        var findsByCode = table is { HasCodes: true } && source.HeaderRows.Length == 0 && !source.HeadersNamed.Any();
        return findsByCode && table is not null && FormLayout.Find(open, source.NamesOfOthers(table)) is { } layout
            ? () => new FormGrid(open(), layout)
            : open;
    }

    private Func<Grid> PlainGrids(Source source, InputTable? table, ReadingLog? log)
    {
        var file = source.File;
        switch (FileFormats.Of(file, FileFormat.Csv))
        {
            case FileFormat.Csv:
                var dialect = CsvDialect.Of(file, source.Options.Encoding, HeaderTest(source, table));
                return () => new CsvGrid(file, dialect, limits, cancellation);
            case FileFormat.Workbook:
                var workbook = WorkbookOf(file);
                var sheet = SheetChoice.Of(workbook, source, table, log);
                return () => workbook.Open(sheet);
            default:
                throw file.Refusal(
                    DataCodes.WrongFormat,
                    "a source reads a CSV file or a workbook, and this is neither.",
                    "give a list of rows in JSON or YAML by its name alone, with no 'sources'.");
        }
    }

    // The separator is the one that parts a line into the most headers. One of several rows is known by its ends.
    private static Func<string, bool> HeaderTest(Source source, InputTable? table)
    {
        var names = table is not null && source.MatchesOthers ? source.NamesOfOthers(table) : null;
        NamedHeader[] named = [.. source.HeadersNamed];
        var hasSeveralRows = source.HeaderRows.Length > 1;
        return cell => names?.IsHeader(cell) == true
            || Array.Exists(named, header => header.Is(cell) || (hasSeveralRows && IsEndOf(header, cell)));

        static bool IsEndOf(NamedHeader header, string cell) =>
            header.Text.StartsWith($"{cell} ", StringComparison.OrdinalIgnoreCase)
            || header.Text.EndsWith($" {cell}", StringComparison.OrdinalIgnoreCase);
    }
}
