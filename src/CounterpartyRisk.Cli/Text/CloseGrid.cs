using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Cli.Text;

/// <summary>A table of a movement or a stress in the terminal.</summary>
internal static class CloseGrid
{
    /// <summary>Writes a table under its title, or nothing if it has no rows.</summary>
    public static void Write(Screen screen, CloseTable table)
    {
        if (table.Rows.Count > 0)
        {
            screen.Heading(table.Title);
            var rows = table.Rows.Select(row => table.Columns.Zip(row, CellOf));
            Grid.Write(screen, [.. Headings(table.Columns), .. rows]);
        }
    }

    // A figure's heading takes several lines, so that it does not make its column much wider than the figures.
    private static IEnumerable<IEnumerable<Cell>> Headings(IReadOnlyList<CloseColumn> columns)
    {
        const int Width = 18;
        var lines = columns.Select(column => Screen.Wrap(column.Heading, Width)).ToArray();
        var height = lines.Max(heading => heading.Count);
        return Enumerable.Range(0, height).Select(line => columns.Zip(lines, (column, heading) => new Cell(
            heading.ElementAtOrDefault(line - height + heading.Count) ?? "", Style.Faint, IsFigure(column))));
    }

    private static Cell CellOf(CloseColumn column, Value value) =>
        new(column.TextOf(value), IsFigure: IsFigure(column));

    private static bool IsFigure(CloseColumn column) => column.Kind != CloseColumnKind.Name;
}
