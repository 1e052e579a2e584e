using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation;

/// <summary>
/// Golden cases and the rulebooks that they test, for any test framework. It can be shared by any number of threads.
/// </summary>
public sealed class GoldenSuite
{
    private readonly OrderedDictionary<string, GoldenCase> cases = [];

    /// <exception cref="RulebookException">A golden file cannot be read.</exception>
    internal GoldenSuite(RuleSet rules)
    {
        var problems = new List<Diagnostic>();
        (Rules, Files) = (rules, rules.ReadGoldenFiles(problems));
        if (problems.Count > 0)
        {
            throw new RulebookException(problems);
        }

        foreach (var golden in Files.SelectMany(file => file.Cases))
        {
            cases.Add($"{golden.File.Source.RuleFile.Name}: {golden.Name}", golden);
        }
    }

    /// <summary>
    /// The name of every case, after that of its file. It is never empty, so a suite cannot pass by testing nothing.
    /// </summary>
    /// <exception cref="RulebookException">There are no cases.</exception>
    public IReadOnlyList<string> Names => cases.Count > 0 ? cases.Keys : throw new RulebookException(NoCases);

    internal static Diagnostic NoCases { get; } = new(ValidationCodes.NoCases, "no golden cases were found.")
    {
        Mend = "they belong in a file NAME.golden.yaml beside their rulebook.",
    };

    internal RuleSet Rules { get; }

    internal ImmutableArray<GoldenFile> Files { get; }

    /// <summary>The golden cases at a path.</summary>
    /// <param name="path">A rules folder, one rulebook's folder, a golden file or a rulebook file.</param>
    /// <param name="fallback">Where to find the rulebooks that are not there.</param>
    /// <exception cref="RulebookException">There is no such path, or a golden file cannot be read.</exception>
    public static GoldenSuite Load(string path, RulebookLibrary? fallback = null)
    {
        ArgumentNullException.ThrowIfNull(path);
        return new(RuleSetFinder.Find(path, fallback ?? RulebookLibrary.FromFiles([], null)));
    }

    /// <summary>The golden cases that came with a library's rulebooks.</summary>
    /// <exception cref="RulebookException">A golden file cannot be read.</exception>
    public static GoldenSuite Of(RulebookLibrary library)
    {
        ArgumentNullException.ThrowIfNull(library);
        return new(RuleSet.Of(library, library.Ids));
    }

    /// <summary>
    /// Runs one of the <see cref="Names"/>, and gives each way in which it fails; empty if it passes.
    /// </summary>
    /// <exception cref="KeyNotFoundException">There is no such case.</exception>
    public IReadOnlyList<Diagnostic> Run(string name, CancellationToken cancellation = default) =>
        cases.TryGetValue(name, out var golden)
            ? new GoldenCaseRunner(golden, Rules.Library).Run(cancellation).Failures
            : throw new KeyNotFoundException($"There is no golden case {Phrases.Quote(name)}.");

    /// <summary>
    /// The cases in the folders of some rulebooks, to be run on a library that may hold a draft of any rulebook.
    /// </summary>
    internal static GoldenSuite Of(RulebookLibrary library, IEnumerable<string> ids) => new(RuleSet.Of(library, ids));

    internal ImmutableArray<CaseResult> RunAll(CancellationToken cancellation) =>
        InParallel.Map(
            cases.Values, golden => new GoldenCaseRunner(golden, Rules.Library).Run(cancellation), cancellation);
}
