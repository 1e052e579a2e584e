using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Archives;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>One side of a comparison: a close as a user has stored it.</summary>
/// <param name="Run">Its rules and inputs.</param>
/// <param name="About">Whose figures they are.</param>
/// <param name="IsExample">Whether they are a rulebook's sample.</param>
internal sealed record CloseFile(Rerun Run, About About, bool IsExample)
{
    /// <summary>
    /// Opens an input file that holds its reporting date, or an archive. An archive keeps its own rules and options.
    /// </summary>
    /// <exception cref="RulebookException">
    /// It cannot be read or has no date, or it is an archive that does not verify or is for another rulebook.
    /// </exception>
    public static CloseFile Open(GivenFile given, RulebookLibrary library, string reference, ReadOptions reading)
    {
        if (given.File.Extension == ".ZIP")
        {
            return OfArchive(given.File, reference.Split('@')[0], reading);
        }

        var request = new RunRequest { Input = given, Reading = reading };
        var date = request.AsOf ?? throw NoDate(given.File, "write it in the file, as 'as_of: 2026-12-31'.");
        return Of(new(library.Get(reference, date), request.For), request);
    }

    /// <exception cref="RulebookException">One side is refused, or has no value for the figure.</exception>
    public static MovementResult Compare(CloseFile old, CloseFile @new, CancellationToken cancellation)
    {
        var movement = MovementBuilder.Build(old.Run, @new.Run, cancellation);
        return movement.With(old.IsExample || @new.IsExample, Mismatches(old.About, @new.About));
    }

    /// <summary>A sentence if two closes name different undertakings, and one for different currencies.</summary>
    public static IEnumerable<string> Mismatches(About old, About @new)
    {
        return Of("undertaking", old.Undertaking, @new.Undertaking)
            .Concat(Of("currency", old.Currency, @new.Currency));

        static string[] Of(string what, string? was, string? now) =>
            was is null || now is null || was.Equals(now, StringComparison.OrdinalIgnoreCase)
                ? []
                : [$"The {what} is '{was}' in the old close and '{now}' in the new one. Check both files."];
    }

    private static CloseFile OfArchive(DataFile file, string id, ReadOptions reading)
    {
        var archive = OpenedArchive.Open(file, reading.Limits, reading.Cancellation);
        if (archive.Repeat(reading.Cancellation).Differences is [var first, ..])
        {
            throw file.Refusal(
                CloseCodes.ArchiveDiffers,
                $"this archive does not verify. {first}",
                "use another copy of it, or the input file.");
        }

        if (archive.Options.Id != id)
        {
            throw file.Refusal(
                CloseCodes.OtherRulebook, $"this is an archive of '{archive.Options.Id}', not of '{id}'.");
        }

        return archive.Run.Rulebook.AsOf is null
            ? throw NoDate(file, "archive the run again, with its reporting date.")
            : Of(archive.Run, archive.Options.Request);
    }

    private static CloseFile Of(Rerun run, RunRequest request) =>
        new(run, request.About, request.IsExample);

    private static RulebookException NoDate(DataFile file, string fix) => file.Refusal(
        CloseCodes.NoDate, "this file has no reporting date, and each side of a comparison needs one.", fix);
}
