using System.Text;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using ExcelDataReader;
using ExcelDataReader.Exceptions;

namespace CounterpartyRisk.Data.Workbooks;

internal sealed record Sheet(int Index, string Name, bool IsHidden)
{
    /// <summary>The most characters that a spreadsheet allows in a sheet's name.</summary>
    public const int MaxNameLength = 31;

    public static IEnumerable<string> NamesOf(InputTable table) => [table.Name, table.Title, .. table.Aliases];

    public bool IsNamed(params IEnumerable<string> names) => names
        .Select(name => ColumnNames.Key(CutLikeOwn(name)))
        .Contains(ColumnNames.Key(Name), StringComparer.OrdinalIgnoreCase);

    // A name of the greatest length may be the start of a longer one.
    private string CutLikeOwn(string name) =>
        Name.Length == MaxNameLength && name.Length > MaxNameLength ? name[..MaxNameLength] : name;
}

/// <summary>An xlsx, xlsb or xls file. It holds nothing open: each grid has a reader of its own.</summary>
internal sealed class Workbook
{
    // The reader asks for Windows-1252 by its number, whatever the workbook.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <exception cref="RulebookException">The file is encrypted, damaged or too large.</exception>
    public Workbook(DataFile file, Limits limits, CancellationToken cancellation)
    {
        (File, Limits, Cancellation) = (file, limits, cancellation);
        Guard(() => WorkbookPackage.Check(file, limits));
        using var listed = WithReader(reader =>
        {
            for (var index = 0; index < reader.ResultsCount; index++, reader.NextResult())
            {
                if (reader is { RowCount: > 0, FieldCount: > 0 })
                {
                    var name = reader.Name ?? throw new InvalidDataException("A sheet has no name.");
                    Sheets.Add(new(index, name, reader.VisibleState is not (null or "visible")));
                }
            }

            return reader;
        });
    }

    public DataFile File { get; }

    public Limits Limits { get; }

    public CancellationToken Cancellation { get; }

    /// <summary>The sheets that are not empty.</summary>
    public List<Sheet> Sheets { get; } = [];

    public Grid Open(Sheet sheet) =>
        WithReader(reader => new SheetGrid(this, sheet, reader, FormulaCellScanner.Of(File, sheet.Name, Cancellation)));

    /// <summary>A sheet as messages and the reading statement name it.</summary>
    public string NameOf(Sheet sheet) => $"{File.Name}#{sheet.Name}";

    public Finding Unread(Sheet sheet)
    {
        var kind = sheet.IsHidden ? "hidden sheet" : "sheet";
        return new(Severity.Warning, $"{File.Name}: the {kind} '{sheet.Name}' was not read.");
    }

    /// <summary>
    /// Runs a step of reading. On a damaged file the libraries throw whatever their parsing runs into.
    /// </summary>
    public T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException)
        {
            throw File.Refusal(
                DataCodes.Encrypted,
                "the workbook is encrypted.",
                "open it, and save a copy without a password or protection label.");
        }
        catch (Exception e) when (e is not (RulebookException or OperationCanceledException))
        {
            Cancellation.ThrowIfCancellationRequested();
            throw File.Refusal(
                DataCodes.Damaged,
                "the workbook is damaged or cut off.",
                "copy or download it again, or open it and save it anew.");
        }
    }

    // The reader goes through a whole sheet when it comes to it, and can be stopped only by closing its file.
    private T WithReader<T>(Func<IExcelDataReader, T> keep)
    {
        var stream = File.OpenOrRefuse();
        using var stop = Cancellation.Register(stream.Dispose);
        try
        {
            return Guard(() => keep(ExcelReaderFactory.CreateReader(stream)));
        }
        catch
        {
            stream.Dispose();
            throw;
        }
    }
}
