using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// Of a table's rows, which may stream by in millions, keeps those with the largest value in one column, without its
/// sign. Of equals, it keeps the earlier.
/// </summary>
/// <param name="table">The table.</param>
/// <param name="by">The name of the column that ranks the rows.</param>
/// <param name="most">How many rows to keep.</param>
internal sealed class TopRows(ShownTable table, string by, int most)
{
    private readonly PriorityQueue<(long Order, IReadOnlyList<Value> Cells), (decimal Size, long Earliness)> kept =
        new();

    private readonly int ranking = IndexOf(table, by);
    private readonly decimal[] droppedSums = new decimal[table.Columns.Length];

    public ShownTable Table => table;

    /// <summary>The column that ranks the rows.</summary>
    public Slot By => table.Columns[ranking].Slot;

    /// <summary>How many rows the table has.</summary>
    public long Count { get; private set; }

    /// <summary>The rows kept, largest first, each with its place among the table's rows, from 0.</summary>
    public IReadOnlyList<(long Order, IReadOnlyList<Value> Cells)> Rows =>
        [.. kept.UnorderedItems.OrderByDescending(item => item.Priority).Select(item => item.Element)];

    public int IndexOf(string column) => IndexOf(table, column);

    public void Take(string tableName, IReadOnlyList<Value> row)
    {
        if (table.View.Name != tableName)
        {
            return;
        }

        var priority = (Math.Abs(row[ranking].Code), -Count);
        if (kept.Count < most)
        {
            kept.Enqueue((Count++, row), priority);
            return;
        }

        var dropped = kept.EnqueueDequeue((Count++, row), priority).Cells;
        for (var column = 0; column < droppedSums.Length; column++)
        {
            droppedSums[column] += IsSummed(column) ? dropped[column].Code : 0;
        }
    }

    /// <summary>
    /// What a column comes to after the first so many rows; blank if it is not one that can be added up.
    /// </summary>
    public Value SumAfter(int shown, int column) => IsSummed(column)
        ? new(
            table.Columns[column].Slot.Type.Kind,
            droppedSums[column] + Rows.Skip(shown).Sum(row => row.Cells[column].Code))
        : default;

    private static int IndexOf(ShownTable table, string name) =>
        table.Columns.Index().First(column => column.Item.Name == name).Index;

    private bool IsSummed(int column) => column == ranking || table.Columns[column].Slot.Type.Kind == ValueKind.Money;
}
