using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>What the cells under one header hold, in the rows that look like data.</summary>
internal sealed class ColumnProfile(string header)
{
    private const int MaxValues = 100, MinCodeLength = 4;

    private long numbers, dates;

    public string Header => header;

    /// <summary>The first distinct texts, each with its number of rows.</summary>
    public OrderedDictionary<string, long> Values { get; } = [];

    public long Filled { get; private set; }

    public long Blanks { get; private set; }

    public bool StartsFilled { get; private set; }

    /// <summary>Whether it holds only digits, always as many, as the numbers of accounts and documents do.</summary>
    public bool LooksLikeCodes => Values.Keys.All(text =>
        text.All(char.IsAsciiDigit) && text.Length >= MinCodeLength && text.Length == Values.GetAt(0).Key.Length);

    /// <summary>The decimal marks that its cells prove, and null if one can be read in two ways.</summary>
    public HashSet<char?> Marks { get; } = [];

    /// <summary>The orders of day and month that its cells prove, and null if one can be read in two ways.</summary>
    public HashSet<char?> Orders { get; } = [];

    public bool HoldsNumbers => 2 * numbers > Filled;

    public bool HoldsDates => 2 * dates > Filled;

    public bool HoldsText => Filled > 0 && !HoldsNumbers && !HoldsDates;

    public bool HoldsCurrencies => Filled > 0 && Values.Keys.All(text => Currency.OfCell(text) is not null);

    /// <summary>Its marks for debit and credit, if it holds just such a pair.</summary>
    public (string Debit, string Credit)? DebitAndCredit => Values.Keys.ToArray() switch
    {
        [var first, var second] when Sides.ArePair(first, second) => (first, second),
        [var first, var second] when Sides.ArePair(second, first) => (second, first),
        _ => null,
    };

    public static bool IsText(string cell) =>
        cell.Length > 0 && NumberText.ParseAmount(cell) is null && DateText.Parse(cell) is null;

    public void Add(Grid grid, int position)
    {
        var text = RowFilter.TextOf(grid, position).ToString();
        if (text.Length == 0)
        {
            Blanks++;
            return;
        }

        StartsFilled |= Filled++ == 0 && Blanks == 0;
        if (Values.TryGetValue(text, out var rows) || Values.Count < MaxValues)
        {
            Values[text] = rows + 1;
        }

        if (grid.Typed(position) is { Value: var typed })
        {
            numbers += typed.IsNumeric ? 1 : 0;
            dates += typed.Kind == ValueKind.Date ? 1 : 0;
        }
        else if (text.AsSpan().ContainsAnyInRange('0', '9'))
        {
            AddFigure(text);
        }
    }

    // 20261231 is both a date and a number.
    private void AddFigure(string text)
    {
        if (NumberText.ParseAmount(text) is { } number)
        {
            numbers++;
            Note(Marks, number.Shows, isDoubtful: number.Doubtful != 0);
        }

        if (DateText.Parse(text) is { } date)
        {
            dates++;
            var isSame = date.DayFirst == date.MonthFirst && !date.NeedsStatedOrder;
            Note(Orders, isSame ? '\0' : date.Shows, isDoubtful: !isSame);
        }
    }

    private static void Note(HashSet<char?> readings, char shown, bool isDoubtful)
    {
        if (shown != 0 || isDoubtful)
        {
            readings.Add(shown != 0 ? shown : null);
        }
    }
}
