namespace CounterpartyRisk.Testing;

/// <summary>A folder that lasts for one test.</summary>
public sealed class TempFolder : IDisposable
{
    public string Path { get; } = Directory.CreateTempSubdirectory("cprisk-").FullName;

    public string PathOf(string name) => System.IO.Path.GetFullPath(name, Path);

    /// <summary>Writes a file, and gives its full path.</summary>
    public string Write(string name, string text) => Write(name, System.Text.Encoding.UTF8.GetBytes(text));

    public string Write(string name, byte[] bytes)
    {
        var file = new FileInfo(PathOf(name));
        file.Directory?.Create();
        File.WriteAllBytes(file.FullName, bytes);
        return file.FullName;
    }

    /// <summary>Copies the checkout's rules folder here, and gives the copy's path.</summary>
    public string CopyRules()
    {
        var rules = Repository.PathOf("rules");
        foreach (var file in Directory.EnumerateFiles(rules, "*", SearchOption.AllDirectories))
        {
            Write($"rules/{System.IO.Path.GetRelativePath(rules, file)}", File.ReadAllBytes(file));
        }

        return PathOf("rules");
    }

    /// <summary>Changes text that occurs exactly once in a file.</summary>
    public void Edit(string name, string from, string to)
    {
        var parts = File.ReadAllText(PathOf(name)).Split(from);
        if (parts.Length != 2)
        {
            throw new ArgumentException($"It occurs {parts.Length - 1} times.", nameof(from));
        }

        Write(name, string.Join(to, parts));
    }

    public void Dispose() => Directory.Delete(Path, recursive: true);
}
