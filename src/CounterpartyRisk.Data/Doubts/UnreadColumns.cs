using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>
/// Watches the columns that give no input. No list of headers is ever complete, so they are judged by their values.
/// </summary>
internal sealed class UnreadColumns(InputTable table, UnreadColumn[] columns)
{
    private readonly UnreadColumn[] all = columns;
    private UnreadColumn[] watched = columns;

    public RowFactsReader Facts { get; } = new(table);

    /// <summary>The positions of the columns that have no header, yet hold something.</summary>
    public IEnumerable<int> Headless =>
        all.Where(column => column is { Header: "", Values.Length: > 0 }).Select(column => column.Position);

    /// <summary>Takes the grid's row, which the batch is being given.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Watch(Grid row, RowBatch batch)
    {
        if (watched.Length > 0)
        {
            See(row, Facts.OfNext(batch));
        }
    }

    /// <summary>What the values show. It is asked after the last row.</summary>
    public IEnumerable<Doubt> Doubts(ReadColumns read)
    {
        var filled = Array.FindAll(all, column => column.Values.Length > 0);
        var ofColumns = filled.SelectMany(column => new[]
        {
            CurrencyDoubts.Of(column, filled, read),
            SignDoubts.Of(column, read.Of(Facts.Amount), read),
            ScaleDoubts.Of(column, read),
            ReportingDateDoubts.Of(column, read),
            ConflictDoubts.OfSecondHeader(column, read) ?? AbsentColumnDoubts.Of(column, filled, read, Facts),
        });
        return ofColumns.OfType<Doubt>().Concat(ConflictDoubts.Of(filled, read, Facts));
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void See(Grid row, in RowFacts facts)
    {
        foreach (var column in watched)
        {
            column.See(row.Text(column.Position), facts);
            if (column.IsFull)
            {
                watched = Array.FindAll(watched, other => !other.IsFull);
            }
        }
    }
}
