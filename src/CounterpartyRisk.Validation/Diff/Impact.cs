using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>One output on both sides. It is null on a side that does not have it.</summary>
internal sealed record OutputPair(string Name, string Title, Value? Old, Value? New)
{
    public Value Difference { get; } = Rerun.Difference(Old ?? default, New ?? default);
}

/// <summary>
/// What the changes do to one set of inputs: both results, and the bridge between them if they share a number.
/// </summary>
internal sealed record Impact(RunResult Old, RunResult New, Bridge? Bridge)
{
    public ImmutableArray<OutputPair> Outputs { get; } =
    [
        .. from name in New.Outputs.Keys.Union(Old.Outputs.Keys)
           let slot = (New.Outputs.ContainsKey(name) ? New : Old).Rulebook.OutputSlot(name)
           select new OutputPair(name, slot.Title, Find(Old, name), Find(New, name)),
    ];

    /// <param name="comparison">The comparison of the two rulebooks.</param>
    /// <param name="old">The old rulebook.</param>
    /// <param name="new">The new one, for the same reporting date.</param>
    /// <param name="inputs">Gives the same inputs anew for each rulebook that is run.</param>
    /// <param name="cancellation">Stops the work.</param>
    /// <exception cref="RulebookException">One side refuses the inputs.</exception>
    public static Impact Of(
        Comparison comparison,
        Rulebook old,
        Rulebook @new,
        Func<Rulebook, RunInputs> inputs,
        CancellationToken cancellation)
    {
        var options = new RunOptions { HashInputs = true };
        var run = new Rerun(old, InputsFor);
        var before = run.RunSide("old", options, cancellation);
        var after = (run with { Rulebook = @new }).RunSide("new", options, cancellation);
        return new(before, after, new BridgeBuilder(comparison, before, after, Try).Build());

        Attempt Try(Rulebook mix) => (run with { Rulebook = mix }).Try(cancellation);

        // An input that only one side has is given to that side alone. One that neither has is refused, as in any run.
        RunInputs InputsFor(Rulebook rulebook) =>
            inputs(rulebook).Without(InputsOf(old).Union(InputsOf(@new)).Except(InputsOf(rulebook)).ToHashSet());
    }

    /// <summary>The findings that both sides have, and those of each side alone, where there are any.</summary>
    public IEnumerable<(string Heading, Finding[] Findings)> FindingsBySide()
    {
        var (before, after) = (Old.Findings.Select(Key).ToHashSet(), New.Findings.Select(Key).ToHashSet());
        (string Heading, Finding[] Findings)[] sides =
        [
            ("Findings on both sides", [.. New.Findings.Where(finding => before.Contains(Key(finding)))]),
            ("Findings on the old side only", [.. Old.Findings.Where(finding => !after.Contains(Key(finding)))]),
            ("Findings on the new side only", [.. New.Findings.Where(finding => !before.Contains(Key(finding)))]),
        ];
        return sides.Where(side => side.Findings.Length > 0);

        static string Key(Finding finding) => finding.ToString();
    }

    private static IEnumerable<string> InputsOf(Rulebook rulebook) =>
        rulebook.Inputs.Select(input => input.Name).Concat(rulebook.Tables.Select(table => table.Name));

    private static Value? Find(RunResult result, string name) =>
        result.Outputs.TryGetValue(name, out var value) ? value : default(Value?);
}
