using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>The versions of one rulebook, oldest first, and the choice between them.</summary>
internal sealed class History
{
    /// <exception cref="RulebookException">The versions do not make one line in time.</exception>
    public History(IEnumerable<Definition> definitions, Limits limits)
    {
        var versions = new List<Definition>();
        foreach (var definition in definitions.OrderBy(definition => definition.EffectiveFrom))
        {
            var document = definition.Documents[0];
            if (versions.Find(other => other.EffectiveFrom == definition.EffectiveFrom || other.Version == definition.Version) is { } twin)
            {
                var key = twin.Version == definition.Version ? "version" : "effective_from";
                throw new RulebookException((document[key] ?? document).Span.Error(
                    Codes.NoVersion, $"{twin.File.Path} has the same '{key}', so there is no telling which is in force.", "change one of them."));
            }

            if (document.Scalar("extends") is not { } name)
            {
                versions.Add(definition);
                continue;
            }

            var earlier = versions.Find(other => other.Version == name.Text) ?? throw new RulebookException(name.Span.Error(
                Codes.NoVersion, $"'{definition.Id}' has no earlier version '{name.Text}' to extend.", $"earlier versions: {Describe(versions)}."));
            versions.Add(earlier.Documents.Length < limits.MaxCompositionDepth
                ? definition.Extending(earlier)
                : throw new RulebookException(name.Span.Error(
                    Codes.OverLimit, $"versions extend each other deeper than the limit of {limits.MaxCompositionDepth}.", "write this one out in full.")));
        }

        Versions = [.. versions];
    }

    public ImmutableArray<Definition> Versions { get; }

    public Period PeriodOf(Definition version) => new(
        version.EffectiveFrom,
        Versions.FirstOrDefault(later => later.EffectiveFrom > version.EffectiveFrom)?.EffectiveFrom.AddDays(-1) ?? DateOnly.MaxValue);

    /// <summary>The pinned version, or else the only one in force in the period, with the period that its own uses see.</summary>
    public (Definition Definition, Period Period) Choose(string? pinned, Period period)
    {
        var id = Versions[0].Id;
        var chosen = pinned is not null
            ? Versions.FirstOrDefault(version => version.Version == pinned) ?? throw Problem($"'{id}' has no version '{pinned}'.")
            : Versions.Where(version => PeriodOf(version).Overlaps(period)).ToArray() switch
            {
                [var only] => only,
                [] => throw Problem($"no version of '{id}' is in force on {(Value)period.To}."),
                _ => throw Problem($"the reporting date decides which version of '{id}' is in force, and none is given.", "give one (--as-of YYYY-MM-DD); "),
            };
        return (chosen, period.Within(PeriodOf(chosen)));

        RulebookException Problem(string message, string advice = "") => new(Codes.NoVersion, message, $"{advice}it has {Describe(Versions)}.");
    }

    private static string Describe(IEnumerable<Definition> versions) =>
        Wording.List(versions.Select(version => $"{version.Version} from {(Value)version.EffectiveFrom}"), "and");
}
