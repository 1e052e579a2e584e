using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>The row that names a table's columns, and the rows above it.</summary>
internal sealed record HeaderRow(
    long Line, string[] Cells, HeaderMatch?[] Matches, ImmutableList<(long Line, string[] Cells)> Above)
{
    private const int MaxRowsAbove = 100;
    private const int MaxColumns = 16_384;

    private int Known => Matches.Count(match => match is not null);

    /// <summary>
    /// The first row that is plainly the header, or else the likeliest of the first rows; null if the grid is empty.
    /// </summary>
    public static HeaderRow? Find(Grid grid, ColumnNames names)
    {
        HeaderRow? best = null;
        ImmutableList<(long, string[])> above = [];
        for (var seen = 0; above.Count <= MaxRowsAbove && seen <= 4 * MaxColumns && grid.MoveNext(); seen += grid.Count)
        {
            if (grid.Count > MaxColumns)
            {
                throw new RulebookException(
                    grid.Error(
                        Codes.OverLimit,
                        $"the row has more than the limit of {Phrases.Count(MaxColumns)} fields.",
                        null));
            }

            var cells = grid.Texts();
            var row = new HeaderRow(grid.Line, cells, Array.ConvertAll(cells, names.Match), above);
            if (row.IsPlain(names.Table))
            {
                return row;
            }

            best = best is null || row.Known > best.Known ? row : best;
            above = above.Add((grid.Line, cells));
        }

        return best;
    }

    /// <summary>
    /// Whether it is the header beyond doubt. One known name alone may be a label in a title, as in "Currency: EUR".
    /// </summary>
    public bool IsPlain(InputTable table) => Fits(table) && (Known > 1 || table.Columns.Count == 1);

    /// <summary>Whether it has every column that the table needs, and at least one.</summary>
    public bool Fits(InputTable table) =>
        Known > 0
            && table.Columns.All(field => !field.IsRequired || Array.Exists(Matches, match => match?.Field == field));
}
