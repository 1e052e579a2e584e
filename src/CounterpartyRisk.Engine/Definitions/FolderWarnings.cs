using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>
/// Finds the ways in which a user's copy of a shipped rulebook may not give the rules that they expect.
/// </summary>
internal sealed class FolderWarnings(RulebookFolder folder)
{
    private History History => folder.History;

    /// <summary>Whether a version has text from an earlier release that this release no longer ships.</summary>
    public static bool IsOutdated(Definition version) =>
        version.Origin == Origin.Changed && version.Files.Any(IsOutdated);

    /// <summary>All warnings, on any date.</summary>
    public IEnumerable<Diagnostic> All() =>
    [
        .. HiddenVersions().Select(Hidden),
        .. History.Versions.Where(version => IsOutdated(version.File)).Select(Outdated),
        .. History.Versions.Select(Lapse).OfType<Diagnostic>(),
        .. History.Versions.Select(OldBase).OfType<Diagnostic>(),
    ];

    /// <summary>The warnings that matter to a run of one version in a period, but for outdated copies.</summary>
    public IEnumerable<Diagnostic> For(Definition chosen, Period period)
    {
        var hidden = HiddenVersions()
            .Where(version => version.EffectiveFrom > chosen.EffectiveFrom && version.EffectiveFrom <= period.To);
        var lapsed = History.Versions.TakeWhile(version => version.Version != chosen.Version)
            .Select(earlier => Lapse(earlier, chosen));
        var ending = Lapse(chosen) is { } warning ? warning with { Severity = Severity.Note } : null;
        return hidden.Select(Hidden).Concat(lapsed.Append(ending).Append(OldBase(chosen)).OfType<Diagnostic>());
    }

    private static bool IsOutdated(SourceFile file) =>
        ShippedTexts.Released.Has(file) && !ShippedTexts.Current.Has(file);

    private static bool Has(Definition version, Entry entry) =>
        version.Entries.Any(other => other.Name == entry.Name && other.Node.IsSame(entry.Node));

    private static Diagnostic Warning(Definition version, string code, string message, string fix)
    {
        var document = version.Documents[0];
        return (document["version"] ?? document).Span.Warning(code, message, fix);
    }

    private static Diagnostic Outdated(Definition version) => Warning(
        version,
        FolderCodes.OutdatedCopy,
        $"{version.Reference} is a copy from an earlier release, so it lacks any correction made since.",
        "delete the copy to use the shipped text.");

    // A version of the user's with the same first day stands in for a shipped one, whatever its name.
    private IEnumerable<Definition> HiddenVersions() =>
        from shipped in folder.ReplacedHistory?.Versions ?? []
        where shipped.Origin == Origin.Shipped
        where !History.Versions.Any(own => own.Version == shipped.Version || own.EffectiveFrom == shipped.EffectiveFrom)
        select shipped;

    private Diagnostic Hidden(Definition shipped) => Warning(
        History.Nearest(shipped),
        FolderCodes.HiddenVersion,
        $"your rules hide the shipped {shipped.Reference}, which is in force from {(Value)shipped.EffectiveFrom}.",
        "copy that version too, or keep only a version that 'extends' a shipped one.");

    private Diagnostic? OldBase(Definition change)
    {
        if (change.Origin != Origin.Changed || !IsOwnVersion(change))
        {
            return null;
        }

        var shipped = History.Versions
            .Where(version => ShippedTexts.Current.HasVersion(version) && version.EffectiveFrom <= change.EffectiveFrom)
            .ToArray();
        var extended = Array.FindLast(shipped, version => change.Files.Contains(version.File));
        return extended is null || extended.Version == shipped[^1].Version ? null : Warning(
            change,
            FolderCodes.OldBase,
            $"{change.Reference} builds on version {extended.Version}, "
                + $"so it lacks the changes of version {shipped[^1].Version}.",
            $"to keep them, let it extend {shipped[^1].Version}.");
    }

    private Diagnostic? Lapse(Definition change)
    {
        var end = History.PeriodOf(change).To;
        return end == DateOnly.MaxValue ? null : Lapse(change, History.InForceOn(end.AddDays(1)));
    }

    // An entry that the user has stated again in the later version has not lapsed, whatever it now says.
    private Diagnostic? Lapse(Definition change, Definition later)
    {
        if (change.Origin != Origin.Changed || !IsOwnVersion(change) || later.Files.Contains(change.File))
        {
            return null;
        }

        var before = History.Versions.TakeWhile(version => version.Version != change.Version).LastOrDefault();
        var restated = later.Entries
            .Where(entry => ShippedTexts.IsUsers(entry.Span.File) && before?.Entries.Contains(entry) != true)
            .Select(entry => entry.Name);
        var backAgain = change.Documents[0].Scalars("remove")
            .Select(name => name.Text)
            .Intersect(later.Entries.Select(entry => entry.Name));
        var lost = change.Entries
            .Where(entry => ShippedTexts.IsUsers(entry.Span.File) && before?.Files.Contains(entry.Span.File) != true)
            .Where(entry => (before is null || !Has(before, entry)) && !Has(later, entry))
            .Select(entry => entry.Name)
            .Except(restated.Where(name => name != ""))
            .Concat(backAgain)
            .Select(name => name == "" ? "a check" : $"'{name}'")
            .ToArray();
        return lost is [] ? null : Warning(
            change,
            FolderCodes.LapsedChange,
            $"the change that {change.Reference} makes to {Phrases.List(lost, "and")} ends on "
                + $"{(Value)History.PeriodOf(change).To}, because version {later.Version} does not have it.",
            $"to keep it, state it again in a version that extends {later.Version}.");
    }

    private static bool IsOwnVersion(Definition version) =>
        ShippedTexts.IsUsers(version.File) && !ShippedTexts.Current.HasVersion(version);
}
