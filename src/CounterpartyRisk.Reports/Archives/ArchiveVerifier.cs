using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Archives;

/// <summary>Whether an archive still gives its record.</summary>
/// <param name="Sha256">The hash of the archive itself, to be compared with one that was kept elsewhere.</param>
/// <param name="Result">The run done again; null if it could not be.</param>
/// <param name="Differences">A sentence for each file and each part of the record that differs.</param>
internal sealed record Verification(string Sha256, RunResult? Result, IReadOnlyList<string> Differences)
{
    public bool Agrees => Differences.Count == 0;

    /// <summary>Whether the archive holds a rulebook's sample inputs.</summary>
    public bool IsExample { get; init; }

    /// <summary>What today's shipped rules give, in sentences. It has no bearing on <see cref="Agrees"/>.</summary>
    public IReadOnlyList<string> Today { get; init; } = [];

    public string Verdict => Agrees
        ? "The archive agrees: its files match their hashes, and running it again gives its record."
        : "The archive does not agree, so do not rely on it.";
}

/// <summary>Checks an archive with nothing but what is in it.</summary>
internal static class ArchiveVerifier
{
    /// <exception cref="RulebookException">The file is no archive, or too large once unpacked.</exception>
    public static Verification Verify(
        DataFile file, RulebookLibrary shipped, Limits limits, CancellationToken cancellation)
    {
        var archive = OpenedArchive.Open(file, limits, cancellation);
        var (result, differences) = archive.Repeat(cancellation);
        return new(archive.Sha256, result, differences)
        {
            IsExample = result is not null && archive.Options.Request.IsExample,
            Today = result is null ? [] : Today(archive, result, shipped, cancellation),
        };
    }

    // The user's own rulebooks stay, and what they use is today's.
    private static string[] Today(
        OpenedArchive archive, RunResult archived, RulebookLibrary shipped, CancellationToken cancellation)
    {
        if (archived.Rulebook.Plan.Definitions.All(used => used.Origin == Origin.Own))
        {
            return ["None of its rulebooks is a shipped one, so today's shipped rules give no figure to compare."];
        }

        var subject = $"Today's shipped rules{(archived.Overrides.Count > 0 ? ", with no what-if," : "")}";
        var library = archive.Rules(id => !shipped.Ids.Contains(id)).WithFallback(shipped);
        try
        {
            var (options, request) = (archive.Options, archive.Options.Request);
            var hasPin = library.HistoryOf(options.Id).Versions.Any(version => version.Reference == options.Reference);
            var rulebook = library.Get(hasPin ? options.Reference : options.Id, request.AsOf);
            var inputs = request.For(rulebook);
            inputs.Parameters.Clear();
            return Compare(subject, archived, rulebook.Run(inputs, null, cancellation));
        }
        catch (RulebookException e)
        {
            return [$"{subject} refuse these inputs. Reason: {CloseText.Reason(e.Diagnostics[0])}"];
        }
    }

    private static string[] Compare(string subject, RunResult archived, RunResult today)
    {
        string[] changes =
        [
            .. from output in archived.Rulebook.Plan.Outputs
               let was = archived[output.Name]
               let now = Rerun.ValueIn(today, output.Name)
               where was != now
               select $"{output.Slot.Title}: {CloseText.Shown(now)} in place of {CloseText.Shown(was)}.",
        ];
        return changes is [] ? [$"{subject} give the same outputs."] : [$"{subject} give other outputs.", .. changes];
    }
}
