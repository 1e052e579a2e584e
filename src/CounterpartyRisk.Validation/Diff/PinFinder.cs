using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>A golden case that passes on the new rules, and how it fails when a change is taken back.</summary>
internal sealed record Pin(GoldenCase Case, Diagnostic Failure);

/// <summary>Changes that belong together, and the cases that pin them.</summary>
/// <param name="Changes">Those with one label, or one that has none.</param>
/// <param name="Pins">The cases; null if the changes cannot be taken back, so that none was tried.</param>
/// <param name="NeededOthers">Whether the other changes to their rulebooks had to be taken back too.</param>
internal sealed record PinnedChanges(ImmutableArray<Change> Changes, ImmutableArray<Pin>? Pins, bool NeededOthers);

/// <summary>Finds the golden cases that would fail without each change.</summary>
internal sealed class PinFinder
{
    private readonly Comparison comparison;
    private readonly RulebookLibrary library;
    private readonly CancellationToken cancellation;
    private readonly ILookup<Rulebook, GoldenCaseRunner> passing;

    /// <summary>Runs those cases of the new side that rest on a rulebook which differs.</summary>
    public PinFinder(Comparison comparison, GoldenSuite suite, CancellationToken cancellation)
    {
        (this.comparison, library, this.cancellation) = (comparison, suite.Rules.Library, cancellation);
        var differing = comparison.Rulebooks.Where(pair => pair.Differs).ToArray();
        var cases = suite.Files.SelectMany(file => file.Cases);
        var runners = InParallel.Map(cases, golden => new GoldenCaseRunner(golden, library), cancellation)
            .Where(runner => runner.Rulebook is { } rulebook && differing.Any(pair => Uses(rulebook, pair)))
            .ToArray();
        Results = InParallel.Map(runners, runner => runner.Run(cancellation), cancellation);
        passing = runners.Where((_, index) => Results[index].Passed).ToLookup(runner => runner.Rulebook!);
    }

    /// <summary>How those cases go on the new rules.</summary>
    public ImmutableArray<CaseResult> Results { get; }

    public ImmutableArray<PinnedChanges> Find()
    {
        var groups = comparison.Changes.Index()
            .GroupBy(change => (object?)change.Item.Label ?? change.Index, change => change.Item)
            .OrderBy(group => group.Key is int);
        return InParallel.Map(groups, group => Find([.. group]), cancellation);
    }

    private static bool Uses(Rulebook rulebook, RulebookDiff pair) =>
        rulebook.Plan.Definitions.Any(used => Inherits(used, pair));

    private static bool Inherits(Definition used, RulebookDiff pair) =>
        pair.New is { } version && used.Id == version.Id && used.Files.Any(file => file.Text == version.File.Text);

    private static Definition WithoutEntries(Definition used, IEnumerable<Change> changes)
    {
        var entries = used.Entries.ToList();
        foreach (var change in changes)
        {
            var isThere = change.New is null or { IsGenerated: true }
                || entries.RemoveAll(entry => IsSame(entry, change.New)) > 0;
            if (isThere && change.Old is not null)
            {
                entries.Add(change.Old);
            }
        }

        return used with { Entries = [.. entries] };

        static bool IsSame(Entry a, Entry b) => a.Span.Start == b.Span.Start && a.Span.File?.Text == b.Span.File?.Text;
    }

    private PinnedChanges Find(ImmutableArray<Change> changes)
    {
        // A top-level key, such as the list of outputs, cannot be taken back alone.
        if (changes.All(change => change is { Old: null, New: null }))
        {
            return new(changes, null, NeededOthers: false);
        }

        var pairs = comparison.Rulebooks.Where(pair => pair.Changes.Any(changes.Contains)).ToArray();
        var alone = Pins(pairs, (used, pair) => WithoutEntries(used, pair.Changes.Where(changes.Contains)));
        return alone is not null
            ? new(changes, alone, NeededOthers: false)
            : new(changes, Pins(pairs, (_, pair) => pair.Old!), NeededOthers: true);
    }

    // The cases of the changed rulebooks come first. Those of their callers cost more, and are tried only if needed.
    private ImmutableArray<Pin>? Pins(RulebookDiff[] pairs, Func<Definition, RulebookDiff, Definition> takeBack)
    {
        var rounds = passing.Where(cases => pairs.Any(pair => Uses(cases.Key, pair)))
            .GroupBy(cases => pairs.Any(pair => pair.Id == cases.Key.Id))
            .OrderByDescending(round => round.Key);
        ImmutableArray<Pin>? pins = [];
        foreach (var round in rounds)
        {
            var bound = round.Select(cases => (Cases: cases, Rulebook: Bind(cases.Key, Undo))).ToArray();
            pins = bound.All(one => one.Rulebook is null) ? null :
            [
                .. from one in bound
                   where one.Rulebook is not null
                   from runner in one.Cases
                   from failure in runner.FailuresOnOtherRules(one.Rulebook!, cancellation).Take(1)
                   select new Pin(runner.Case, failure),
            ];
            if (pins is not [])
            {
                break;
            }
        }

        return pins;

        Definition Undo(Definition used) =>
            pairs.LastOrDefault(pair => Inherits(used, pair)) is { } pair ? takeBack(used, pair) : used;
    }

    private Rulebook? Bind(Rulebook rulebook, Func<Definition, Definition> undo)
    {
        var undone = new Dictionary<string, Definition>();
        try
        {
            var (root, period) = Resolve(rulebook.Definition.Reference, Period.Of(rulebook.AsOf));
            var plan = new PlanBuilder(Resolve, rulebook.Limits).Build(root, period);
            return new(plan, rulebook.AsOf, rulebook.Limits) { OutOfForce = rulebook.OutOfForce };
        }
        catch (RulebookException)
        {
            return null;
        }

        (Definition, Period) Resolve(string reference, Period within)
        {
            var (used, period) = library.Resolve(reference, within);
            return (undone.GetValueOrDefault(used.Reference) ?? (undone[used.Reference] = undo(used)), period);
        }
    }
}
