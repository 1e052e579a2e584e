using CounterpartyRisk.Data.Cells;

namespace CounterpartyRisk.Data.Grids;

/// <summary>
/// Tells rows that two stray quotes have joined from an address or a remark that runs over several lines.
/// </summary>
internal static class SwallowedRows
{
    /// <summary>
    /// Whether two of a row's lines, taken without regard to its quotes, each look like that row: they have as many
    /// fields, a number where it has one, and none of the spaces that follow a comma in a sentence.
    /// </summary>
    /// <param name="lines">The lines over which the row runs, as the file has them.</param>
    /// <param name="cells">The row as its quotes make it.</param>
    /// <param name="separator">What stands between fields.</param>
    public static bool AreAmong(string[] lines, string[] cells, char separator)
    {
        var isSpaced = lines[^1].Split(separator).Skip(1).All(field => field is "" or [' ', ..]);
        var numbers = Enumerable.Range(0, cells.Length).Where(at => NumberText.ParseAmount(cells[at]) is not null);
        int[] places = [.. numbers];
        return lines.Count(line => IsRow(line.Split(separator))) > 1;

        bool IsRow(string[] fields) => fields.Length >= cells.Length
            && Array.Exists(places, at => IsNumber(fields[at]) || IsNumber(fields[at + fields.Length - cells.Length]));

        bool IsNumber(string field) =>
            (isSpaced || separator != ',' || field is not [' ', ..]) && NumberText.ParseAmount(field) is not null;
    }
}
