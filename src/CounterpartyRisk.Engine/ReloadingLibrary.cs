using System.Security.Cryptography;
using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Engine;

/// <summary>
/// Follows the edits in a rules folder. It swaps the whole set of rulebooks at once, and only for a set in which all
/// check, so a run never mixes two sets. It starts no thread: call <see cref="Refresh"/> before a run, from a timer or
/// from a file watcher.
/// </summary>
public sealed class ReloadingLibrary
{
    private const int MaxAttempts = 5;

    private readonly string folder;
    private readonly RulebookLibrary? fallback;
    private readonly Limits limits;
    private readonly Lock refreshing = new();
    private string? fingerprint;
    private volatile LibraryState state;

    /// <summary>Loads and checks a folder.</summary>
    /// <param name="folder">The rules folder.</param>
    /// <param name="fallback">A library for the ids that the folder does not have.</param>
    /// <param name="limits">Limits in place of the defaults.</param>
    /// <exception cref="RulebookException">The folder has problems, so there is no good set to start from.</exception>
    public ReloadingLibrary(string folder, RulebookLibrary? fallback = null, Limits? limits = null)
    {
        (this.folder, this.fallback, this.limits) = (folder, fallback, limits ?? Limits.Default);
        var library = Load() ?? throw new InvalidOperationException("The first load has nothing to be the same as.");
        state = new LibraryState(library, []);
    }

    /// <summary>The last good set, with the problems of any later edit, as of the last refresh.</summary>
    public LibraryState Current => state;

    /// <summary>
    /// Reads the folder again, and takes its rulebooks if they changed and all check. It is cheap when nothing changed.
    /// </summary>
    public LibraryState Refresh()
    {
        lock (refreshing)
        {
            try
            {
                return Load() is { } library ? state = new LibraryState(library, []) : state;
            }
            catch (RulebookException e)
            {
                return state = new LibraryState(state.Library, e.Diagnostics);
            }
        }
    }

    // Null if the folder is as it was. A set is taken only when two readings agree, so that none is taken in the middle
    // of a save.
    private RulebookLibrary? Load()
    {
        var known = fingerprint;
        fingerprint = null;
        var (files, print) = Snapshot();
        for (var attempt = 1; print != known; attempt++)
        {
            var again = Snapshot();
            if (again.Fingerprint == print)
            {
                var own = RulebookLibrary.FromFiles(files, limits);
                var library = fallback is null ? own : own.WithFallback(fallback);
                fingerprint = print;
                return own.Ids.Count == 0 ? throw Problem("this folder has no rulebooks.")
                    : library.Check() is { Count: > 0 } problems ? throw new RulebookException(problems)
                    : library;
            }

            (files, print) = attempt < MaxAttempts
                ? again
                : throw Problem("the rulebooks in this folder keep changing.");
        }

        fingerprint = known;
        return null;
    }

    private (RuleFile[] Files, string Fingerprint) Snapshot()
    {
        using var hash = IncrementalHash.CreateHash(HashAlgorithmName.SHA256);
        RuleFile[] files = [.. RuleFile.InFolder(folder).Select(file =>
        {
            var bytes = file.IsRulebook ? System.Text.Encoding.UTF8.GetBytes(file.Read(limits).Text) : null;
            hash.AppendData(System.Text.Encoding.UTF8.GetBytes($"{file.Name}\n{bytes?.Length}\n"));
            hash.AppendData(bytes ?? []);
            return bytes is null ? file : file with { Open = () => new MemoryStream(bytes) };
        })];
        return (files, Convert.ToHexString(hash.GetHashAndReset()));
    }

    private RulebookException Problem(string message) =>
        new(new Diagnostic(Codes.Unreadable, message) { File = folder });
}
