namespace CounterpartyRisk.Data;

/// <summary>A file on disk, in a package or in an upload.</summary>
/// <param name="Name">Its name as messages show it.</param>
/// <param name="Open">Opens it as a stream that can seek. It may be called more than once.</param>
internal sealed record DataFile(string Name, Func<Stream> Open)
{
    public static DataFile At(string path) =>
        new(path, () => new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
}
