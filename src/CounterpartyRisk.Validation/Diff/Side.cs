using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>One version of a rulebook on one side of a diff.</summary>
/// <param name="Written">The version as its author wrote it.</param>
/// <param name="Expanded">The same with <c>like</c> and <c>take</c> written out; null if it was never bound.</param>
internal sealed record Side(Definition Written, Definition? Expanded)
{
    public string Version => Written.Version;

    /// <summary>A rulebook, and then all that it uses.</summary>
    public static Side[] Of(Rulebook rulebook)
    {
        var plan = rulebook.Plan;
        var bound = plan.Slots.Select(slot => slot.Owner).Distinct().Select(instance => instance.Definition)
            .ToLookup(definition => definition.Reference);
        var used = plan.Definitions.Skip(1).Select(one => new Side(one, bound[one.Reference].FirstOrDefault()));
        return [new(plan.Written, rulebook.Definition), .. used];
    }

    /// <summary>Every version of a rulebook that has no errors; none if the library lacks it.</summary>
    public static Side[] Of(RulebookLibrary library, string id) =>
    [
        .. from version in library.Ids.Contains(id) ? library.HistoryOf(id).Versions : []
           select new Side(version, library.Get(version.Reference, version.EffectiveFrom).Definition),
    ];

    /// <summary>
    /// The version with those short forms written out that the other side does not have word for word. So a long form
    /// and its short form do not differ, and a short form does not change just because what it refers to has.
    /// </summary>
    public Definition ComparableWith(Side? other)
    {
        if (Expanded is null || other?.Expanded is null || Written.Sha256 == other.Written.Sha256)
        {
            return Written;
        }

        var entries = Written.Entries.SelectMany(entry => other.Has(entry) ? [entry] : WrittenOut(entry));
        return Written with { Entries = [.. entries] };

        IEnumerable<Entry> WrittenOut(Entry entry) =>
            Expanded.Entries.Where(part => part.IsGenerated ? entry.Holds(part.Span) : part.Span == entry.Span);
    }

    private bool Has(Entry entry) => Written.Entries.Any(own => own.Name == entry.Name && own.Node.IsSame(entry.Node));
}
