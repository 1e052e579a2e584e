using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>The versions of one rulebook, oldest first, and the choice between them.</summary>
internal sealed class History
{
    /// <exception cref="RulebookException">The versions do not make one line in time.</exception>
    public History(IReadOnlyList<Definition> definitions, Limits limits)
    {
        var versions = new List<Definition>();
        var inOrder = definitions.OrderBy(definition => definition.EffectiveFrom)
            .ThenBy(definition => definitions.Any(other => Amends(definition, other)));
        foreach (var definition in inOrder)
        {
            RefuseTwin(definition, versions);
            versions.Add(definition.Extends is { } name
                ? Extended(definition, name, versions, limits)
                : definition);
        }

        Versions = [.. versions];
    }

    public ImmutableArray<Definition> Versions { get; }

    public Period PeriodOf(Definition version) => new(
        version.EffectiveFrom,
        Versions.FirstOrDefault(later => later.EffectiveFrom > version.EffectiveFrom)?.EffectiveFrom.AddDays(-1)
            ?? DateOnly.MaxValue);

    /// <summary>The version in force on a date, or else the first.</summary>
    public Definition InForceOn(DateOnly date) =>
        Versions.LastOrDefault(version => version.EffectiveFrom <= date) ?? Versions[0];

    /// <summary>The version with another's name, or else the one in force on its first day.</summary>
    public Definition Nearest(Definition other) =>
        Versions.FirstOrDefault(version => version.Version == other.Version) ?? InForceOn(other.EffectiveFrom);

    /// <summary>
    /// The pinned version, or else the only one in force in the period, with the period that its own uses see.
    /// </summary>
    public (Definition Definition, Period Period) Choose(string? pinned, Period period)
    {
        var id = Versions[0].Id;
        var candidates = Versions.Where(version => pinned is null ? IsInForce(version) : version.Version == pinned)
            .ToArray();
        return candidates switch
        {
            [var only] => (only, period.Within(PeriodOf(only))),
            [] when pinned is not null => throw new RulebookException(Problem($"'{id}' has no version '{pinned}'.")),
            [] => throw new RulebookException(Problem($"no version of '{id}' is in force on {(Value)period.To}.")),
            _ => throw new RulebookException(NoDate()),
        };

        bool IsInForce(Definition version) =>
            PeriodOf(version).Overlaps(period) && InForceOn(version.EffectiveFrom).Version == version.Version;

        Diagnostic Problem(string message) => new(Codes.NoVersion, message) { Mend = $"it has {Describe(Versions)}." };

        Diagnostic NoDate() =>
            new(Codes.NoVersion, $"the reporting date decides which version of '{id}' is in force, and none is given.")
            {
                Mend = $"it has {Describe(Versions)}. Give the reporting date.",
                Option = Phrases.DateOption,
            };
    }

    // A change to a shipped version may start on that version's own first day, and is then in force in its place.
    private static bool Amends(Definition definition, Definition other) =>
        definition.EffectiveFrom == other.EffectiveFrom
            && definition.Extends?.Text == other.Version
            && ShippedTexts.Current.HasVersion(other);

    private static void RefuseTwin(Definition definition, List<Definition> others)
    {
        var twin = others.Find(other => other.Version == definition.Version
            || (other.EffectiveFrom == definition.EffectiveFrom && !Amends(definition, other)));
        if (twin is not null)
        {
            var document = definition.Documents[0];
            var key = twin.Version == definition.Version ? "version" : "effective_from";
            var problem = $"{twin.File.Path} has the same '{key}', so there is no telling which is in force.";
            throw new RulebookException(
                (document[key] ?? document).Span.Error(Codes.NoVersion, problem, "change one of them."));
        }
    }

    private static Definition Extended(Definition definition, YamlScalar name, List<Definition> others, Limits limits)
    {
        if (others.Find(other => other.Version == name.Text) is not { } earlier)
        {
            var problem = $"'{definition.Id}' has no earlier version '{name.Text}' to extend.";
            throw new RulebookException(
                name.Span.Error(Codes.NoVersion, problem, $"earlier versions: {Describe(others)}."));
        }

        if (earlier.Documents.Length >= limits.MaxCompositionDepth)
        {
            var problem = $"versions extend each other deeper than the limit of {limits.MaxCompositionDepth}.";
            throw new RulebookException(name.Span.Error(Codes.OverLimit, problem, "write this one out in full."));
        }

        return definition.Extending(earlier);
    }

    private static string Describe(IEnumerable<Definition> versions) =>
        Phrases.List(versions.Select(version => $"{version.Version} from {(Value)version.EffectiveFrom}"), "and");
}
