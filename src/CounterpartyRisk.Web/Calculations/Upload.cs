using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>What a file or a paste puts into a page.</summary>
/// <param name="Inputs">The values and rows, with what reading them had to say.</param>
/// <param name="Columns">
/// For a paste with no headings: the columns that its rows fill, from the cell at hand. Otherwise null.
/// </param>
internal sealed record Loaded(PageState Inputs, string[]? Columns = null);

/// <summary>Reads an uploaded file or pasted cells with the readers that the command line uses.</summary>
internal sealed class Upload(Request request)
{
    private const string PasteName = "pasted cells";

    private readonly FieldText transcript = new(request.Library.Limits, request.Cancellation);

    private ReadOptions Options => field ??= new()
    {
        DecimalMark = request["decimal"] switch
        {
            "point" => DecimalMark.Point,
            "comma" => DecimalMark.Comma,
            _ => null,
        },
        DateOrder = request["dates"] switch
        {
            "day-first" => DateOrder.DayFirst,
            "month-first" => DateOrder.MonthFirst,
            _ => null,
        },
        Encoding = request["encoding"] is { } name
            ? CodePagesEncodingProvider.Instance.GetEncoding(name)
                ?? throw Misuse($"there is no encoding {Phrases.Quote(name)}.")
            : null,
        Headers = Headers(),
        Limits = request.Library.Limits,
        Cancellation = request.Cancellation,
    };

    /// <summary>A file that gives one table, if one is named, or else all the inputs.</summary>
    public Loaded File()
    {
        var file = new DataFile(request["name"] ?? "upload", () => new MemoryStream(request.Body));
        if (request["table"] is not null)
        {
            return new(Read(Table(), file with { Sheet = request["sheet"] }, Options));
        }

        var inputs = InputFile.Open(file, _ => null, Options);
        var rulebook = Rulebook(inputs.AsOf);
        if (rulebook.Tables.Count > 1 && FileFormats.Of(file, FileFormat.Yaml) == FileFormat.Csv)
        {
            throw file.Refusal(
                DataCodes.WrongFormat, "a CSV file holds one table, not all the inputs.", "drop it on that table.");
        }

        var state = transcript.Of(inputs.For(rulebook), rulebook.Inputs, rulebook.Tables);
        return new(state with { AsOf = inputs.AsOf is { } date ? $"{(Value)date}" : "" });
    }

    /// <summary>
    /// Cells from a spreadsheet. With headings they are a whole table; without, they go in at the cell at hand.
    /// </summary>
    public Loaded Paste()
    {
        var table = Table();
        var text = Encoding.UTF8.GetString(request.Body).Replace("\r\n", "\n").Replace('\r', '\n');
        var lines = (text.EndsWith('\n') ? text[..^1] : text).Split('\n');
        var first = lines[0].Split('\t');

        // One heading among other cells is more likely a value, such as a choice that shares a column's name.
        var names = new ColumnNames(table, Options.Headers);
        if (first.Count(names.IsHeader) >= Math.Min(2, table.Columns.Count))
        {
            return new(Read(table, Text(lines), Options));
        }

        var columns = ColumnsUnder(first, names);
        return new(Block(table.Name, columns, lines), [.. columns.Select(column => column.Name)]);
    }

    private static RulebookException Misuse(string message, string? fix = null) =>
        new(WebCodes.BadRequest, message, fix);

    private static DataFile Text(IEnumerable<string> lines) =>
        new(
            PasteName,
            () => new MemoryStream([.. Encoding.UTF8.Preamble, .. Encoding.UTF8.GetBytes(string.Join('\n', lines))]));

    private InputField[] ColumnsUnder(string[] cells, ColumnNames names)
    {
        InputField[] columns =
            [.. request.Query["column"]
                .Take(cells.Length)
                .SelectMany(name => names.Table.Columns.Where(column => column.Name == name))];
        if (columns.Length < cells.Length)
        {
            throw new RulebookException(
                WebCodes.BadPaste,
                "the pasted cells reach past the last column.",
                "paste them further left, or copy them with their headings.");
        }

        // Taken as a value, it would put every cell below it into the wrong row.
        var heading = cells.Where(
            (cell, at) => names.Match(cell)?.Field == columns[at] && !columns[at].TryMatch(cell, out _));
        return heading.FirstOrDefault() is not { } found ? columns : throw new RulebookException(
            WebCodes.BadPaste,
            $"{Phrases.Quote(found)} is the heading of its column.",
            "copy the cells without it, or the whole table.");
    }

    // Each line is given a cell in front, since a reader passes over empty lines and the rows below would move up.
    private PageState Block(string table, InputField[] columns, string[] lines)
    {
        var mark = new InputField("pasted_line", ValueKind.Text);
        var heading = string.Join('\t', columns.Prepend(mark).Select(column => column.Name));
        var cells = Text([heading, .. lines.Select(line => $"x\t{line}")]);
        PageState read;
        try
        {
            // These headings are not the user's, who may have said that files lack one of the columns.
            read = Read(
                new InputTable(table, [mark, .. columns]),
                cells,
                Options with { Headers = ReadOptions.Default.Headers });
        }
        catch (RulebookException e)
        {
            // The user pasted no line of headings, so it is not counted.
            throw new RulebookException(
                e.Diagnostics.Select(found => found with { Line = Math.Max(found.Line - 1, 0) }));
        }

        return read.Tables[table].Count == lines.Length ? read : throw new RulebookException(
            WebCodes.BadPaste,
            "the pasted cells hold a total, or a cell of several lines.",
            "copy them with their headings.");
    }

    private PageState Read(InputTable table, DataFile file, ReadOptions options) =>
        transcript.Of(new RunInputs().SetTable(table.Name, TableFile.Open(file, options)), [], [table]);

    private Rulebook Rulebook(DateOnly? asOf)
    {
        request.FindHistory();
        var reference = request["version"] is { } version ? $"{request.Id}@{version}" : request.Id;
        return request.Library.Describe(reference, asOf ?? Calculation.DateOf(request[Problem.DateField]));
    }

    private InputTable Table() => Rulebook(null).Tables.FirstOrDefault(table => table.Name == request["table"])
        ?? throw Misuse($"the saved rulebook has no table {Phrases.Quote(request["table"])}.");

    private Dictionary<string, string> Headers()
    {
        var headers = new Dictionary<string, string>();
        foreach (var line in (request["map"] ?? "").Split(
            '\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries))
        {
            var parts = line.Trim('"').Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts is not [var column, var header] || !headers.TryAdd(column, header))
            {
                throw Misuse(
                    $"{Phrases.Quote(line)} does not give a heading for a further column.",
                    "write one COLUMN=HEADER on each line.");
            }
        }

        return headers;
    }
}
