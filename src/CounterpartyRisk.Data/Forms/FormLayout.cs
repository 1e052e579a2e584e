using System.Text.RegularExpressions;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Forms;

/// <summary>How a table stands in a standard form, which has a row of codes under its labels.</summary>
/// <param name="Line">The line of the codes.</param>
/// <param name="Headers">The header of each column; null for one that the form has and the table does not.</param>
/// <param name="Amounts">The positions of the table's amounts.</param>
/// <param name="RowCodes">Where the codes of the rows stand, and their column; null if the rows have none.</param>
internal sealed partial record FormLayout(
    long Line, string?[] Headers, int[] Amounts, (int Position, InputField Field)? RowCodes)
{
    private const int MaxRowsSearched = 100;

    /// <summary>The codes of the table's columns that the form does not have.</summary>
    public string[] Absent { get; private init; } = [];

    /// <summary>Null if none of the first rows is a row of codes, with one of the table's among them.</summary>
    public static FormLayout? Find(Func<Grid> open, ColumnNames names)
    {
        using var grid = open();
        for (var rows = 0; rows <= MaxRowsSearched && grid.MoveNext(); rows++)
        {
            var cells = grid.Texts();
            var codes = Array.ConvertAll(cells, CodeIn);
            string[] found = [.. codes.OfType<string>()];
            var isMostlyCodes = 2 * found.Length >= cells.Count(cell => cell.Length > 0);
            if (isMostlyCodes && Array.Exists(found, code => names.Exact(code)?.Code is not null))
            {
                return At(grid, [.. cells.Zip(codes, (cell, code) => HeaderOf(cell, code, names))], names);
            }
        }

        return null;
    }

    /// <summary>Whether a text is like the code of a row or a column: R0010.</summary>
    public static bool IsCode(ReadOnlySpan<char> text) => Code().IsMatch(text);

    /// <summary>Whether a name starts like the code of a form: F.01.02.</summary>
    public static bool IsFormCode(string name) => FormCode().IsMatch(name);

    private static string? CodeIn(string cell) =>
        cell.Split([' ', ',', '.', '(', ')', '[', ']', '\n']).Where(word => IsCode(word)).ToArray() is [var only]
            ? only
            : null;

    // Words beside a code are its label, unless they may scale its values.
    private static string? HeaderOf(string cell, string? code, ColumnNames names) =>
        code is null || names.IsMapped(cell) ? cell
        : names.Exact(code) is null ? null
        : cell != code && Cells.Unit.MentionsScale(cell) ? cell
        : code;

    private static FormLayout At(Grid grid, string?[] headers, ColumnNames names)
    {
        var line = grid.Line;
        var fields = Array.ConvertAll(headers, header => header is null ? null : names.Match(header)?.Field);
        int[] amounts = [.. Enumerable.Range(0, fields.Length).Where(at => fields[at]?.Kind == ValueKind.Money)];
        string[] absent = [.. names.Table.Columns.Except(fields).Select(field => field?.Code).OfType<string>()];
        if (names.Table.Columns[0] is not { Code: null, Choices.Count: > 0 } rowCode)
        {
            return new(line, headers, amounts, null) { Absent = absent };
        }

        // The labels and the codes of the rows have no header, or one that is only a heading.
        var position = Array.IndexOf(fields, rowCode) is >= 0 and var named ? named : FirstCodeBelow(grid);
        var shown = headers.Select((header, at) => at == position ? rowCode.Name : fields[at] is null ? null : header);
        return new(line, [.. shown], amounts, position < 0 ? null : (position, rowCode));
    }

    private static int FirstCodeBelow(Grid grid)
    {
        while (grid.MoveNext())
        {
            if (Array.FindIndex(grid.Texts(), cell => IsCode(cell)) is >= 0 and var position)
            {
                return position;
            }
        }

        return -1;
    }

    [GeneratedRegex("^[A-Za-z]{1,2}[0-9]{4}$")]
    private static partial Regex Code();

    [GeneratedRegex(@"^\s*[A-Za-z]{1,3}(\.[0-9]{2}){2}")]
    private static partial Regex FormCode();
}
