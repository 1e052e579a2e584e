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

/// <summary>
/// Gathers a chart's figures. Of a table's rows, which may stream by in millions, it keeps the largest and adds up the
/// rest.
/// </summary>
internal sealed class ChartEntries
{
    private const int RowsKept = 12;

    private readonly PriorityQueue<(long Order, ChartEntry Entry), (decimal Size, long Earliness)> largest = new();
    private readonly ShownTable? table;
    private readonly int label;
    private readonly int value;
    private long count;
    private decimal rest;

    public ChartEntries(Chart chart, Presentation presentation)
    {
        Chart = chart;
        if (chart.Rows is { } rows)
        {
            table = presentation.Tables.First(shown => shown.View.Name == rows.Table);
            var names = table.Columns.Select(column => column.Name).ToList();
            (label, value) = (names.IndexOf(rows.Label), names.IndexOf(rows.Value));
        }
    }

    public Chart Chart { get; }

    public void Take(string tableName, IReadOnlyList<Value> row)
    {
        if (table?.View.Name != tableName)
        {
            return;
        }

        // Behind a filter, a row's place among those shown is not its place in the table.
        var position = table.View.Guards.IsEmpty ? count : (long?)null;
        var entry = new ChartEntry(
            row[label].ToDisplayString(), row[value], Slot: table.Columns[value].Slot, Row: position);
        largest.Enqueue((count, entry), (Math.Abs(entry.Value.Code), -count++));
        rest += largest.Count > RowsKept ? largest.Dequeue().Entry.Value.Code : 0;
    }

    public ChartEntry[] Of(RunResult result)
    {
        var kept = largest.UnorderedItems
            .Select(item => item.Element)
            .OrderBy(item => item.Order)
            .Select(item => item.Entry);
        return
        [
            .. Chart.Kind is ChartKind.Contributions or ChartKind.Shares
                ? kept.OrderByDescending(entry => entry.Value.Code)
                : kept,
            .. table is not null && count > RowsKept
                ? [new(
                    Phrases.Count(count - RowsKept, "other row"), new Value(table.Columns[value].Slot.Type.Kind, rest))]
                : Array.Empty<ChartEntry>(),
            .. Chart.Items.Select(
                item => new ChartEntry(item.Label, result.State.ValueOf(item.Slot), item.Movement, item.Slot)),
        ];
    }
}
