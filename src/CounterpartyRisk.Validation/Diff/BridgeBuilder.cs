using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>Makes each change alone, so that no effect depends on the order in which the changes are listed.</summary>
internal sealed class BridgeBuilder(Comparison comparison, RunResult old, RunResult @new, Func<Rulebook, Attempt> run)
{
    private const int NamesInLabel = 3;

    private readonly Dictionary<Change, int> numbers =
        new(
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
        List<Change[]> groups =
            [.. comparison.Changes
                .GroupBy(change => (object?)change.Label ?? numbers[change])
                .Select(group => group.ToArray())];

        // Unless the mixes at both ends are the two sides themselves, those between them are not to be trusted.
        var divides = groups.Count > 1 && Figure([], slot) == from.Code && Figure(comparison.Changes, slot) == to.Code;
        groups = divides ? Join(
            Join(groups, changes => Bind(changes) is not null), changes => Figure(changes, slot) is not null)
            : groups.Count > 0 ? [[.. comparison.Changes]]
            : [];
        var steps = groups.Select(changes => new BridgeStep(
            LabelOf(changes),
            [.. changes],
            Rerun.Difference(from, new(to.Kind, (groups.Count > 1 ? Figure(changes, slot) : null) ?? to.Code))));
        return new(
            slot.FullName, slot.Title, from, to, [.. steps.OrderByDescending(step => Math.Abs(step.Effect.Code))]);
    }

    private static Value ValueIn(RunResult result, Slot like) =>
        result.State.Plan.Slots.FirstOrDefault(
            slot => slot.Table is null && slot.FullName == like.FullName) is { } found
            ? result.State.ValueOf(found)
            : default;

    private static string LabelOf(Change[] changes)
    {
        var labels = changes.Select(change => change.Label).OfType<string>().Distinct().ToArray();
        string[] names =
            [.. changes.Where(
                change => change.Label is null && (labels.Length == 0 || change.Kind == ChangeKind.Changed))
                .OrderByDescending(change => change.Kind).Select(change => change.FullName).Distinct()];
        var more = names.Length > NamesInLabel ? $" and {names.Length - NamesInLabel} more" : "";
        return string.Join("; ", labels.Concat(names.Take(NamesInLabel))) + more;
    }

    // All the groups together work. One that does not work alone takes in the fewest others with which it does.
    private static List<Change[]> Join(List<Change[]> groups, Func<IEnumerable<Change>, bool> works)
    {
        while (groups.Count > 1 && groups.Find(group => !works(group)) is { } needy)
        {
            var needed = groups.ToList();
            for (var before = int.MaxValue; needed.Count < before;)
            {
                before = needed.Count;
                foreach (var other in needed.Where(other => other != needy).ToArray())
                {
                    if (works(needed.Where(group => group != other).SelectMany(group => group)))
                    {
                        needed.Remove(other);
                    }
                }
            }

            groups = [.. groups.Select(group => group == needy ? [.. needed.SelectMany(part => part)] : group)
                .Except(needed)];
        }

        return groups;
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
