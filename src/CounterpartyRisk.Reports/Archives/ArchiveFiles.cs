using System.IO.Compression;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Reports.Archives;

/// <summary>
/// The files of an archive, checked against its list of hashes. They are unpacked into memory and nameless temporary
/// files, so a name in an archive never becomes a path.
/// </summary>
internal sealed class ArchiveFiles
{
    private const int MaxFiles = 10_000;
    private const int HashLength = 64;

    // Null for a file that cannot be unpacked.
    private readonly Dictionary<string, DataFile?> files = [];
    private readonly List<string> differences = [];

    /// <summary>A sentence for each file that is changed, damaged, missing or added.</summary>
    public IReadOnlyList<string> Differences => differences;

    public IEnumerable<DataFile> All => files.Values.OfType<DataFile>();

    /// <summary>A file, which cannot be opened if the archive lacks it.</summary>
    public DataFile this[string name] =>
        files.GetValueOrDefault(name) ?? new(name, () => throw new FileNotFoundException());

    /// <exception cref="RulebookException">The file is no archive, or too large once unpacked.</exception>
    public static ArchiveFiles Unpack(DataFile archive, Limits limits, CancellationToken cancellation)
    {
        var unpacked = new ArchiveFiles();
        using var stream = archive.OpenOrRefuse();
        try
        {
            using var zip = new ZipArchive(stream, ZipArchiveMode.Read);
            RequireArchive(archive, zip, limits);
            foreach (var entry in zip.Entries.Where(entry => !entry.FullName.EndsWith('/') || entry.Length > 0))
            {
                cancellation.ThrowIfCancellationRequested();
                unpacked.Add(entry);
            }
        }
        catch (Exception e) when (e is InvalidDataException or IOException)
        {
            throw NoArchive(archive, "it is not a zip file, or it is damaged");
        }

        unpacked.CheckHashes(cancellation);
        return unpacked;
    }

    public static RulebookException NoArchive(DataFile file, string reason) => file.Refusal(
        CloseCodes.NoArchive, $"this is not an archive of a run: {reason}.", "give the archive as it was written.");

    // An archive that has lost its options is still known by its other files.
    private static void RequireArchive(DataFile archive, ZipArchive zip, Limits limits)
    {
        bool Has(string name) => zip.GetEntry(name) is not null;
        if (!Has(ArchiveNames.Options) && !(Has(ArchiveNames.Hashes) && Has(ArchiveNames.Record)))
        {
            throw NoArchive(archive, $"it has no {ArchiveNames.Options}");
        }

        // A stream of an entry gives no more than the size that the entry states.
        var size = zip.Entries.Sum(entry => (decimal)Math.Max((ulong)entry.Length, (ulong)entry.CompressedLength));
        if (size > limits.MaxWorkbookBytes || zip.Entries.Count > MaxFiles)
        {
            throw archive.Refusal(
                Codes.OverLimit,
                $"an archive may hold {Phrases.Count(MaxFiles)} files and {Phrases.Count(limits.MaxWorkbookBytes)} "
                    + "bytes once unpacked, and this one holds more.");
        }
    }

    private void Add(ZipArchiveEntry entry)
    {
        var name = entry.FullName;
        if (!files.TryAdd(name, null))
        {
            differences.Add($"{name} is in the archive twice.");
            return;
        }

        try
        {
            using var content = entry.Open();
            files[name] = new(name, TemporaryBuffer.CopyOf(content));
        }
        catch (Exception e) when (e is InvalidDataException or NotSupportedException)
        {
            differences.Add($"{name} is damaged, and cannot be unpacked.");
        }
    }

    private void CheckHashes(CancellationToken cancellation)
    {
        if (files.GetValueOrDefault(ArchiveNames.Hashes) is not { } list)
        {
            differences.Add($"The list of hashes, {ArchiveNames.Hashes}, is missing or damaged.");
            return;
        }

        HashSet<string> listed = [list.Name];
        using var reader = new StreamReader(list.Open());
        for (var number = 1; reader.ReadLine() is { } line && number <= MaxFiles; number++)
        {
            if (line.Split("  ", 2) is not [{ Length: HashLength } hash, var name] || !listed.Add(name))
            {
                differences.Add($"Line {number} of {list.Name} is damaged.");
            }
            else if (!files.TryGetValue(name, out var file))
            {
                differences.Add($"{name} is listed in {list.Name}, but is missing.");
            }
            else if (file is not null && file.Sha256(cancellation) != hash)
            {
                differences.Add($"{name} has changed: its hash is not the one in {list.Name}.");
            }
        }

        differences.AddRange(files.Keys.Except(listed).Select(name => $"{name} is not listed in {list.Name}."));
    }
}
