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
        .Select(name => ColumnNames.Key(Name.Length == MaxNameLength && name.Length > MaxNameLength ? name[..MaxNameLength] : name))
        .Contains(ColumnNames.Key(Name), StringComparer.OrdinalIgnoreCase);
}

/// <summary>An xlsx, xlsb or xls file. It holds nothing open: each grid has a reader of its own.</summary>
internal sealed class Workbook
{
    // The reader asks for Windows-1252 by its number, whatever the workbook.
    static Workbook() => Encoding.RegisterProvider(CodePagesEncodingProvider.Instance);

    /// <exception cref="RulebookException">The file is encrypted, damaged or too large.</exception>
    public Workbook(DataFile file, Limits limits)
    {
        (File, Limits) = (file, limits);
        Guard(() => Container.Check(file, limits));
        using var reader = OpenReader();
        Guard(() =>
        {
            for (var index = 0; index < reader.ResultsCount; index++, reader.NextResult())
            {
                if (reader is { RowCount: > 0, FieldCount: > 0 })
                {
                    var name = reader.Name ?? throw new InvalidDataException("A sheet has no name.");
                    Sheets.Add(new(index, name, reader.VisibleState is not (null or "visible")));
                }
            }

            return true;
        });
    }

    public DataFile File { get; }

    public Limits Limits { get; }

    /// <summary>The sheets that are not empty.</summary>
    public List<Sheet> Sheets { get; } = [];

    public Grid Open(Sheet sheet, CancellationToken cancellation)
    {
        var audit = Guard(() => SheetAudit.Of(File, sheet.Name, cancellation));
        var reader = OpenReader();
        try
        {
            return Guard(() => new SheetGrid(this, sheet, reader, audit, cancellation));
        }
        catch (RulebookException)
        {
            reader.Dispose();
            throw;
        }
    }

    public Finding Unread(Sheet sheet) =>
        new(Severity.Warning, $"{File.Name}: the {(sheet.IsHidden ? "hidden " : "")}sheet '{sheet.Name}' was not read.");

    /// <summary>Runs a step of reading. On a damaged file the libraries throw whatever their parsing runs into.</summary>
    public T Guard<T>(Func<T> step)
    {
        try
        {
            return step();
        }
        catch (InvalidPasswordException)
        {
            throw File.Refusal(
                DataCodes.Encrypted, "the workbook is encrypted.", "open it, and save a copy without a password or protection label.");
        }
        catch (Exception e) when (e is not (RulebookException or OperationCanceledException))
        {
            throw File.Refusal(
                DataCodes.Damaged, "the workbook is damaged or cut off.", "copy or download it again, or open it and save it anew.");
        }
    }

    private IExcelDataReader OpenReader()
    {
        var stream = File.OpenOrRefuse();
        try
        {
            return Guard(() => ExcelReaderFactory.CreateReader(stream));
        }
        catch (RulebookException)
        {
            stream.Dispose();
            throw;
        }
    }
}
