using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Web;

/// <summary>What a server serves, where, and how much it lets one request ask for.</summary>
/// <param name="Shipped">The rulebooks for the ids that the rules folder does not have.</param>
/// <param name="Urls">The addresses to listen on, parted by semicolons.</param>
internal sealed record ServerSettings(RulebookLibrary Shipped, string Urls)
{
    public const string KeyVariable = "CPRISK_ACCESS_KEY";

    /// <summary>A folder whose saved edits show on the next request. It is never written to.</summary>
    public string? RulesFolder { get; init; }

    /// <summary>
    /// How long a rules folder that has only just broken is given to become whole, before its problems are shown.
    /// </summary>
    public TimeSpan SaveGrace { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The key that every request must give. Without one, only loopback addresses are listened on.</summary>
    public string? AccessKey { get; init; }

    public int MaxBodyBytes { get; init; } = 32 << 20;

    public int MaxRuns { get; init; } = Math.Max(Environment.ProcessorCount, 2);

    /// <summary>How many requests may wait for their turn to run.</summary>
    public int MaxWaiting { get; init; } = 128;

    /// <summary>How long a request may take once its turn has come.</summary>
    public TimeSpan MaxDuration { get; init; } = TimeSpan.FromMinutes(1);

    public Limits Limits { get; init; } = new()
    {
        MaxHeldRows = 200_000,
        MaxWork = 2_000_000_000,
        MaxWorkbookBytes = 256 << 20,
    };

    /// <summary>Is told of a fault in the server itself, of which a client learns only that there was one.</summary>
    public Action<Exception>? OnFault { get; init; }
}
