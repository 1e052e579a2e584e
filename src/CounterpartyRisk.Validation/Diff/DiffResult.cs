namespace CounterpartyRisk.Validation.Diff;

/// <summary>A diff, ready to be shown.</summary>
/// <param name="Title">The two sides, in words.</param>
/// <param name="Comparison">What differs in the rules.</param>
/// <param name="Impact">What that does to the inputs; null if none were given.</param>
/// <param name="IsExample">Whether the inputs are a sample.</param>
internal sealed record DiffResult(string Title, Comparison Comparison, Impact? Impact, bool IsExample)
{
    public bool HasErrors => Impact is { Old.HasErrors: true } or { New.HasErrors: true };
}
