using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Diff;

namespace CounterpartyRisk.Reports;

/// <summary>What differs between two sets of rules and, if there were inputs, what that does to the figure.</summary>
public sealed class RuleDiff
{
    private readonly Comparison comparison;
    private readonly Impact? impact;

    internal RuleDiff(Comparison comparison, Impact? impact) => (this.comparison, this.impact) = (comparison, impact);

    /// <summary>Each entry that was added, removed or changed, as <c>rulebook.name</c>.</summary>
    public IReadOnlyList<string> Changes => field ??= [.. comparison.Changes.Select(change => change.FullName)];

    /// <summary>The run of the old rules; null if there were no inputs.</summary>
    public RunResult? Old => impact?.Old;

    /// <summary>The run of the new rules; null if there were no inputs.</summary>
    public RunResult? New => impact?.New;

    /// <summary>
    /// What each change does alone to the main figure, largest first, and last the step <c>interaction</c>. They add
    /// up to the difference. It is empty if there were no inputs, or no figure is a number on both sides.
    /// </summary>
    public IReadOnlyList<StepEffect> Steps => field ??= impact?.Bridge is { } bridge
        ? [.. bridge.Steps.Select(StepOf), new("interaction", "Interaction between the changes", bridge.Interaction)]
        : [];

    /// <summary>The JSON that <c>cprisk diff</c> writes, which also has the old and new text of each change.</summary>
    public string ToJson() => Utf8Text.Of(stream => DiffJson.Write(stream, comparison, impact));

    private static StepEffect StepOf(BridgeStep step) => new(step.Changes[0].FullName, step.Label, step.Effect);
}
