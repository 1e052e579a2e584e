using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>How the golden cases of drafted rulebooks, and of all that use them, fare with the drafts.</summary>
/// <param name="Total">How many cases were run.</param>
/// <param name="Broken">Those that pass on the saved rulebooks and fail with the drafts.</param>
/// <param name="AlreadyFailing">How many fail either way.</param>
internal sealed record DraftTestResults(int Total, CaseResult[] Broken, int AlreadyFailing)
{
    /// <exception cref="RulebookException">A draft or a golden file cannot be read.</exception>
    public static DraftTestResults Of(RulebookLibrary saved, Drafts drafts, CancellationToken cancellation)
    {
        var changed = drafts.Texts.Keys.Select(file => file.Split('/')[0]).ToHashSet();
        var dates = saved.Ids.SelectMany(id => saved.HistoryOf(id).Versions)
            .Select(version => version.EffectiveFrom)
            .Distinct()
            .ToArray();
        var results = GoldenSuite.Of(drafts.Library, [.. saved.Ids.Where(RestsOnAChange)]).RunAll(cancellation);
        var failed = results.Where(result => !result.Passed)
            .OrderByDescending(result => changed.Contains(result.Case.File.Id))
            .ToLookup(result => new GoldenCaseRunner(result.Case, saved).Run(cancellation).Passed);
        return new(results.Length, [.. failed[true]], failed[false].Count());

        // What a rulebook uses can change on any day on which a version comes into force.
        bool RestsOnAChange(string id) => dates.Where(date => date >= saved.HistoryOf(id).Versions[0].EffectiveFrom)
            .Any(date => saved.Get(id, date).Plan.Definitions.Any(used => changed.Contains(used.Id)));
    }
}
