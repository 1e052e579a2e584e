using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Html;

/// <summary>One figure of a chart, with the slot and row that it can be explained by.</summary>
internal sealed record ChartEntry(
    string Label, Value Value, Movement Movement = Movement.Add, Slot? Slot = null, long? Row = null)
{
    public string Caption => Movement == Movement.Subtract ? $"Less: {Label}" : Label;

    /// <summary>How far its bar goes up, in a picture in which a blank takes no room.</summary>
    public double Change => (double)Signed;

    public decimal Signed => Movement == Movement.Subtract ? -Value.Code : Value.Code;
}

/// <summary>Gathers a chart's figures. Of a table's rows it keeps the largest, and adds up the rest.</summary>
internal sealed class ChartEntries(Chart chart, Presentation presentation)
{
    private const int RowsKept = 12;

    private readonly TopRows? largest = chart.Rows is { } rows
        ? new(presentation.Tables.First(shown => shown.View.Name == rows.Table), rows.Value, RowsKept)
        : null;

    public Chart Chart => chart;

    public void Take(string tableName, IReadOnlyList<Value> row) => largest?.Take(tableName, row);

    public ChartEntry[] Of(RunResult result) =>
    [
        .. largest is null || chart.Rows is null ? [] : OfRows(largest, chart.Rows),
        .. chart.Items.Select(
            item => new ChartEntry(item.Label, result.State.ValueOf(item.Slot), item.Movement, item.Slot)),
    ];

    private IEnumerable<ChartEntry> OfRows(TopRows top, ChartRows columns)
    {
        var (label, value) = (top.IndexOf(columns.Label), top.IndexOf(columns.Value));

        // Behind a filter, a row's place among those shown is not its place in the table.
        var kept = top.Rows.OrderBy(row => row.Order).Select(row => new ChartEntry(
            row.Cells[label].ToDisplayString(),
            row.Cells[value],
            Slot: top.By,
            Row: top.Table.View.Guards.IsEmpty ? row.Order : null));
        var isRanked = chart.Kind is ChartKind.Contributions or ChartKind.Shares;
        ChartEntry[] rest = top.Count > RowsKept
            ? [new(Phrases.Count(top.Count - RowsKept, "other row"), top.SumAfter(RowsKept, value))]
            : [];
        return (isRanked ? kept.OrderByDescending(entry => entry.Value.Code) : kept).Concat(rest);
    }
}
