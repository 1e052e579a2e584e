using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks.Cells;
using SpreadCheetah;
using SpreadCheetah.ConditionalFormatting;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>Writes pages as an .xlsx file.</summary>
internal sealed partial class XlsxWriter(Spreadsheet book, CancellationToken cancellation)
{
    private const int MaxTextLength = 32_767;
    private const double LineHeight = 15;

    private readonly CellStyles looks = new(book);
    private readonly List<(string Name, string Address)> names = [];

    public static void Write(Stream stream, IReadOnlyList<Page> pages, CancellationToken cancellation)
    {
        // In memory nothing ever waits, and a refusal half-way leaves the stream untouched.
        using var package = new MemoryStream();
        var names = WriteAsync(package, pages, cancellation).GetAwaiter().GetResult();
        PackageSettings.Add(package, pages, names);
        package.WriteTo(stream);
    }

    private static async Task<List<(string Name, string Address)>> WriteAsync(
        Stream package, IEnumerable<Page> pages, CancellationToken cancellation)
    {
        var options = new SpreadCheetahOptions
        {
            WriteCellReferenceAttributes = true,
            PreserveStringWhitespace = true,
            DocumentProperties = null,
        };
        using var book = await Spreadsheet.CreateNewAsync(package, options, cancellation).ConfigureAwait(false);
        var writer = new XlsxWriter(book, cancellation);
        foreach (var page in pages)
        {
            await writer.WriteAsync(page).ConfigureAwait(false);
        }

        await book.FinishAsync(cancellation).ConfigureAwait(false);
        return writer.names;
    }

    private static WorksheetOptions OptionsOf(Page page)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = page.Frozen.Rows > 0 ? page.Frozen.Rows : null,
            FrozenColumns = page.Frozen.Columns > 0 ? page.Frozen.Columns : null,
            ShowGridlines = page.ShowsGrid,
            TabColor = page.IsEditable ? CellStyles.EditableTab : null,
        };
        foreach (var (index, width) in page.Widths.Index())
        {
            options.Column(index + 1).Width = width;
        }

        return options;
    }

    private static DataCell DataOf(Value value) => value.Kind switch
    {
        ValueKind.Blank => default,
        ValueKind.Text => new(Escaped(value.AsText()[..Math.Min(value.AsText().Length, MaxTextLength)])),
        ValueKind.Flag => new(value.AsFlag()),
        ValueKind.Date => new(WorkbookLimits.SerialOf(value.AsDate())),
        _ => new((double)value.Code),
    };

    // The file format reads _x0041_ as the letter A, and has no other way to hold a control character.
    private static string Escaped(string text) => NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"_(?=x[0-9A-Fa-f]{4}_)|[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]")]
    private static partial Regex NeedsEscape();

    private async Task WriteAsync(Page page)
    {
        await book.StartWorksheetAsync(page.Name, OptionsOf(page), cancellation).ConfigureAwait(false);
        foreach (var row in page.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            await WriteAsync(row, page).ConfigureAwait(false);
        }

        names.AddRange(page.Ranges.Select(range => (range.Name, Excel.Prefix(page.Name) + range.Cells)));
        foreach (var (cells, formula) in page.Alerts)
        {
            book.AddConditionalFormatRule(
                cells, ConditionalFormatRule.MatchesFormula(new Formula(formula)).WithStyle(CellStyles.Alert));
        }

        foreach (var (cells, choices) in page.Lists)
        {
            var texts = choices.Select(choice => choice.ToString());
            if (choices is [{ Kind: ValueKind.Text }, ..]
                && DataValidation.TryCreateListValues(texts, true, out var list))
            {
                book.AddDataValidation(cells, list);
            }
        }
    }

    private ValueTask WriteAsync(Row row, Page page)
    {
        var number = book.NextRowNumber;
        names.AddRange(row.Boxes.Index().Where(box => box.Item.DefinedName is not null)
            .Select(box => (box.Item.DefinedName!, $"{Excel.Prefix(page.Name)}${Letter(box.Index)}${number}")));

        if (row.Spans)
        {
            book.MergeCells($"{Letter(row.Boxes.Count - 1)}{number}:{Letter(page.Widths.Count - 1)}{number}");
        }

        var options = row.MaxLines > 1 && LinesOf(row, page) is > 1 and var lines
            ? new RowOptions { Height = lines * LineHeight }
            : null;
        return book.AddRowAsync(row.Boxes.Select(box => CellOf(box, row)).ToArray(), options, cancellation);

        static string Letter(int index) => SpreadsheetUtility.GetColumnName(index + 1);
    }

    // Only text wraps: LibreOffice 7.4 can crash when it draws a wrapped number that has a conditional format.
    private static bool Wraps(CellContent box, Row row) =>
        box is { Value.Kind: ValueKind.Text, CellStyle: not CellStyle.Section }
            && row is { MaxLines: > 1 } and not { Boxes.Count: 1, Spans: false };

    // An estimate, since not every program fits a row to its text, and none does so for merged cells.
    private static int LinesOf(Row row, Page page) => row.Boxes.Select((box, column) =>
    {
        var width = row.Spans && column == row.Boxes.Count - 1 ? page.Widths.Skip(column).Sum() : page.Widths[column];
        var fitting = (width - 2) * box.CellStyle switch { CellStyle.Faint => 1.15, CellStyle.Header => 0.9, _ => 1 };
        return Wraps(box, row) ? Math.Min((int)Math.Ceiling(box.Value.AsText().Length / fitting), row.MaxLines) : 1;
    }).DefaultIfEmpty().Max();

    private Cell CellOf(CellContent box, Row row)
    {
        var style = looks.Of(box, Wraps(box, row));
        return box.Formula is null
            ? new Cell(DataOf(box.Value), style)
            : new Cell(
                new Formula(Escaped(box.Formula)), box.Value.IsBlank ? new DataCell("") : DataOf(box.Value), style);
    }
}
