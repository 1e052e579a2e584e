using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>
/// Tries every mutant of some sound rulebooks on every passing case whose plan holds the mutant's place.
/// </summary>
internal sealed class MutationRun(RuleSet rules, ImmutableArray<GoldenFile> files, CancellationToken cancellation)
{
    private const string UnnamedCheck = "checks";

    public MutationReport Run()
    {
        var targets = Targets();
        var mutants = InParallel.Map(rules.Ids, id => MutantsOf(id).ToArray(), cancellation).SelectMany(own => own);
        var outcomes = InParallel.Map(mutants, mutant => new Outcome(mutant, KillerOf(mutant, targets)), cancellation)
            .ToLookup(outcome => outcome.Mutant.FormulaMutation.IsProbe);
        var (changes, probes) = (outcomes[false], outcomes[true]);
        (YamlNode Node, Outcome[] Matches)[] declarations =
        [
            .. from file in files
               from node in file.Equivalents
               select (node, changes.Where(outcome => Declares(file, node, outcome.Mutant)).ToArray()),
        ];
        var stale = declarations.Select(declaration => Staleness(declaration.Node, declaration.Matches));
        return new MutationReport(
            Mutants: [.. changes.Select(outcome => outcome.Mutant)],
            Killed: changes.Count(outcome => outcome.Killer is not null),
            Survivors: Alive(changes.Except(declarations.SelectMany(declaration => declaration.Matches))),
            StaleDeclarations: [.. stale.OfType<Diagnostic>()],
            Untaken: Alive(probes));
    }

    private static GoldenCase? KillerOf(Mutant mutant, ImmutableArray<MutationTarget> targets) =>
        targets.OrderBy(target => target.Id != mutant.Rulebook)
            .Select(target => target.FirstToNotice(mutant.FormulaMutation))
            .FirstOrDefault(killer => killer is not null);

    private static ImmutableArray<Mutant> Alive(IEnumerable<Outcome> outcomes) =>
        [.. outcomes.Where(outcome => outcome.Killer is null).Select(outcome => outcome.Mutant)];

    private static bool Declares(GoldenFile file, YamlNode declaration, Mutant mutant) =>
        file.Id == mutant.Rulebook
        && declaration.TextOf("entry") == mutant.Entry
        && TextKey.Clean(declaration.TextOf("change") ?? "") == mutant.Change
        && (declaration.TextOf("version") ?? mutant.Version) == mutant.Version;

    private static Diagnostic? Staleness(YamlNode declaration, Outcome[] matches) =>
        (matches, matches.Select(outcome => outcome.Killer).FirstOrDefault(killer => killer is not null)) switch
        {
            ([], _) => declaration.Span.Error(
                ValidationCodes.StaleEquivalent,
                $"'{declaration.TextOf("entry")}' has no such mutant. Remove the declaration, or copy it anew."),
            (_, { } killer) => declaration.Span.Error(
                ValidationCodes.StaleEquivalent,
                $"this mutant is not equivalent: the case '{killer.Name}' at {killer.Span} notices it."),
            _ => null,
        };

    private static string EntryAt(Definition version, TextSpan at) =>
        version.Entries.FirstOrDefault(entry => entry.Holds(at)) is { Name: not "" } named ? named.Name : UnnamedCheck;

    // The smallest plans come first, since their mutants cost least to make and to run.
    private ImmutableArray<MutationTarget> Targets()
    {
        var others = (rules with { Golden = rules.OtherGolden }).ReadGoldenFiles([]);
        var runners = InParallel.Map(files.Concat(others).SelectMany(file => file.Cases), IfItPasses, cancellation);
        var groups =
            from runner in runners.OfType<GoldenCaseRunner>()
            group runner by (runner.Rulebook?.ToString(), runner.Rulebook?.AsOf) into same
            from rulebook in same.Select(runner => runner.Rulebook).OfType<Rulebook>().Take(1)
            orderby rulebook.Plan.Nodes.Length
            select (Rulebook: rulebook, Runners: same.ToImmutableArray());
        return InParallel.Map(
            groups, same => new MutationTarget(same.Rulebook, same.Runners, cancellation), cancellation);

        GoldenCaseRunner? IfItPasses(GoldenCase golden) =>
            new GoldenCaseRunner(golden, rules.Library) is var runner && runner.Run(cancellation).Passed
                ? runner
                : null;
    }

    // A later version inherits places from an earlier one, and each of those is one mutant, not two.
    private IEnumerable<Mutant> MutantsOf(string id)
    {
        var versions = rules.Library.HistoryOf(id).Versions;
        var mutants =
            from version in versions
            let plan = rules.Library.Get(version.Reference, version.EffectiveFrom).Plan
            from mutation in new FormulaMutations(plan).All()
            let at = mutation.Node.Span
            let home = versions.First(other => other.File == at.File)
            where rules.Library.IsOwn(home)
            orderby home.EffectiveFrom, at.Start
            select new Mutant(id, home.Version, EntryAt(version, at), mutation.Change, mutation);
        var counts = new Dictionary<(string, string, string), int>();
        foreach (var mutant in mutants.DistinctBy(mutant => (mutant.At, mutant.Change)))
        {
            var name = (mutant.Version, mutant.Entry, mutant.Change);
            var count = counts[name] = counts.GetValueOrDefault(name) + 1;
            yield return count == 1 ? mutant : mutant with { Change = $"{mutant.Change} ({count})" };
        }
    }

    private sealed record Outcome(Mutant Mutant, GoldenCase? Killer);
}
