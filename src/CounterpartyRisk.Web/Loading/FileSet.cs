using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Web.Loading;

/// <summary>
/// The only files that an upload can name: those that were uploaded with it. A browser gives their names without their
/// folders, so a path means the file with its last part.
/// </summary>
internal sealed class FileSet
{
    private readonly IReadOnlyList<DataFile> files;
    private readonly Dictionary<DataFile, string> named = [];
    private readonly List<string> missing = [];

    /// <exception cref="RulebookException">Two of the files have the same name.</exception>
    public FileSet(IReadOnlyList<DataFile> files)
    {
        var twins = files.Where(file => files.Count(other => SameName(file.Name, other.Name)) > 1).ToArray();
        this.files = twins is [] ? files : throw Unclear(twins, "rename one of them.");
    }

    /// <summary>The files that nobody has asked for so far.</summary>
    public IEnumerable<DataFile> Unnamed => files.Except(named.Keys);

    public static string Names(IEnumerable<DataFile> files) => Quoted(files.Select(file => file.Name));

    public static RulebookException Unclear(IEnumerable<DataFile> files, string fix) =>
        new(WebCodes.BadUpload, $"it is not clear how {Names(files)} belong together.", fix);

    /// <summary>The file that a path means; null if it was not uploaded.</summary>
    /// <exception cref="RulebookException">Two different paths end in the same name.</exception>
    public DataFile? Find(string path)
    {
        string[] parts = [.. path.Split('/', '\\').Where(part => part != ".")];
        if (files.FirstOrDefault(file => SameName(file.Name, parts.LastOrDefault())) is not { } found)
        {
            missing.Add(path);
            return null;
        }

        var plain = string.Join('/', parts);
        return named.TryAdd(found, plain) || SameName(named[found], plain) ? found : throw new RulebookException(
            WebCodes.BadUpload,
            $"{Quoted([named[found], path])} have the same name, and a browser gives no folders.",
            "rename one of them, or use the command line.");
    }

    /// <summary>Does work that reads these files. If it fails for want of others, one refusal names them all.</summary>
    /// <exception cref="RulebookException">The work is refused.</exception>
    public T Read<T>(Func<T> work)
    {
        try
        {
            return work();
        }
        catch (RulebookException) when (missing.Count > 0)
        {
            throw new RulebookException(
                WebCodes.MissingFile,
                $"a file names {Quoted(missing.Distinct())}, which must be opened together with it.",
                "add what is missing, or give the table as a list of rows.");
        }
    }

    private static string Quoted(IEnumerable<string> names) =>
        Phrases.List(names.Select(name => Phrases.Quote(name)), "and");

    private static bool SameName(string a, string? b) =>
        a.Normalize().Equals(b?.Normalize(), StringComparison.OrdinalIgnoreCase);
}
