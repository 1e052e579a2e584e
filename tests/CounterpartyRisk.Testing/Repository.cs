namespace CounterpartyRisk.Testing;

/// <summary>The checkout that the tests were built from.</summary>
public static class Repository
{
    private static readonly string Root = Find(new DirectoryInfo(AppContext.BaseDirectory));

    /// <summary>The full path of a file or folder, from its path with forward slashes.</summary>
    public static string PathOf(string name) => Path.GetFullPath(name, Root);

    /// <summary>The files of some kinds in a folder and below it, but for those that a build makes.</summary>
    public static IEnumerable<string> Files(string folder, params string[] extensions) =>
        from file in Directory.EnumerateFiles(PathOf(folder), "*", SearchOption.AllDirectories)
        where extensions.Contains(Path.GetExtension(file))
        where !Path.GetRelativePath(Root, file).Split(Path.DirectorySeparatorChar).Intersect(["obj", "bin"]).Any()
        select file;

    private static string Find(DirectoryInfo folder) => File.Exists(Path.Join(folder.FullName, "CounterpartyRisk.sln"))
        ? folder.FullName
        : Find(folder.Parent ?? throw new DirectoryNotFoundException("The tests must run inside the checkout."));
}
