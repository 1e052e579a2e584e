using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>The rows of one table in one run. Of a table that streams, it knows the batch at hand.</summary>
internal sealed class TableState
{
    public int Count { get; set; }

    /// <summary>How many rows of a stream went before those at hand.</summary>
    public long Offset { get; set; }

    /// <summary>For an input table that was given: where its rows come from.</summary>
    public TableSource? Source { get; set; }

    /// <summary>For an input table: each row's line in its file.</summary>
    public List<long> Lines { get; } = [];

    /// <summary>For a grouped table: the source rows in each group.</summary>
    public RowGroups Groups { get; set; } = RowGroups.None;

    /// <summary>For a ranked table: its rows, largest first.</summary>
    public List<RankedRow> Ranked { get; } = [];

    /// <summary>For a table made from several: the part that gave each row, and the row in that part's table.</summary>
    public List<(int Part, int Row)> Origins { get; } = [];
}

/// <summary>
/// A row of a ranked table. That of a stream is gone when it is needed, so it comes with a copy of its values.
/// </summary>
internal sealed record RankedRow(
    decimal Key, int Row, RowLocation? Location, string? Label, Dictionary<Slot, Value>? Copy);
