using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>The row that names a table's columns, and the rows above it. Of several, the line is the last.</summary>
internal sealed record HeaderRow(
    long Line, string[] Cells, HeaderMatch?[] Matches, ImmutableList<(long Line, string[] Cells)> Above)
{
    private const int MaxRowsAbove = 100;
    private const int MaxColumns = 16_384;

    // A source knows what it looks for, so it may look further than a guess does.
    private const int MaxCellsAboveNamed = 2_000_000;

    /// <summary>Whether the grid in which it was found is still on it.</summary>
    public bool IsCurrent { get; private init; }

    private int Known => Matches.Count(match => match is not null);

    /// <summary>
    /// The rows that the source states, or the first row that holds every header it names, or the first row that is
    /// plainly the header. Otherwise the likeliest of the first rows; null if the grid is empty.
    /// </summary>
    public static HeaderRow? Find(Grid grid, ColumnNames names, Source source)
    {
        if (source.HeaderRows.Length > 0)
        {
            return Stated(grid, names, source.HeaderRows);
        }

        NamedHeader[] named = [.. source.HeadersNamed];
        var (maxRows, maxCells) = named is [] ? (MaxRowsAbove, 4 * MaxColumns) : (int.MaxValue, MaxCellsAboveNamed);
        var (best, bestScore) = (default(HeaderRow), -1);
        ImmutableList<(long, string[])> above = [];
        for (int rows = 0, seen = 0; rows <= maxRows && seen <= maxCells && grid.MoveNext(); rows++, seen += grid.Count)
        {
            var cells = Checked(grid, grid.Texts());
            var held = named.Count(header => Array.Exists(cells, header.Is));
            if (named.Length == 0 || held > bestScore)
            {
                var row = new HeaderRow(grid.Line, cells, Array.ConvertAll(cells, names.Match), above);
                if (named.Length > 0 ? held == named.Length : row.IsPlain(names.Table))
                {
                    return row with { IsCurrent = true };
                }

                var score = named.Length > 0 ? held : row.Known;
                (best, bestScore) = score > bestScore ? (row, score) : (best, bestScore);
            }
            else if (held == bestScore && Filled(cells) > Filled(best?.Cells ?? []) && rows <= MaxRowsAbove)
            {
                // A title has fewer cells than a header, whose cells are the ones to show in a refusal.
                best = new(grid.Line, cells, Array.ConvertAll(cells, names.Match), above);
            }

            above = Kept(above, grid.Line, cells);
        }

        return best;
    }

    /// <summary>The position of a header that a source names, or -1.</summary>
    public int PositionOf(NamedHeader header) => Array.FindIndex(Cells, header.Is);

    /// <summary>
    /// Whether it is the header beyond doubt. One known name alone may be a label in a title, as in "Currency: EUR".
    /// </summary>
    public bool IsPlain(InputTable table) => Fits(table) && (Known > 1 || table.Columns.Count == 1);

    /// <summary>Whether it has every column that the table needs, and at least one.</summary>
    public bool Fits(InputTable table) =>
        Known > 0
            && table.Columns.All(field => !field.IsRequired || Array.Exists(Matches, match => match?.Field == field));

    /// <summary>Moves a grid to the last of some rows, and takes them as the header.</summary>
    public static HeaderRow Stated(Grid grid, ColumnNames names, long[] wanted)
    {
        List<(string[] Cells, bool[] IsMerged)> rows = [];
        ImmutableList<(long, string[])> above = [];
        foreach (var (number, cells) in CellAddress.Rows(grid).TakeWhile(row => row.Row <= wanted[^1]))
        {
            if (!wanted.Contains(number))
            {
                above = Kept(above, grid.Line, Checked(grid, cells));
                continue;
            }

            rows.Add((Checked(grid, cells), [.. Enumerable.Range(0, cells.Length).Select(grid.IsMerged)]));
            if (number == wanted[^1])
            {
                var joined = rows.Count == 1 ? cells : Joined(rows);
                return new(grid.Line, joined, Array.ConvertAll(joined, names.Match), above) { IsCurrent = true };
            }
        }

        var problem = new Diagnostic(DataCodes.NoHeader, $"row {wanted[^1]}, which 'header' names, is empty.");
        throw new RulebookException(
            problem with { File = grid.Name, Line = wanted[^1], Mend = "count the rows from 1, with the empty ones." });
    }

    // A cell of an upper row spreads over the blank cells to its right. A column with no cell of its own has no header.
    private static string[] Joined(List<(string[] Cells, bool[] IsMerged)> rows)
    {
        var (headers, spreading) = (new string[rows.Max(row => row.Cells.Length)], new string?[rows.Count]);
        for (var position = 0; position < headers.Length; position++)
        {
            var (parts, hasOwn) = (new List<string>(), false);
            foreach (var (index, (cells, isMerged)) in rows.Index())
            {
                var (text, merged) = (cells.ElementAtOrDefault(position) ?? "", isMerged.ElementAtOrDefault(position));
                var continuesMerge = merged && index > 0 && rows[index - 1].IsMerged.ElementAtOrDefault(position)
                    && (text == "" || text == parts.LastOrDefault());
                hasOwn |= text != "";
                spreading[index] = continuesMerge ? null
                    : text != "" ? text
                    : index < rows.Count - 1 ? spreading[index]
                    : null;
                parts.AddRange(spreading[index] is { } part ? [part] : []);
            }

            headers[position] = hasOwn ? string.Join(' ', parts) : "";
        }

        return headers;
    }

    private static int Filled(string[] cells) => cells.Count(cell => cell.Length > 0);

    // Of many rows, the first are the titles and the last speak of the table.
    private static ImmutableList<(long, string[])> Kept(
        ImmutableList<(long, string[])> above, long line, string[] cells) =>
        (above.Count > MaxRowsAbove ? above.RemoveAt(MaxRowsAbove / 2) : above).Add((line, cells));

    private static string[] Checked(Grid grid, string[] cells)
    {
        if (cells.Length > MaxColumns)
        {
            var problem = $"the row has more than the limit of {Phrases.Count(MaxColumns)} fields.";
            throw new RulebookException(grid.Error(Codes.OverLimit, problem, null));
        }

        return cells;
    }
}
