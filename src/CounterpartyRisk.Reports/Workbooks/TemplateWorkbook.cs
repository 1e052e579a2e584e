using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Workbooks.Worksheets;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks;

/// <summary>A value that is written into a template, and whether the reader is asked to fill in or check it.</summary>
internal readonly record struct TemplateCell(Value Value, bool IsMarked = false);

/// <summary>A workbook for a rulebook's inputs, with drop-downs and help, that reads back as an input file.</summary>
internal static class TemplateWorkbook
{
    private const int MaxChoicesInHelp = 8;

    private static readonly FormulaType Text = FormulaType.Of(ValueKind.Text);

    /// <summary>Writes a sheet for the single inputs, and an empty one for each table.</summary>
    public static void Write(Stream stream, Rulebook rulebook, CancellationToken cancellation)
    {
        var tables = rulebook.Tables.Select(table => Table(table, InputTemplate.SheetOf(table, rulebook.Tables), []));
        XlsxWriter.Write(stream, [Singles(rulebook), .. tables], cancellation);
    }

    /// <summary>Writes the sheet of one table, with some rows filled in. A row has a cell for each column.</summary>
    public static void WriteFilled(
        Stream stream, InputTable table, IReadOnlyList<TemplateCell[]> rows, CancellationToken cancellation) =>
        XlsxWriter.Write(stream, [Table(table, InputTemplate.SheetOf(table, []), rows)], cancellation);

    private static Worksheet Singles(Rulebook rulebook)
    {
        InputField[] fields = [WorkbookInputs.DateField, .. rulebook.Inputs];
        var tables = rulebook.Tables.Count == 0
            ? ""
            : " Each table has its sheet; leave it empty if there are none. A dark header marks a required column. "
                + "Select a header for help.";
        Row[] top =
        [
            Row.Of(new CellContent(rulebook.Title, CellStyle.Title)),
            SheetParts.Paragraph($"Inputs for {rulebook}. Fill in the values below.{tables}"),
            Row.Empty,
            SheetParts.Header(["Input", "Value", "Help"]),
        ];
        var rows = fields.Select(field => Row.Of(field.Name, Entry(field, default, CellStyle.Editable), HelpOf(field)));
        int[] widths = [Math.Clamp(fields.Max(field => field.Name.Length) + 5, 16, 60), 20, 100];
        return new Worksheet(InputTemplate.SinglesSheet, rulebook.Title, widths, top.Concat(rows))
        {
            Rules = fields.Select((field, index) => RuleOf(field, $"B{top.Length + index + 1}")),
        };
    }

    private static Worksheet Table(InputTable table, string name, IReadOnlyList<TemplateCell[]> rows)
    {
        var columns = table.Columns.Select((field, index) => (Field: field, Letter: Excel.Letter(index))).ToArray();
        var header = Row.Of(table.Columns.Select(field =>
            new CellContent(field.Name, field.IsRequired ? CellStyle.Header : CellStyle.LightHeader, field.Type)));
        var filled = rows.Select(row => Row.Of(table.Columns.Zip(row, Filled)));
        int[] widths =
            [.. table.Columns.Select((field, index) => WidthOf(field, rows.Select(row => row[index].Value)))];
        return new Worksheet(name, table.Title, widths, filled.Prepend(header).Select(row => row with { MaxLines = 1 }))
        {
            Frozen = (1, 0),
            ShowsGrid = true,
            ColumnTypes = [.. table.Columns.Select(field => field.Kind == ValueKind.Flag ? Text : field.Type)],
            Help = columns.Select(column => new CellHelp($"{column.Letter}1", column.Field.Name, HelpOf(column.Field))),
            Rules = columns.Select(column => RuleOf(column.Field, $"{column.Letter}2:{column.Letter}{Excel.MaxRows}")),
        };
    }

    private static CellContent Filled(InputField field, TemplateCell cell) =>
        Entry(field, cell.Value, cell.IsMarked ? CellStyle.Marked : CellStyle.Plain);

    // A flag is written as yes or no, which no language of Excel translates.
    private static CellContent Entry(InputField field, Value value, CellStyle style) => field.Kind == ValueKind.Flag
        ? new(value.IsBlank ? null : value.ToDisplayString(), style, Text)
        : new(value, style, field.Type);

    private static CellRule RuleOf(InputField field, string cells) =>
        new(cells, field, field.Kind == ValueKind.Flag ? ["yes", "no"] : field.Choices);

    private static int WidthOf(InputField field, IEnumerable<Value> values)
    {
        var least = field is { Kind: ValueKind.Text, Choices.Count: 0 } ? 26 : 16;
        return SheetParts.WidthFor([field.Name, .. field.Choices, .. values], least, 60);
    }

    private static string HelpOf(InputField field)
    {
        string?[] sentences =
        [
            field.Title == field.Name ? null : $"{field.Title.TrimEnd('.')}.",
            field.Description?.Trim(),
            $"Takes {(field.Choices.Count > MaxChoicesInHelp ? "a value from the list" : field.Need)}.",
            field.IsRequired ? "Required."
            : field.Default.IsBlank ? "May be left empty."
            : $"Empty means {field.Default.ToDisplayString()}.",
        ];
        return Phrases.Printable(string.Join(' ', sentences.OfType<string>()));
    }
}
