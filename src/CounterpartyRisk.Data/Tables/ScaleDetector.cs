using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Doubts;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Refuses a scale, such as TEUR, that stands in a sheet's name, beside the table, or in a column of units.
/// </summary>
internal sealed class ScaleDetector
{
    public const string Fix =
        "put the unit into each header, as in 'Amount (000s)', or delete it here if the numbers stand as they are.";

    public const string Settle = $"scale: {KeyReader.OpenPoint}  # 1000 for thousands, 1 for no scale";

    private const string UnitHeaders =
        "unit units scale einheit unité unità unidad unidade eenheid enhet enhed jednostka";

    // A column of units has few spellings. One that has many holds something else, and is left alone.
    private const int MaxSpellings = 200;

    private readonly HashSet<string>.AlternateLookup<ReadOnlySpan<char>> seen =
        new HashSet<string>(StringComparer.Ordinal).GetAlternateLookup<ReadOnlySpan<char>>();

    private readonly int[] watched = [];

    /// <exception cref="RulebookException">The sheet's name or a cell of the header row gives a scale.</exception>
    public ScaleDetector(Grid grid, HeaderRow header, Column[] read)
    {
        if (!Array.Exists(read, column => column.IsUnscaledMoney))
        {
            return;
        }

        var remark = header.Cells.Where((_, at) => header.Matches[at] is null).FirstOrDefault(Unit.IsScale);
        var stated = Unit.MentionsScale(grid.SheetName) ? $"the sheet's name {Phrases.Quote(grid.SheetName)}"
            : remark is not null ? $"{Phrases.Quote(remark)} in the header row"
            : null;
        if (stated is not null)
        {
            throw Refusal(grid, stated);
        }

        watched = [.. Enumerable.Range(0, header.Cells.Length).Where(at => MayHoldUnits(header.Cells[at]))];
    }

    /// <exception cref="RulebookException">A cell of the row gives a scale.</exception>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(Grid row)
    {
        foreach (var position in watched)
        {
            var text = row.Text(position);
            if (!text.IsEmpty && seen.Set.Count < MaxSpellings && seen.Add(text) && Unit.IsScale(text.ToString()))
            {
                throw Refusal(row, $"{Phrases.Quote(text)} in column {Grid.Letters(position)}");
            }
        }
    }

    private static bool MayHoldUnits(string header) =>
        header is "" || CurrencyDoubts.IsHeader(header) || Words.IsAmong(ColumnNames.Key(header), UnitHeaders);

    private static RulebookException Refusal(Grid grid, string subject) =>
        new(grid.Error(DataCodes.BadUnit, $"{subject} may scale the amounts.", Fix) with { Settle = Settle });
}
