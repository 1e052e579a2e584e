using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>Writes a file whole or not at all.</summary>
internal static class OutputFile
{
    /// <param name="path">Where the file belongs.</param>
    /// <param name="inputs">The files that the work reads, none of which may be written over.</param>
    /// <param name="write">Writes the content.</param>
    public static void Write(string path, IEnumerable<string> inputs, Action<Stream> write)
    {
        if (inputs.Any(input => Path.GetFullPath(input) == Path.GetFullPath(path)))
        {
            throw new RulebookException(new Diagnostic(Codes.Unreadable, "this file is an input.") { File = path, Mend = "choose another name." });
        }

        var draft = $"{path}.{Path.GetRandomFileName()}";
        try
        {
            using (var stream = File.Create(draft))
            {
                write(stream);
            }

            File.Move(draft, path, overwrite: true);
        }
        finally
        {
            File.Delete(draft);
        }
    }
}
