using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using SpreadCheetah;
using SpreadCheetah.ConditionalFormatting;
using SpreadCheetah.Worksheets;

namespace CounterpartyRisk.Reports.Workbooks.Xlsx;

/// <summary>Writes worksheets as an .xlsx file. Every workbook of the product is written here.</summary>
internal sealed partial class XlsxWriter(Spreadsheet book, CancellationToken cancellation)
{
    private const int MaxTextLength = 32_767;
    private const double LineHeight = 15;
    private const double TitleHeight = 24;

    private readonly CellStyles styles = new(book);
    private readonly Validations validations = new();
    private readonly List<(string Name, string Address)> names = [];

    public static void Write(Stream stream, IReadOnlyList<Worksheet> sheets, CancellationToken cancellation)
    {
        // In memory nothing ever waits, and a failure half-way leaves the stream untouched.
        using var package = new MemoryStream();
        var names = WriteAsync(package, sheets, cancellation).GetAwaiter().GetResult();
        PackageSettings.Add(package, sheets, names);
        package.WriteTo(stream);
    }

    private static async Task<List<(string Name, string Address)>> WriteAsync(
        Stream package, IEnumerable<Worksheet> sheets, CancellationToken cancellation)
    {
        var options = new SpreadCheetahOptions
        {
            WriteCellReferenceAttributes = true,
            PreserveStringWhitespace = true,
            DocumentProperties = null,
        };
        using var book = await Spreadsheet.CreateNewAsync(package, options, cancellation).ConfigureAwait(false);
        var writer = new XlsxWriter(book, cancellation);
        foreach (var sheet in sheets)
        {
            await writer.WriteAsync(sheet).ConfigureAwait(false);
        }

        if (writer.validations.ListsSheet() is { } lists)
        {
            await writer.WriteAsync(lists).ConfigureAwait(false);
        }

        await book.FinishAsync(cancellation).ConfigureAwait(false);
        return writer.names;
    }

    private static WorksheetOptions OptionsOf(Worksheet sheet)
    {
        var options = new WorksheetOptions
        {
            FrozenRows = sheet.Frozen.Rows > 0 ? sheet.Frozen.Rows : null,
            FrozenColumns = sheet.Frozen.Columns > 0 ? sheet.Frozen.Columns : null,
            ShowGridlines = sheet.ShowsGrid,
            TabColor = CellStyles.ColourOf(sheet.Tab),
            Visibility = sheet.Tab == Tab.Hidden ? WorksheetVisibility.Hidden : WorksheetVisibility.Visible,
        };
        foreach (var (index, width) in sheet.Widths.Index())
        {
            options.Column(index + 1).Width = width;
        }

        foreach (var (index, type) in sheet.ColumnTypes.Index())
        {
            options.Column(index + 1).DefaultStyle = CellStyles.StyleOf(new(default, Type: type), wraps: false);
        }

        foreach (var index in sheet.FoldedColumns)
        {
            options.Column(index + 1).OutlineLevel = 1;
            options.Column(index + 1).Hidden = true;
            options.Column(index + 2).Collapsed = !sheet.FoldedColumns.Contains(index + 1);
        }

        return options;
    }

    private static DataCell DataOf(Value value) => value.Kind switch
    {
        ValueKind.Blank => default,
        ValueKind.Text => new(Escaped(Excel.Start(value.AsText(), MaxTextLength))),
        ValueKind.Flag => new(value.AsFlag()),
        ValueKind.Date when value.AsDate() < Excel.FirstDate => new(value.ToString()),
        ValueKind.Date => new(Excel.SerialOf(value.AsDate())),
        _ => new((double)value.Code),
    };

    // The file format reads _x0041_ as the letter A, and has no other way to hold a control character.
    private static string Escaped(string text) => NeedsEscape().Replace(text, match => $"_x{(int)match.Value[0]:X4}_");

    [GeneratedRegex(@"_(?=[xX][0-9A-Fa-f]{4}_)|[\x00-\x08\x0B-\x1F\uFFFE\uFFFF]")]
    private static partial Regex NeedsEscape();

    // Only text wraps: LibreOffice 7.4 can crash when it draws a wrapped number that has a conditional format.
    private static bool Wraps(CellContent cell, Row row) =>
        cell is { Value.Kind: ValueKind.Text, Style: not CellStyle.Section }
        && row is { MaxLines: > 1 } and not { Cells.Count: 1, Spans: false };

    // An estimate, since not every program fits a row to its text, and none does so for merged cells.
    private static int LinesOf(Row row, Worksheet sheet)
    {
        var lines = 1;
        var shown = row.Cells.Index().Where(entry => !sheet.FoldedColumns.Contains(entry.Index));
        foreach (var (column, cell) in shown.Where(entry => Wraps(entry.Item, row)))
        {
            var spans = row.Spans && column == row.Cells.Count - 1;
            var width = spans ? sheet.Widths.Skip(column).Sum() : sheet.Widths[column];
            var density = cell.Style switch { CellStyle.Faint => 1.15, CellStyle.Plain => 1, _ => 0.9 };
            lines = Math.Max(lines, (int)Math.Ceiling(cell.Value.AsText().Length / ((width - 2) * density)));
        }

        return Math.Min(lines, row.MaxLines);
    }

    private async Task WriteAsync(Worksheet sheet)
    {
        await book.StartWorksheetAsync(sheet.Name, OptionsOf(sheet), cancellation).ConfigureAwait(false);
        foreach (var row in sheet.Rows)
        {
            cancellation.ThrowIfCancellationRequested();
            await WriteAsync(row, sheet).ConfigureAwait(false);
        }

        names.AddRange(sheet.Ranges.Select(range => (range.Name, Excel.Prefix(sheet.Name) + range.Cells)));
        foreach (var (cells, formula) in sheet.Alerts)
        {
            var rule = ConditionalFormatRule.MatchesFormula(new Formula(formula)).WithStyle(CellStyles.Alert);
            book.AddConditionalFormatRule(cells, rule);
        }

        foreach (var help in sheet.Help)
        {
            book.AddDataValidation(help.Cell, Validations.Of(help));
        }

        foreach (var rule in sheet.Rules)
        {
            book.AddDataValidation(rule.Cells, validations.Of(rule));
        }
    }

    private ValueTask WriteAsync(Row row, Worksheet sheet)
    {
        var number = book.NextRowNumber;
        var cells = new Cell[row.Cells.Count];
        foreach (var (index, cell) in row.Cells.Index())
        {
            cells[index] = CellOf(cell, row);
            if (cell.DefinedName is { } name)
            {
                names.Add((name, $"{Excel.Prefix(sheet.Name)}${Excel.Letter(index)}${number}"));
            }
        }

        if (row.Spans && cells.Length < sheet.Widths.Count)
        {
            var (first, last) = (Excel.Letter(cells.Length - 1), Excel.Letter(sheet.Widths.Count - 1));
            book.MergeCells($"{first}{number}:{last}{number}");
        }

        var lines = row.MaxLines > 1 ? LinesOf(row, sheet) : 1;
        double? height = row.Cells is [{ Style: CellStyle.Title }] ? TitleHeight
            : lines > 1 ? lines * LineHeight
            : null;
        return book.AddRowAsync(cells, height is null ? null : new RowOptions { Height = height }, cancellation);
    }

    private Cell CellOf(CellContent cell, Row row)
    {
        var style = styles.Of(cell, Wraps(cell, row));
        if (cell.Formula is null)
        {
            return new Cell(DataOf(cell.Value), style);
        }

        return new Cell(new Formula(Escaped(cell.Formula)), cell.Value.IsBlank ? new("") : DataOf(cell.Value), style);
    }
}
