using CounterpartyRisk.Data;

namespace CounterpartyRisk.Reports.Archives;

/// <summary>
/// Copies each input file when it is first opened, and lets the run read the copy. So an archive holds exactly the
/// files and the bytes that were read, even if somebody saves one of them meanwhile.
/// </summary>
internal sealed class InputCopies(CancellationToken cancellation)
{
    private readonly Lock guard = new();
    private readonly Dictionary<string, Copy> copies = [];
    private readonly Dictionary<GivenFile, SortedDictionary<string, Copy>> named = [];

    /// <summary>The files that were read, under their names in the archive.</summary>
    public IEnumerable<DataFile> Files =>
        copies.Values.Where(copy => copy.WasRead).Select(copy => copy.File with { Name = copy.Entry });

    /// <summary>The same file, and those that it names, read through copies.</summary>
    public GivenFile Of(GivenFile given)
    {
        var names = new SortedDictionary<string, Copy>(StringComparer.Ordinal);
        var copied = new GivenFile(CopyOf(given.File).File with { Sheet = given.File.Sheet }, Find);
        named[copied] = names;
        return copied;

        DataFile? Find(string name)
        {
            lock (guard)
            {
                return given.Beside(name) is { } found ? (names[name] = CopyOf(found)).File : null;
            }
        }
    }

    /// <summary>A file's name in the archive.</summary>
    public string EntryOf(DataFile file) => copies[file.Name].Entry;

    /// <summary>Each name that a file writes, with the name in the archive of what was read under it.</summary>
    public IEnumerable<KeyValuePair<string, string>> NamedBy(GivenFile given) =>
        from pair in named[given]
        where pair.Value.WasRead
        select KeyValuePair.Create(pair.Key, pair.Value.Entry);

    // Only the last part of a path is kept, without the signs that some system does not allow in a name.
    private static string PlainName(string path)
    {
        var name = path[(path.AsSpan().LastIndexOfAny('/', '\\') + 1)..];
        return string.Concat(name.Select(sign => char.IsControl(sign) || "<>:\"|?*".Contains(sign) ? '_' : sign));
    }

    private Copy CopyOf(DataFile file)
    {
        if (copies.GetValueOrDefault(file.Name) is { } known)
        {
            return known;
        }

        // Files with the same name go into numbered folders. Windows and macOS ignore case.
        var name = PlainName(file.Name);
        var same = copies.Keys.Count(other => PlainName(other).Equals(name, StringComparison.OrdinalIgnoreCase));
        var entry = $"{ArchiveNames.InputsFolder}{(same == 0 ? "" : $"{same + 1}/")}{name}";
        return copies[file.Name] = new(entry, file, cancellation);
    }

    private sealed class Copy
    {
        public Copy(string entry, DataFile original, CancellationToken cancellation)
        {
            var open = TemporaryBuffer.Of(original.Open, cancellation);
            Entry = entry;
            File = new(original.Name, () =>
            {
                var stream = open();
                WasRead = true;
                return stream;
            });
        }

        public string Entry { get; }

        public DataFile File { get; }

        public bool WasRead { get; private set; }
    }
}
