using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Results;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>What differs in meaning between two sets of rulebooks.</summary>
/// <param name="Rulebooks">Every rulebook of either side, changed or not.</param>
internal sealed record Comparison(ImmutableArray<RulebookDiff> Rulebooks)
{
    /// <summary>Every change. One to an entry that later versions inherit is given once.</summary>
    public ImmutableArray<Change> Changes { get; } =
        [.. Rulebooks.SelectMany(rulebook => rulebook.Changes).DistinctBy(change => (change.At, change.Old?.Span))];

    /// <summary>The new side's versions whose name the old side has for other rules.</summary>
    public IReadOnlyList<Definition> Unversioned =>
        [.. Rulebooks.Where(pair => pair.IsUnversioned).Select(pair => pair.New).OfType<Definition>()];

    /// <summary>Compares two rulebooks, and all that they use. The two come first.</summary>
    public static Comparison Of(Rulebook old, Rulebook @new)
    {
        var (before, after) = (Used(old), Used(@new));
        var ids = before.Concat(after).Select(versions => versions.Key).Distinct().Order(StringComparer.Ordinal);
        return new([new(old.Definition, @new.Definition), .. ids.SelectMany(id => Pair(before[id], after[id]))]);

        static ILookup<string, Definition> Used(Rulebook rulebook) =>
            rulebook.Plan.Definitions.Skip(1).ToLookup(definition => definition.Id);
    }

    /// <summary>
    /// Compares every version of some rulebooks. A new version is compared with the old one whose place it takes.
    /// </summary>
    /// <exception cref="RulebookException">One of them has errors.</exception>
    public static Comparison Of(RulebookLibrary old, RulebookLibrary @new, IEnumerable<string> ids)
    {
        Diagnostic[] errors =
            [.. ids.Intersect(old.Ids).SelectMany(old.Check), .. ids.Intersect(@new.Ids).SelectMany(@new.Check)];
        return errors.Length > 0
            ? throw new RulebookException(errors)
            : new(
                [.. ids.Order(StringComparer.Ordinal)
                    .SelectMany(id => Histories(Versions(old, id), Versions(@new, id)))]);

        static ImmutableArray<Definition> Versions(RulebookLibrary library, string id) =>
            library.Ids.Contains(id) ? library.HistoryOf(id).Versions : [];
    }

    /// <summary>The changed rules of each side, and then the what-ifs, which both sides have.</summary>
    public IEnumerable<Caveat> Caveats(Impact? impact)
    {
        var whatIfs = impact is null ? [] : Caveat.WhatIfs(impact.New);
        return [.. Side("old", pair => pair.Old), .. Side("new", pair => pair.New), .. whatIfs];

        IEnumerable<Caveat> Side(string name, Func<RulebookDiff, Definition?> side) =>
            Caveat.Of(Rulebooks.Select(side).OfType<Definition>().DistinctBy(version => version.Reference))
                .Select(caveat => caveat with { Label = $"{caveat.Label} on the {name} side" });
    }

    // A plan has several versions of one id only where uses pin them.
    private static IEnumerable<RulebookDiff> Pair(IEnumerable<Definition> old, IEnumerable<Definition> @new)
    {
        var same = old.Join(
            @new, version => version.Version, version => version.Version, (a, b) => new RulebookDiff(a, b)).ToArray();
        var gone = old.Except(same.Select(pair => pair.Old)).ToArray();
        var come = @new.Except(same.Select(pair => pair.New)).ToArray();
        var places = Enumerable.Range(0, Math.Max(gone.Length, come.Length));
        return same.Concat(
            places.Select(place => new RulebookDiff(gone.ElementAtOrDefault(place), come.ElementAtOrDefault(place))));
    }

    private static IEnumerable<RulebookDiff> Histories(ImmutableArray<Definition> old, ImmutableArray<Definition> @new)
    {
        var pairs = @new.Select(version => new RulebookDiff(
            old.FirstOrDefault(other => other.Version == version.Version)
                ?? old.LastOrDefault(other => other.EffectiveFrom <= version.EffectiveFrom),
            version));
        return pairs.Concat(
            old.ExceptBy(@new.Select(version => version.Version), version => version.Version)
                .Select(gone => new RulebookDiff(gone, null)));
    }
}
