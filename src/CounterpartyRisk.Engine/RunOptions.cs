namespace CounterpartyRisk.Engine;

/// <summary>What a run should keep besides its outputs and findings, and how much it may do.</summary>
public sealed record RunOptions
{
    internal static RunOptions Default { get; } = new();

    /// <summary>The tables and reporting templates whose rows the result should hold.</summary>
    public IReadOnlyCollection<string> Tables { get; init; } = [];

    /// <summary>How many rows of each of those tables to keep. All are counted.</summary>
    public int MaxRows { get; init; } = int.MaxValue;

    /// <summary>Whether to hash the typed inputs for the record, which takes time on a large table.</summary>
    public bool HashInputs { get; init; }

    /// <summary>Limits for this run, in place of the library's.</summary>
    public Limits? Limits { get; init; }

    /// <summary>Whether no table may stream, so that every row can be looked at after the run.</summary>
    internal bool HoldsAllRows { get; init; }

    /// <summary>
    /// Is given every row of the tables asked for, as it is computed, and so before the run is known to succeed.
    /// </summary>
    internal Action<string, IReadOnlyList<Value>>? OnRow { get; init; }
}
