using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>A file that a user gave, and the only way to the files that it names.</summary>
/// <param name="File">The file.</param>
/// <param name="Beside">Finds a file by the name that this one writes; null if there is none.</param>
internal sealed record GivenFile(DataFile File, Func<string, DataFile?> Beside)
{
    /// <summary>The folder, below a rulebook's example, that holds the close before it.</summary>
    public const string PreviousExample = "previous/";

    /// <summary>The sample inputs in a rulebook's folder, if it has any.</summary>
    public static GivenFile? ExampleOf(RulebookLibrary library, string id, string folder = "")
    {
        return Find("inputs.yaml") is { } file ? new(file, Find) : null;

        DataFile? Find(string name) =>
            library.FilesOf(id).FirstOrDefault(file => file.Name == $"{id}/example/{folder}{name}") is { } found
                ? new(found.Path, found.Open)
                : null;
    }
}
