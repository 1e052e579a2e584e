using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>What to assume where a file's own evidence does not settle how to read it.</summary>
public sealed record ReadOptions
{
    internal static ReadOptions Default { get; } = new();

    /// <summary>The limits for what is read before a run starts.</summary>
    public Limits Limits { get; init; } = Limits.Default;
}
