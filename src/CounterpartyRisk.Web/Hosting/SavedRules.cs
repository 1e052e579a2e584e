using CounterpartyRisk.Engine;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>
/// The rulebooks as they are saved at this moment. While an edit is broken there are none: the older set is never
/// served.
/// </summary>
internal sealed class SavedRules
{
    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(40);

    private readonly RulebookLibrary shipped;
    private readonly ReloadingLibrary? folder;
    private readonly double maxAttempts;
    private volatile LibraryState? knownBroken;

    /// <exception cref="RulebookException">The rules folder has problems.</exception>
    public SavedRules(ServerSettings settings)
    {
        maxAttempts = settings.SaveGrace / Pause;
        shipped = RulebookLibrary.FromFiles([], settings.Limits).WithFallback(settings.Shipped);
        folder = settings.RulesFolder is { } path ? new ReloadingLibrary(path, shipped, settings.Limits) : null;
    }

    /// <exception cref="Problem">The folder holds a broken edit.</exception>
    public async Task<RulebookLibrary> Current(CancellationToken cancellation)
    {
        if (folder is null)
        {
            return shipped;
        }

        // An editor empties a file before it writes it, so what has only just broken is given a moment to become whole.
        var state = folder.Refresh();
        for (var attempt = 1; state.IsStale && state != knownBroken && attempt < maxAttempts; attempt++)
        {
            await Task.Delay(Pause, cancellation);
            state = folder.Refresh();
        }

        knownBroken = state.IsStale ? state : null;
        return state.IsStale
            ? throw new Problem(
                StatusCodes.Status503ServiceUnavailable,
                "The rules folder has problems. Nothing is computed until they are fixed.",
                state.Problems)
            : state.Library;
    }
}
