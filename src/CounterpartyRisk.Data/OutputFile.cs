using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>Writes a file whole or not at all.</summary>
internal static class OutputFile
{
    private const int MaxLinks = 40;

    /// <param name="path">Where the file belongs.</param>
    /// <param name="inputs">
    /// The files that the work reads, none of which may be written over. The work may add to them.
    /// </param>
    /// <param name="write">Writes the content.</param>
    public static void Write(string path, IEnumerable<string> inputs, Action<Stream> write)
    {
        if (Path.GetFileName(path).Length == 0 || Directory.Exists(path))
        {
            throw Refusal("this is not the name of a file.", "give a file name.");
        }

        RefuseInputs();
        var draft = Path.Join(Path.GetDirectoryName(path), $".{Path.GetRandomFileName()}");
        var stream = Attempt(() => new FileStream(draft, FileMode.CreateNew));
        try
        {
            using (stream)
            {
                write(stream);
            }

            RefuseInputs();
            Attempt(() =>
            {
                File.Move(draft, path, overwrite: true);
                return path;
            });
        }
        finally
        {
            File.Delete(draft);
        }

        void RefuseInputs()
        {
            // Windows and macOS ignore case in names. Elsewhere, ignoring it at worst asks for another name.
            var realInputs = inputs.Where(File.Exists).Select(RealPath);
            if (File.Exists(path) && realInputs.Contains(RealPath(path), StringComparer.OrdinalIgnoreCase))
            {
                throw Refusal("this file is an input, so it is not written over.", "choose another name.");
            }
        }

        T Attempt<T>(Func<T> step)
        {
            try
            {
                return step();
            }
            catch (Exception e) when (e is IOException or UnauthorizedAccessException)
            {
                throw e is DirectoryNotFoundException
                    ? Refusal("the folder for this file does not exist.", "make it first.")
                    : Refusal(
                        "the file cannot be written.",
                        "close it in other programs, and check that you may write to its folder.");
            }
        }

        RulebookException Refusal(string message, string fix) =>
            new(new Diagnostic(DataCodes.Unwritable, message) { File = path, Mend = fix });
    }

    private static string RealPath(string path) => Resolve(Path.GetFullPath(path), MaxLinks);

    // Any folder on the way may be a link.
    private static string Resolve(string path, int links)
    {
        if (Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var folder = Resolve(parent, links);
        var real = Path.Join(folder, Path.GetFileName(path));
        return links > 0 && new FileInfo(real).LinkTarget is { } target
            ? Resolve(Path.TrimEndingDirectorySeparator(Path.GetFullPath(target, folder)), links - 1)
            : real;
    }
}
