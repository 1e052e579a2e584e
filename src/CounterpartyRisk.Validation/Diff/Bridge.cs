using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>What some changes that belong together do to a figure, when they alone are made to the old rules.</summary>
internal sealed record BridgeStep(string Label, ImmutableArray<Change> Changes, Value Effect);

/// <summary>
/// The way from the old value of a figure to the new one. Its steps, largest first, and its interaction add up to the
/// difference.
/// </summary>
internal sealed record Bridge(string Figure, string Title, Value Old, Value New, ImmutableArray<BridgeStep> Steps)
{
    /// <summary>What the changes do together beyond what each does alone.</summary>
    public Value Interaction { get; } =
        Steps.Aggregate(Rerun.Difference(Old, New), (rest, step) => Rerun.Difference(step.Effect, rest));
}
