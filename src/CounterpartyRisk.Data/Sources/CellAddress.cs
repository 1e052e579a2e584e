using System.Text.RegularExpressions;
using CounterpartyRisk.Data.Grids;

namespace CounterpartyRisk.Data.Sources;

/// <summary>A cell as a spreadsheet names it.</summary>
/// <param name="Position">Its column, from 0.</param>
/// <param name="Row">Its row, from 1.</param>
internal sealed partial record CellAddress(int Position, long Row)
{
    public static CellAddress? Parse(string text)
    {
        if (Address().Match(text.Trim().ToUpperInvariant()) is not { Success: true } match)
        {
            return null;
        }

        var column = match.Groups[1].Value.Aggregate(0, (sum, letter) => (sum * 26) + letter - 'A' + 1);
        return new(column - 1, long.Parse(match.Groups[2].Value, CultureInfo.InvariantCulture));
    }

    /// <summary>
    /// Moves a grid through its rows, and gives the number of each as a spreadsheet shows it. In a CSV file that is
    /// less than its line, once a cell has had a line break in it.
    /// </summary>
    public static IEnumerable<(long Row, string[] Cells)> Rows(Grid grid)
    {
        var breaks = 0L;
        while (grid.MoveNext())
        {
            var cells = grid.Texts();
            yield return (grid.Line - breaks, cells);
            breaks += grid.SheetName == "" ? cells.Sum(cell => cell.ReplaceLineEndings("\n").AsSpan().Count('\n')) : 0;
        }
    }

    public override string ToString() => $"{Grid.Letters(Position)}{Row}";

    [GeneratedRegex(@"^\$?([A-Z]{1,3})\$?([1-9][0-9]{0,9})$")]
    private static partial Regex Address();
}
