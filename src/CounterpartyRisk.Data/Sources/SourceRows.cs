using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Keeps account of the rows of one source: which were read, and which were left out and why.</summary>
/// <param name="money">The money columns that the file gives.</param>
/// <param name="newCounter">Makes a counter for some columns.</param>
/// <param name="cancellation">Stops a long stretch of rows that are left out.</param>
internal sealed class SourceRows(
    BoundColumn[] money, Func<BoundColumn[], RowCounter> newCounter, CancellationToken cancellation)
{
    private readonly RowCounter?[] counters = new RowCounter?[Enum.GetValues<LeftOutBy>().Length];

    public BoundColumn[] Money => money;

    /// <summary>The lines that were read. Those of a plain file are not kept.</summary>
    public LineSet Read { get; } = new();

    /// <summary>The lines that <c>only</c> left out.</summary>
    public LineSet NotInOnly { get; } = new();

    /// <summary>Null if a control total or a count of rows would show such a loss.</summary>
    public DataLikeRows? LikeData { get; init; }

    public RowCounter CounterOf(LeftOutBy reason) => counters[(int)reason] ??= newCounter(money);

    public void LeaveOut(Grid grid, LeftOutBy reason)
    {
        cancellation.ThrowIfCancellationRequested();
        CounterOf(reason).Add(grid);
        if (reason == LeftOutBy.Only)
        {
            NotInOnly.Add(grid.Line);
        }
        else
        {
            LikeData?.Consider(grid);
        }
    }

    public LeftOut[] LeftOut(string? currency) =>
    [
        .. from reason in Enum.GetValues<LeftOutBy>()
           where counters[(int)reason] is not null
           select new LeftOut(reason, CounterOf(reason).Tally(currency)),
    ];
}
