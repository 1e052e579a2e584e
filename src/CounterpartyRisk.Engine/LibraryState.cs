namespace CounterpartyRisk.Engine;

/// <summary>What a <see cref="ReloadingLibrary"/> holds at one moment.</summary>
public sealed class LibraryState
{
    internal LibraryState(RulebookLibrary library, IReadOnlyList<Diagnostic> problems) =>
        (Library, Problems) = (library, problems);

    /// <summary>The last set of rulebooks in which all checked.</summary>
    public RulebookLibrary Library { get; }

    /// <summary>Why the folder's present rulebooks were not taken; empty if they were.</summary>
    public IReadOnlyList<Diagnostic> Problems { get; }

    /// <summary>
    /// Whether the folder holds a broken edit, so that <see cref="Library"/> is older than the files.
    /// </summary>
    public bool IsStale => Problems.Count > 0;
}
