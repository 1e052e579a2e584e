using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>The old rules with only some of the changes made: the rulebook behind one line of a bridge.</summary>
internal sealed class PartialChange(Comparison comparison, IEnumerable<Change> changes)
{
    private readonly HashSet<Change> made = new(changes, ReferenceEqualityComparer.Instance);

    /// <exception cref="RulebookException">These changes need others.</exception>
    public Rulebook Bind(DateOnly? asOf, Limits limits) =>
        new(new PlanBuilder(Resolve, limits).Build(Mix(comparison.Rulebooks[0]), Period.Of(asOf)), asOf, limits);

    // Each side has chosen its versions already, so the period decides nothing here.
    private (Definition, Period) Resolve(string reference, Period period)
    {
        var usedFirst = comparison.Rulebooks.Skip(1).Append(comparison.Rulebooks[0]);
        var pair = usedFirst.FirstOrDefault(candidate => IsNamed(candidate.Old) || IsNamed(candidate.New))
            ?? throw new RulebookException(Codes.UnknownRulebook, $"neither side uses '{reference}'.");
        return (Mix(pair), period);

        bool IsNamed(Definition? side) => reference == side?.Id || reference == side?.Reference;
    }

    private Definition Mix(RulebookDiff pair)
    {
        if (pair is not { Old: { } old, New: { } @new })
        {
            return pair.Old ?? pair.New ?? throw new ArgumentException("It has no side.", nameof(pair));
        }

        var own = pair.Changes.Where(made.Contains).ToArray();
        ImmutableArray<Entry> entries =
        [
            .. old.Entries.Select(AfterChange).OfType<Entry>(),
            .. own.Where(change => change.Old is null).Select(change => change.New).OfType<Entry>(),
        ];

        // The first output is the value of a use, so its place is a change. Any other is offered as soon as its step is
        // there.
        var leading = own.Any(change => change is { Name: RulebookDiff.Outputs, Old: null, New: null }) ? @new : old;
        var missing = old.Entries.Concat(@new.Entries).Select(entry => entry.Name)
            .Except(entries.Select(entry => entry.Name));
        var offered = old.Outputs.Concat(@new.Outputs).Where(output => !missing.Contains(output.Text.Split('.')[0]));
        var outputs = new YamlList([.. offered.Prepend(leading.Outputs[0]).DistinctBy(output => output.Text)], default);
        List<(YamlScalar, YamlNode)> keys = [(new(RulebookDiff.Outputs, true, default), outputs)];

        // Input tables cannot be bound without the prefixes that this key declares.
        if ((@new.Key(RulebookDiff.Xbrl) ?? old.Key(RulebookDiff.Xbrl)) is { } xbrl)
        {
            keys.Add((new(RulebookDiff.Xbrl, true, default), xbrl));
        }

        return old with { Entries = entries, Documents = [new YamlMap([.. keys], old.Documents[0].Span)] };

        Entry? AfterChange(Entry entry) =>
            Array.Find(own, change => ReferenceEquals(change.Old, entry)) is { } found ? found.New : entry;
    }
}
