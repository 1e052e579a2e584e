namespace CounterpartyRisk.Cli;

internal enum ExitCode
{
    /// <summary>Done. Warnings may have been printed.</summary>
    Done = 0,

    /// <summary>Computed, but a check of severity error or a golden case failed.</summary>
    Failed = 1,

    /// <summary>Nothing computed: a bad rulebook, input or usage.</summary>
    Refused = 2,

    /// <summary>Stopped by Ctrl+C, as shells report it.</summary>
    Cancelled = 130,
}
