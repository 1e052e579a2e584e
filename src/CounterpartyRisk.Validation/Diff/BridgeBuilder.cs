using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>Makes each change alone, so that no effect depends on the order in which the changes are listed.</summary>
internal sealed class BridgeBuilder(Comparison comparison, RunResult old, RunResult @new, Func<Rulebook, Attempt> run)
{
    private const int NamesInLabel = 3;

    private readonly Dictionary<Change, int> numbers = new(
        comparison.Changes.Select((change, index) => KeyValuePair.Create(change, index)),
        ReferenceEqualityComparer.Instance);

    private readonly Dictionary<string, Rulebook?> mixes = [];
    private readonly Dictionary<Rulebook, decimal?> figures = [];

    /// <summary>
    /// The bridge of the first headline figure or output that is a number on both sides; null if there is none.
    /// </summary>
    public Bridge? Build()
    {
        var plan = @new.Rulebook.Plan;
        var slot = plan.Presentation.Headline.Concat(plan.Outputs.Select(output => output.Slot))
            .FirstOrDefault(candidate => ValueIn(old, candidate).IsNumeric && ValueIn(@new, candidate).IsNumeric);
        if (slot is null)
        {
            return null;
        }

        var (from, to) = (ValueIn(old, slot), ValueIn(@new, slot));
        var groups = Groups(slot, from, to);
        var steps = groups
            .Select(changes => new BridgeStep(LabelOf(changes), [.. changes], EffectOf(changes)))
            .OrderByDescending(step => Math.Abs(step.Effect.Code));
        return new(slot.FullName, slot.Title, from, to, [.. steps]);

        Value EffectOf(Change[] changes)
        {
            var alone = groups.Count > 1 ? Figure(changes, slot) : null;
            return Rerun.Difference(from, new(to.Kind, alone ?? to.Code));
        }
    }

    private static Value ValueIn(RunResult result, Slot like)
    {
        var found = result.State.Plan.SingleNamed(like.FullName);
        return found is null ? default : result.State.ValueOf(found);
    }

    private static string LabelOf(Change[] changes)
    {
        var labels = changes.Select(change => change.Label).OfType<string>().Distinct().ToArray();
        var names = changes
            .Where(change => change.Label is null && (labels.Length == 0 || change.Kind == ChangeKind.Changed))
            .OrderByDescending(change => change.Kind)
            .Select(change => change.FullName)
            .Distinct()
            .ToArray();
        var more = names.Length > NamesInLabel ? $" and {names.Length - NamesInLabel} more" : "";
        return string.Join("; ", labels.Concat(names.Take(NamesInLabel))) + more;
    }

    // All the groups together work. One that does not work alone takes in the fewest others with which it does.
    private static List<Change[]> Join(List<Change[]> groups, Func<IEnumerable<Change>, bool> works)
    {
        while (groups.Count > 1 && groups.Find(group => !works(group)) is { } failing)
        {
            var needed = groups.ToList();
            for (var before = int.MaxValue; needed.Count < before;)
            {
                before = needed.Count;
                foreach (var other in needed.Where(other => other != failing).ToArray())
                {
                    if (works(needed.Where(group => group != other).SelectMany(group => group)))
                    {
                        needed.Remove(other);
                    }
                }
            }

            Change[] joined = [.. needed.SelectMany(part => part)];
            groups = [.. groups.Select(group => group == failing ? joined : group).Except(needed)];
        }

        return groups;
    }

    // The changes of each line of the bridge.
    private List<Change[]> Groups(Slot slot, Value from, Value to)
    {
        var groups = comparison.Changes
            .GroupBy(change => (object?)change.Label ?? numbers[change])
            .Select(group => group.ToArray())
            .ToList();
        if (groups.Count <= 1)
        {
            return groups;
        }

        // Unless the mixes at both ends are the two sides themselves, those between them are not to be trusted.
        if (Figure([], slot) != from.Code || Figure(comparison.Changes, slot) != to.Code)
        {
            return [[.. comparison.Changes]];
        }

        var bindable = Join(groups, changes => Bind(changes) is not null);
        return Join(bindable, changes => Figure(changes, slot) is not null);
    }

    private Rulebook? Bind(IEnumerable<Change> changes)
    {
        var key = string.Join(',', changes.Select(change => numbers[change]).Order());
        if (mixes.TryGetValue(key, out var known))
        {
            return known;
        }

        try
        {
            return mixes[key] = new PartialChange(comparison, changes).Bind(old.Rulebook.AsOf, old.Rulebook.Limits);
        }
        catch (RulebookException)
        {
            return mixes[key] = null;
        }
    }

    private decimal? Figure(IEnumerable<Change> changes, Slot slot) =>
        Bind(changes) is not { } mix ? null
        : figures.TryGetValue(mix, out var known) ? known
        : figures[mix] = Compute(mix, slot);

    private decimal? Compute(Rulebook mix, Slot slot) =>
        run(mix).Result is { } result && ValueIn(result, slot) is { IsNumeric: true } value
            ? value.Code
            : null;
}
