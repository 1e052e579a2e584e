using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Results;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>What differs in meaning between two sets of rulebooks.</summary>
/// <param name="Rulebooks">Every rulebook of either side, changed or not.</param>
internal sealed record Comparison(ImmutableArray<RulebookDiff> Rulebooks)
{
    /// <summary>
    /// Every change. One to an entry that later versions inherit is given once. The entries that one short form stands
    /// for all have the same place, so the name tells them apart.
    /// </summary>
    public ImmutableArray<Change> Changes { get; } =
    [
        .. Rulebooks.SelectMany(rulebook => rulebook.Changes)
            .DistinctBy(change => (change.Name, change.At, change.Old?.Span)),
    ];

    /// <summary>The new side's versions whose name the old side has for other rules.</summary>
    public IReadOnlyList<Definition> Unversioned =>
        [.. Rulebooks.Where(pair => pair.IsUnversioned).Select(pair => pair.New).OfType<Definition>()];

    /// <summary>Compares two rulebooks, and all that they use. The two come first.</summary>
    public static Comparison Of(Rulebook old, Rulebook @new)
    {
        var (before, after) = (Side.Of(old), Side.Of(@new));
        var ids = before[1..].Concat(after[1..]).Select(side => side.Written.Id).Distinct();
        var used = ids.Order(StringComparer.Ordinal).SelectMany(id => Pair(Used(before, id), Used(after, id)));
        return new([new(before[0], after[0]), .. used]);

        static Side[] Used(Side[] sides, string id) => Array.FindAll(sides[1..], side => side.Written.Id == id);
    }

    /// <summary>
    /// Compares every version of some rulebooks. A new version is compared with the old one whose place it takes.
    /// </summary>
    /// <exception cref="RulebookException">One of them has errors.</exception>
    public static Comparison Of(RulebookLibrary old, RulebookLibrary @new, IEnumerable<string> ids)
    {
        Diagnostic[] errors =
            [.. ids.Intersect(old.Ids).SelectMany(old.Check), .. ids.Intersect(@new.Ids).SelectMany(@new.Check)];
        var pairs = ids.Order(StringComparer.Ordinal).SelectMany(id => Histories(Side.Of(old, id), Side.Of(@new, id)));
        return errors.Length > 0 ? throw new RulebookException(errors) : new([.. pairs]);
    }

    /// <summary>The changed rules of each side, and then the what-ifs, which both sides have.</summary>
    public IEnumerable<Caveat> Caveats(Impact? impact)
    {
        var whatIfs = impact is null ? [] : Caveat.WhatIfs(impact.New);
        return [.. Changed("old", pair => pair.Old), .. Changed("new", pair => pair.New), .. whatIfs];

        IEnumerable<Caveat> Changed(string name, Func<RulebookDiff, Definition?> side) =>
            Caveat.Of(Rulebooks.Select(side).OfType<Definition>().DistinctBy(version => version.Reference))
                .Select(caveat => caveat with { Label = $"{caveat.Label} on the {name} side" });
    }

    // A plan has several versions of one id only where uses pin them.
    private static IEnumerable<RulebookDiff> Pair(Side[] old, Side[] @new)
    {
        var same = old.Join(@new, VersionOf, VersionOf, (a, b) => new RulebookDiff(a, b));
        var gone = old.ExceptBy(@new.Select(VersionOf), VersionOf).ToArray();
        var added = @new.ExceptBy(old.Select(VersionOf), VersionOf).ToArray();
        var replaced =
            from place in Enumerable.Range(0, Math.Max(gone.Length, added.Length))
            select new RulebookDiff(gone.ElementAtOrDefault(place), added.ElementAtOrDefault(place));
        return same.Concat(replaced);
    }

    private static IEnumerable<RulebookDiff> Histories(Side[] old, Side[] @new)
    {
        var pairs = @new.Select(side => new RulebookDiff(
            old.FirstOrDefault(other => other.Version == side.Version)
                ?? old.LastOrDefault(other => other.Written.EffectiveFrom <= side.Written.EffectiveFrom),
            side));
        var gone = old.ExceptBy(@new.Select(VersionOf), VersionOf);
        return pairs.Concat(gone.Select(side => new RulebookDiff(side, null)));
    }

    private static string VersionOf(Side side) => side.Version;
}
