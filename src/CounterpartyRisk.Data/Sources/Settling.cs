using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Sources;

/// <summary>The keys of a source that would settle a bad cell or row, for <see cref="Diagnostic.Settle"/>.</summary>
internal static class Settling
{
    private const int MaxSpellingLength = 60;

    /// <summary>Null if only a correction of the file can settle it.</summary>
    public static string? OfCell(Grid grid, Column column, Diagnostic problem)
    {
        var (field, text) = (column.Field, grid.Text(column.Position).ToString());
        return problem.Code switch
        {
            DataCodes.Ambiguous when column.IsNumeric => $"decimal: {KeyReader.OpenPoint}  # point or comma",
            DataCodes.Ambiguous when field.Kind == ValueKind.Date =>
                $"dates: {KeyReader.OpenPoint}  # day-first or month-first",
            Codes.BadInput when field.HasChoices && text.Length <= MaxSpellingLength => $"""
                columns:
                  {field.Name}:
                    from: {SourceText.Header(column.Header)}
                    values:
                      {SourceText.Header(text)}: {KeyReader.OpenPoint}
                """.ReplaceLineEndings("\n"),
            _ => null,
        };
    }

    /// <summary>A <c>skip</c> or <c>stop</c> for a row, by its first cell that has a header and a text.</summary>
    public static string? OfRow(string key, string[] headers, string[] cells) =>
        headers.Zip(cells).FirstOrDefault(pair => pair is ({ Length: > 0 }, { Length: > 0 })) is ({ } header, { } cell)
            ? $"{key}:\n  {SourceText.Header(header)}: [{SourceText.Literal(cell)}]"
            : null;
}
