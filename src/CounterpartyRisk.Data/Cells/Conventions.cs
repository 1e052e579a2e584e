using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Cells;

/// <summary>What the cells of one table share while it is read: its decimal mark, its currency, and what to tell the user.</summary>
internal sealed class Conventions
{
    private readonly ReadOptions options;
    private readonly Grid grid;
    private readonly Func<IEnumerable<Grid>> rowsAgain;
    private readonly List<Finding> findings = [];

    /// <param name="options">What the user stated.</param>
    /// <param name="grid">The grid that is being read.</param>
    /// <param name="numberColumns">The positions of the columns that hold numbers.</param>
    /// <param name="rowsAgain">Gives the table's rows from the first, without moving <paramref name="grid"/>.</param>
    public Conventions(ReadOptions options, Grid grid, int[] numberColumns, Func<IEnumerable<Grid>> rowsAgain)
    {
        (this.options, this.grid, this.rowsAgain) = (options, grid, rowsAgain);
        Mark = new(
            options.DecimalMark is { } mark ? new(mark == DecimalMark.Point ? '.' : ',', "--decimal") : null,
            () => LookAhead(numberColumns, text => NumberText.Parse(text)?.Shows) ?? FromSeparator());
    }

    private delegate char? Proof(ReadOnlySpan<char> text);

    public Convention Mark { get; }

    /// <summary>The first currency that a header or a cell named, and where.</summary>
    public (string Code, string Place)? Currency { get; set; }

    public IReadOnlyList<Finding> Findings => findings;

    /// <summary>The order of day and month in one column. Its header may give it, as in "Due (dd/mm/yyyy)".</summary>
    public Convention DateOrderOf(int position, string header)
    {
        int day = header.IndexOf("dd", StringComparison.OrdinalIgnoreCase), month = header.IndexOf("mm", StringComparison.OrdinalIgnoreCase);
        var hinted = day >= 0 && month >= 0 && Math.Abs(day - month) == 3
            && header.IndexOf("yy", StringComparison.OrdinalIgnoreCase) == Math.Max(day, month) + 3;
        return new(
            options.DateOrder is { } order ? new(order == DateOrder.DayFirst ? DateText.Day : DateText.Month, "--dates")
            : hinted ? new(day < month ? DateText.Day : DateText.Month, "the header")
            : null,
            () => LookAhead([position], text => DateText.Parse(text)?.Shows));
    }

    public void Tell(Severity severity, string message) => findings.Add(new(severity, $"{grid.Name}: {message}"));

    private Evidence? LookAhead(int[] positions, Proof proof)
    {
        foreach (var row in rowsAgain())
        {
            foreach (var position in positions)
            {
                if (row.Typed(position) is null && proof(row.Text(position)) is { } shown and not '\0')
                {
                    return Evidence.Of(shown, row.Text(position), row.Line);
                }
            }
        }

        return null;
    }

    // Programs that part fields with commas write decimal points. That is weaker than a cell's proof, so the user is told.
    private Evidence? FromSeparator()
    {
        if (grid is not CsvGrid { Separator: ',' })
        {
            return null;
        }

        Tell(Severity.Warning, $"numbers such as that on line {Wording.Count(grid.Line)} have two readings. The point was taken as the "
            + "decimal mark, since commas part the fields. State it with --decimal point or --decimal comma.");
        return new('.', "the comma between fields");
    }
}
