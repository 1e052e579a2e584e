using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Workbooks;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using SpreadCheetah;
using SpreadCheetah.Styling;
using SpreadCheetah.Validations;
using SpreadCheetah.Worksheets;
using Color = System.Drawing.Color;

namespace CounterpartyRisk.Data;

/// <summary>
/// Writes an empty workbook for a rulebook's inputs, with drop-downs and help, that reads back in as an input file.
/// </summary>
internal sealed class InputTemplate
{
    public const string SinglesSheet = "Single inputs";

    /// <summary>The hidden sheet that feeds the drop-downs. No table can have this name.</summary>
    public const string ListsSheet = "(lists)";

    private const int LastRow =
        1 << 20, MaxHelpTitle = 32, MaxHelp = 255, HelpWidth = 100, LineHeight = 16, MaxHeight = 400;

    private readonly Spreadsheet book;
    private readonly List<Value[]> lists = [];

    private InputTemplate(Spreadsheet book) => this.book = book;

    public static void Write(Rulebook rulebook, Stream stream)
    {
        // The library is asynchronous throughout, but never waits when it writes to memory.
        using var memory = new MemoryStream();
        WriteAsync(rulebook, memory).GetAwaiter().GetResult();
        memory.WriteTo(stream);
    }

    private static async Task WriteAsync(Rulebook rulebook, Stream stream)
    {
        using var book = await Spreadsheet.CreateNewAsync(stream, new() { DocumentProperties = null });
        var template = new InputTemplate(book);
        await template.WriteSingles(rulebook);
        foreach (var table in rulebook.Tables)
        {
            await template.WriteTable(table);
        }

        await template.WriteLists();
        await book.FinishAsync();
    }

    private static string Help(InputField field) => Phrases.Printable(string.Join(' ', new[]
    {
        field.Title == field.Name ? null : $"{field.Title.TrimEnd('.')}.",
        field.Description?.Trim(),
        $"Takes {(field.Choices.Count > 8 ? "a value from the list" : field.Need)}.",
        field.IsRequired ? "Required."
            : field.Default.IsBlank ? "May be left empty."
            : $"Empty means {field.Default.ToDisplayString()}.",
    }.OfType<string>()));

    private static string Cut(string text, int length) => text.Length <= length ? text : $"{text[..(length - 1)]}…";

    // Text cells are formatted as text, so that a spreadsheet keeps leading zeros and makes no date of "1-2".
    private static Style EntryStyle(InputField field) => new()
    {
        Format = NumberFormat.Custom(field.Kind switch
        {
            ValueKind.Money => "#,##0.00",
            ValueKind.Rate => "0.00##%",
            ValueKind.Date => "yyyy-mm-dd",
            ValueKind.Text => "@",
            _ => "General",
        }),
    };

    private StyleId HeaderStyle(bool isRequired, bool isRight = false) => book.AddStyle(new Style
    {
        Font = { Bold = true, Color = isRequired ? Color.White : Color.Black },
        Fill = { Color = isRequired ? Color.FromArgb(0x1F, 0x3A, 0x5F) : Color.FromArgb(0xDC, 0xE4, 0xEE) },
        Alignment =
        {
            Horizontal = isRight ? HorizontalAlignment.Right : HorizontalAlignment.Left,
            Indent = isRight ? 1 : 0,
        },
    });

    private async Task WriteSingles(Rulebook rulebook)
    {
        var date = WorkbookInputs.DateField;
        var options = new WorksheetOptions();
        options.Column(1).Width = rulebook.Inputs.Append(date).Max(field => Math.Clamp(field.Name.Length + 4, 16, 60));
        (options.Column(2).Width, options.Column(3).Width) = (20, HelpWidth);
        await book.StartWorksheetAsync(SinglesSheet, options);
        var title = new Cell(
            Phrases.Printable(rulebook.Title), book.AddStyle(new Style { Font = { Bold = true, Size = 14 } }));
        var tables = ", and each table on its sheet. A dark header marks a required column; select a header for help";
        await book.AddRowAsync([title], new RowOptions { Height = 24 });
        await book.AddRowAsync(
            [new Cell(
                $"Inputs for {rulebook}. Fill in the values below{(rulebook.Tables.Count == 0 ? "" : tables)}.")]);
        await book.AddRowAsync(Array.Empty<Cell>());
        await book.AddHeaderRowAsync(["Input", "Value", "Help"], HeaderStyle(isRequired: true));
        var label = book.AddStyle(new Style { Alignment = { Vertical = VerticalAlignment.Top, WrapText = true } });
        foreach (var field in rulebook.Inputs.Prepend(date))
        {
            var entry = EntryStyle(field);
            (entry.Fill.Color, entry.Alignment.Vertical) = (Color.FromArgb(0xFF, 0xF9, 0xE5), VerticalAlignment.Top);
            entry.Border.Bottom = new() { BorderStyle = BorderStyle.Thin, Color = Color.LightGray };
            var style = book.AddStyle(entry);
            book.AddDataValidation($"B{book.NextRowNumber}", Validation(field));
            var height = new RowOptions
            {
                Height = Math.Min(LineHeight * (1 + (Help(field).Length / HelpWidth)), MaxHeight),
            };
            await book.AddRowAsync(
                [new Cell(field.Name, label), new Cell((int?)null, style), new Cell(Help(field), label)], height);
        }
    }

    private async Task WriteTable(InputTable table)
    {
        var options = new WorksheetOptions { FrozenRows = 1 };
        foreach (var (index, field) in table.Columns.Index())
        {
            var widest = field.Choices.Select(choice => choice.ToString().Length).Append(field.Name.Length).Max();
            options.Column(index + 1).Width = Math.Clamp(
                widest + 4, field is { Kind: ValueKind.Text, Choices.Count: 0 } ? 26 : 16, 60);
            options.Column(index + 1).DefaultStyle = EntryStyle(field);
        }

        await book.StartWorksheetAsync(table.Name[..Math.Min(table.Name.Length, Sheet.MaxNameLength)], options);
        await book.AddRowAsync(
            [.. table.Columns.Select(
                field => new Cell(field.Name, HeaderStyle(field.IsRequired, field.Type.IsNumeric)))]);
        foreach (var (index, field) in table.Columns.Index())
        {
            var (letters, help) = (Grid.Letters(index), DataValidation.TextLengthGreaterThan(0));
            (help.InputTitle, help.InputMessage) = (Cut(field.Name, MaxHelpTitle), Cut(Help(field), MaxHelp));
            book.AddDataValidation($"{letters}1", help);
            book.AddDataValidation($"{letters}2:{letters}{LastRow}", Validation(field));
        }
    }

    private DataValidation Validation(InputField field)
    {
        var (min, max) =
            (field.Min.IsBlank ? -1e28 : (double)field.Min.Code, field.Max.IsBlank ? 1e28 : (double)field.Max.Code);
        var validation = field switch
        {
            { Kind: ValueKind.Flag } => List(["yes", "no"]),
            { Choices.Count: > 0 } => List([.. field.Choices]),
            { Kind: ValueKind.Date } => DataValidation.DateTimeGreaterThan(new DateTime(1900, 3, 1)),
            { Kind: ValueKind.Text } => DataValidation.TextLengthGreaterThanOrEqualTo(0),
            _ => DataValidation.DecimalBetween(min, max),
        };

        // Only a warning, since the reader knows more spellings than a spreadsheet can be told of, and has the last
        // word.
        (validation.ErrorType, validation.ErrorMessage) =
            (ValidationErrorType.Warning, Cut(Phrases.Printable($"This takes {field.Need}."), MaxHelp));
        return validation;
    }

    private DataValidation List(Value[] choices)
    {
        if (!lists.Exists(list => list.SequenceEqual(choices)))
        {
            lists.Add(choices);
        }

        var letters = Grid.Letters(lists.FindIndex(list => list.SequenceEqual(choices)));
        return DataValidation.ListValuesFromCells(ListsSheet, $"${letters}$1:${letters}${choices.Length}");
    }

    private async Task WriteLists()
    {
        await book.StartWorksheetAsync(ListsSheet, new() { Visibility = WorksheetVisibility.Hidden });
        for (var row = 0; lists.Exists(list => row < list.Length); row++)
        {
            await book.AddRowAsync([.. lists.Select(list => list.ElementAtOrDefault(row))
                .Select(choice => choice.IsNumeric
                    ? new DataCell(choice.Code)
                    : new DataCell(Phrases.Printable(choice.ToString())))]);
        }
    }
}
