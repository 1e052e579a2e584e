using System.Collections.Concurrent;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine;

/// <summary>
/// A set of rulebooks that may use each other. It takes their text when it is made and never changes, so it can be
/// shared by any number of threads. A rulebook is parsed and checked when it is first asked for.
/// </summary>
public sealed class RulebookLibrary
{
    private const int MaxCached = 256;

    private readonly ImmutableSortedDictionary<string, RulebookFolder> byId;
    private readonly ImmutableArray<MisplacedFile> misplaced;
    private readonly ConcurrentDictionary<(string Reference, DateOnly? AsOf), Rulebook> cache = [];

    private RulebookLibrary(
        ImmutableSortedDictionary<string, RulebookFolder> byId,
        ImmutableArray<MisplacedFile> misplaced,
        Limits limits) => (this.byId, this.misplaced, Limits) = (byId, misplaced, limits);

    /// <summary>The ids of its rulebooks, in alphabetical order.</summary>
    public IReadOnlyList<string> Ids => [.. byId.Keys];

    internal Limits Limits { get; }

    /// <summary>The user's rulebooks that are not loaded. A second text of a loaded one is taken as a backup.</summary>
    internal IReadOnlyList<MisplacedFile> MisplacedFiles =>
        [.. misplaced.Where(file => byId.GetValueOrDefault(file.Id)?.HasUsersText(file.Version.Text) != true)];

    /// <summary>The rulebooks in a folder, each version in <c>id/version.yaml</c>.</summary>
    /// <exception cref="RulebookException">There is no such folder, or it has no rulebooks.</exception>
    public static RulebookLibrary FromFolder(string folder, Limits? limits = null)
    {
        var library = FromFiles(RuleFile.InFolder(folder), limits);
        if (library.byId.IsEmpty)
        {
            var problem = new Diagnostic(Codes.UnknownRulebook, "this folder has no rulebooks.");
            throw new RulebookException(
                problem with { File = folder, Mend = "each belongs in id/version.yaml below it." });
        }

        return library;
    }

    /// <summary>One rulebook, from its YAML text. Add others with <see cref="WithText"/>.</summary>
    /// <exception cref="RulebookException">The text does not say which version of which rulebook it is.</exception>
    public static RulebookLibrary FromText(string yaml, Limits? limits = null) => FromFiles([], limits).WithText(yaml);

    /// <summary>
    /// A library that also has this rulebook, in place of any with the same id and version. Messages call its text
    /// <c>id/version.yaml</c>.
    /// </summary>
    /// <exception cref="RulebookException">The text does not say which version of which rulebook it is.</exception>
    public RulebookLibrary WithText(string yaml)
    {
        ArgumentNullException.ThrowIfNull(yaml);
        var bytes = System.Text.Encoding.UTF8.GetBytes(yaml);
        var unnamed = SourceFile.Read("rulebook.yaml", () => new MemoryStream(bytes), Limits.MaxRulebookBytes);
        var root = YamlReader.Read(unnamed, Limits, []);
        var file = (root?.TextOf("id"), root?.TextOf("version")) is ({ } id, { } version)
            ? new SourceFile($"{id}/{version}.yaml", unnamed.Text)
            : unnamed;
        return With(file, out _);
    }

    /// <summary>
    /// A library that also has another's rulebooks. Where both have an id, this one's versions take the place of all
    /// the other's, unless one of them extends a version that only the other has: then they are added to them.
    /// </summary>
    public RulebookLibrary WithFallback(RulebookLibrary fallback)
    {
        ArgumentNullException.ThrowIfNull(fallback);
        var layered = byId.Select(own => KeyValuePair.Create(
            own.Key, fallback.byId.TryGetValue(own.Key, out var other) ? own.Value.Over(other) : own.Value));
        return new(fallback.byId.SetItems(layered), [.. misplaced, .. fallback.misplaced], Limits);
    }

    /// <summary>The versions of a rulebook, oldest first, each with the first date on which it is in force.</summary>
    /// <exception cref="RulebookException">There is no such rulebook, or a version cannot be read.</exception>
    public IReadOnlyList<(string Version, DateOnly EffectiveFrom)> VersionsOf(string id)
    {
        ArgumentNullException.ThrowIfNull(id);
        return [.. HistoryOf(id).Versions.Select(version => (version.Version, version.EffectiveFrom))];
    }

    /// <summary>A rulebook as it is in force on a reporting date, together with all that it uses.</summary>
    /// <param name="reference">An id, or <c>id@version</c> to pin a version whatever the date.</param>
    /// <param name="asOf">
    /// The reporting date. It may be left out only where it decides nothing: the clock is never read.
    /// </param>
    /// <exception cref="RulebookException">There is no such rulebook or version, or it has problems.</exception>
    public Rulebook Get(string reference, DateOnly? asOf = null)
    {
        ArgumentNullException.ThrowIfNull(reference);
        if (cache.TryGetValue((reference, asOf), out var rulebook))
        {
            return rulebook;
        }

        if (cache.Count >= MaxCached)
        {
            cache.Clear();
        }

        return cache.GetOrAdd((reference, asOf), Bind(reference, asOf, null));
    }

    /// <summary>Everything that is wrong with any version of any rulebook, on any date; empty if all is well.</summary>
    public IReadOnlyList<Diagnostic> Check() => [.. Ids.SelectMany(Check).Distinct()];

    internal static RulebookLibrary FromFiles(IEnumerable<RuleFile> files, Limits? limits)
    {
        limits ??= Limits.Default;
        var all = files.ToArray();
        var byId = all.GroupBy(file => file.Id)
            .Where(folder => folder.Any(file => file.IsRulebook))
            .ToImmutableSortedDictionary(
                folder => folder.Key, folder => RulebookFolder.Of([.. folder], limits), StringComparer.Ordinal);
        return new(byId, MisplacedFile.Among(all, limits), limits);
    }

    /// <summary>A library that also has this file, in place of the same version.</summary>
    internal RulebookLibrary With(SourceFile file, out Definition definition)
    {
        definition = DefinitionReader.Read(file, Limits);
        var folder = byId.GetValueOrDefault(definition.Id)?.With(definition) ?? RulebookFolder.Of(definition, Limits);
        return new(byId.SetItem(definition.Id, folder), misplaced, Limits);
    }

    /// <summary>
    /// A rulebook where no figure depends on the date, as in help or a form: without one, its latest version.
    /// </summary>
    internal Rulebook Describe(string reference, DateOnly? asOf)
    {
        var history = HistoryOf(reference.Split('@')[0]);
        var version = history.Versions.FirstOrDefault(version => version.Reference == reference)
            ?? history.Versions[^1];
        return Get(reference, asOf ?? history.PeriodOf(version).To);
    }

    /// <summary>The files in a rulebook's folder: its versions, golden files and example.</summary>
    internal ImmutableArray<RuleFile> FilesOf(string id) => FolderOf(id).Files;

    /// <exception cref="RulebookException">There is no such rulebook, or its versions cannot be told apart.</exception>
    internal History HistoryOf(string id) => FolderOf(id).History;

    /// <summary>Whether a version is the library's own, and not that of a fallback which its own only extend.</summary>
    internal bool IsOwn(Definition version) => FolderOf(version.Id).Holds(version);

    /// <summary>How a user's copy of a shipped rulebook may not give the rules that they expect, on any date.</summary>
    internal IEnumerable<Diagnostic> WarningsOn(string id) => new FolderWarnings(FolderOf(id)).All();

    /// <summary>Every rulebook's history under its topic, in the order in which lists show them.</summary>
    /// <exception cref="RulebookException">The versions of one cannot be told apart.</exception>
    internal IEnumerable<IGrouping<string, History>> ByTopic() =>
        from history in Ids.Select(HistoryOf)
        let latest = history.Versions[^1]
        orderby latest.Order, latest.Topic is null, latest.Topic?.ToUpperInvariant()
        group history by latest.Topic ?? "Other";

    internal (Definition Definition, Period Period) Resolve(string reference, Period period)
    {
        var parts = reference.Split('@', 2);
        return HistoryOf(parts[0]).Choose(parts.ElementAtOrDefault(1), period);
    }

    /// <summary>A calculator of single values as a rulebook with the one table <c>rows</c>.</summary>
    internal Rulebook GetForEachRow(string reference, DateOnly? asOf, EachRow each) => Bind(reference, asOf, each);

    /// <summary>
    /// Binds each version of a rulebook on its first day, and again on each day on which something that it uses
    /// changes.
    /// </summary>
    internal IEnumerable<Diagnostic> Check(string id)
    {
        var problems = new List<Diagnostic>();
        Attempt(() =>
        {
            var history = HistoryOf(id);
            foreach (var version in history.Versions)
            {
                Attempt(() =>
                {
                    for (DateOnly? date = version.EffectiveFrom; date <= history.PeriodOf(version).To;)
                    {
                        var plan = Get(version.Reference, date).Plan;
                        plan = version.Key("close") is null ? plan : plan.Close.Value.Plan;
                        var used = plan.Definitions.SelectMany(other => HistoryOf(other.Id).Versions);
                        date = used.Where(other => other.EffectiveFrom > date)
                            .Min(other => (DateOnly?)other.EffectiveFrom);
                    }
                });
            }
        });
        return problems.Distinct();

        void Attempt(Action check)
        {
            try
            {
                check();
            }
            catch (RulebookException e)
            {
                problems.AddRange(e.Diagnostics);
            }
        }
    }

    private static Finding? OutOfForce(Definition definition, Period period, DateOnly? asOf)
    {
        if (asOf is not { } date || period.Overlaps(Period.Of(date)))
        {
            return null;
        }

        var message = $"Version {definition.Version} was asked for, and is not the one in force on {(Value)date}.";
        return new Finding(Severity.Note, message) { Rulebook = definition.Id };
    }

    private Rulebook Bind(string reference, DateOnly? asOf, EachRow? each)
    {
        var resolved = new List<(Definition Definition, Period Period)>();
        var (definition, period) = ResolveAndRemember(reference, Period.Of(asOf));
        var plan = new PlanBuilder(ResolveAndRemember, Limits).Build(definition, period, each);
        return new Rulebook(plan, asOf, Limits)
        {
            OutOfForce = OutOfForce(definition, period, asOf),
            FolderFindings = FolderFindings.Of([.. resolved.Distinct()], FolderOf, MisplacedFiles),
        };

        (Definition, Period) ResolveAndRemember(string name, Period within)
        {
            resolved.Add(Resolve(name, within));
            return resolved[^1];
        }
    }

    private RulebookFolder FolderOf(string id) => byId.GetValueOrDefault(id) ?? throw new RulebookException(
        Codes.UnknownRulebook,
        $"there is no rulebook {Phrases.Quote(id)}.",
        Phrases.DidYouMean(id, byId.Keys) ?? $"the rulebooks are: {Phrases.List(byId.Keys, "and")}.");
}
