using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Sources;

/// <summary>
/// The rows that a wildcard of <c>skip</c> takes, or that follow a <c>stop</c>, although they are filled in like data.
/// "Total*" also matches a firm called Total Energies. A row that the source names exactly is left out on purpose.
/// </summary>
internal sealed class DataLikeRows
{
    private readonly (int Position, Pattern[] Patterns)[] exact;
    private readonly int[] telling, needed;

    public DataLikeRows(Source source, ColumnMap map, RowCounter counter)
    {
        Counter = counter;
        exact =
        [
            .. from test in source.Skip.Concat(source.Stop)
               select (map.Header.PositionOf(test.Header), Array.FindAll(test.Patterns, text => !text.HasWildcards)),
        ];

        // A total has amounts and a caption too, so only the other cells tell it from data.
        var captions = exact.Select(test => test.Position).Concat(source.FillDown.Select(map.Header.PositionOf));
        var cells = (
            from column in map.Bound
            from part in column.Parts
            where !column.IsMoney && !captions.Contains(part.Position)
            select (part.Position, IsNeeded: column.Field.IsRequired || column.Field.Kind == ValueKind.Date)).ToArray();
        telling = [.. cells.Select(cell => cell.Position)];
        needed = [.. cells.Where(cell => cell.IsNeeded).Select(cell => cell.Position)];
    }

    public LineSet Lines { get; } = new();

    public RowCounter Counter { get; }

    /// <param name="grid">The grid, on a row that <c>skip</c> or <c>stop</c> leaves out.</param>
    public void Consider(Grid grid)
    {
        var isLikeData = Array.Exists(telling, at => !RowFilter.IsBlank(grid, at))
            && !Array.Exists(needed, at => RowFilter.IsBlank(grid, at))
            && !Array.Exists(exact, test => Pattern.MatchesAny(test.Patterns, RowFilter.TextOf(grid, test.Position)));
        if (isLikeData && Counter.Add(grid, needsAmount: true))
        {
            Lines.Add(grid.Line);
        }
    }
}
