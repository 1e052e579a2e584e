using CounterpartyRisk.Validation;

namespace CounterpartyRisk.Cli.Tests.Release;

/// <summary>The files that users have from release 1.0.0.</summary>
internal static class Release1
{
    public const string Module = "counterparty-default";

    public static string Rules => PathOf("rules");

    public static IEnumerable<string> Ids => Directory.GetDirectories(Rules).Select(path => Path.GetFileName(path));

    public static string PathOf(string name) =>
        Repository.PathOf($"tests/CounterpartyRisk.Cli.Tests/Files/Release1/{name}");

    public static StoredRecord Record(string name) => StoredRecord.Read(PathOf($"records/{name}.json"));

    /// <summary>Puts a rulebook's released golden files and their tables beside today's versions of it.</summary>
    public static void AddCasesToTodaysRules(TempFolder folder, string id)
    {
        var today = Repository.PathOf("rules");
        var versions = FilesOf(today, id).Where(IsVersion);
        Copy(folder, today, versions);
        Copy(folder, Rules, FilesOf(Rules, id).Where(name => !IsVersion(name)));
    }

    /// <summary>The files of a rulebook, as <c>id/name</c>.</summary>
    public static IEnumerable<string> FilesOf(string rules, string id) =>
        Directory.EnumerateFiles(Path.Join(rules, id), "*", SearchOption.AllDirectories)
            .Select(path => Path.GetRelativePath(rules, path).Replace('\\', '/'));

    public static bool IsVersion(string name) =>
        name.Split('/') is [_, var file] && char.IsAsciiDigit(file[0]) && Path.GetExtension(file) == ".yaml";

    public static void Copy(TempFolder folder, string rules, IEnumerable<string> names)
    {
        foreach (var name in names)
        {
            folder.Write(name, File.ReadAllBytes(Path.Join(rules, name)));
        }
    }

    /// <summary>How these cases fail, but for those that a correction has changed.</summary>
    public static IEnumerable<string> Failures(GoldenSuite suite, IEnumerable<string> names) =>
        from name in names.Except(Corrections.Reasons.Keys)
        from failure in suite.Run(name)
        select $"{name}: {failure}";
}
