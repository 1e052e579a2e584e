using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Loading;

/// <summary>Reads cells that were copied from a spreadsheet.</summary>
internal sealed class Paste(Request request)
{
    private const string PasteName = "pasted cells";

    private readonly Upload upload = new(request);

    /// <summary>With headings the cells are a whole table; without, they go in at the cell at hand.</summary>
    public Loaded Read()
    {
        var table = upload.Table;
        var text = Encoding.UTF8.GetString(request.Body).Replace("\r\n", "\n").Replace('\r', '\n');
        var lines = (text.EndsWith('\n') ? text[..^1] : text).Split('\n');
        var first = lines[0].Split('\t');

        // One heading among other cells is more likely a value, such as a choice that shares a column's name.
        var names = new ColumnNames(table, upload.Options.Headers);
        if (first.Count(names.IsHeader) >= Math.Min(2, table.Columns.Count))
        {
            return new(Read(table, Text(lines), upload.Options));
        }

        var columns = ColumnsUnder(first, names);
        return new(Block(table.Name, columns, lines), [.. columns.Select(column => column.Name)]);
    }

    // The byte-order mark settles the encoding, whatever is stated for files.
    private static DataFile Text(IEnumerable<string> lines) =>
        UploadedFiles.TextFile(PasteName, $"\uFEFF{string.Join('\n', lines)}");

    private InputField[] ColumnsUnder(string[] cells, ColumnNames names)
    {
        var wanted = request.Query["column"].Take(cells.Length);
        InputField[] columns = [.. wanted.SelectMany(name => names.Table.Columns.Where(column => column.Name == name))];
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
            var options = upload.Options with { Headers = ReadOptions.Default.Headers };
            read = Read(new InputTable(table, [mark, .. columns]), cells, options);
        }
        catch (RulebookException e)
        {
            // The user pasted no line of headings, so it is not counted.
            throw new RulebookException(
                e.Diagnostics.Select(found => found with { Line = Math.Max(found.Line - 1, 0) }));
        }

        return read.Tables[table].Rows.Count == lines.Length ? read : throw new RulebookException(
            WebCodes.BadPaste,
            "the pasted cells hold a total, or a cell of several lines.",
            "copy them with their headings.");
    }

    // Pasted cells are no file, so they have no place in the reading statement, and no source can settle them.
    private PageState Read(InputTable table, DataFile cells, ReadOptions options)
    {
        var inputs = new RunInputs().SetTable(table.Name, TableFile.Open(cells, options));
        try
        {
            var text = new FieldText(options.Limits, null, request.Cancellation);
            return text.Of(inputs, [], [table]) with { Statement = [] };
        }
        catch (RulebookException e)
        {
            throw new RulebookException(e.Diagnostics.Select(found => found with { Settle = null }));
        }
    }
}
