using System.IO.Compression;
using System.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Reports.Html;

namespace CounterpartyRisk.Reports.Archives;

/// <summary>The run that an archive holds, and the SHA-256 of the archive itself.</summary>
internal sealed record WrittenArchive(RunResult Result, string Sha256);

/// <summary>Writes a run with all that is needed to repeat it. The same run gives the same files.</summary>
internal static class ArchiveWriter
{
    /// <summary>How many rows of each table the record holds. The hash of the inputs covers all.</summary>
    private const int MaxRows = 10_000;

    private static readonly DateTimeOffset NoTime = new(1980, 1, 1, 0, 0, 0, TimeSpan.Zero);

    /// <summary>Runs, packs and verifies. Nothing reaches the stream unless all three succeed.</summary>
    /// <exception cref="RulebookException">The run is refused, or its archive would not verify.</exception>
    public static WrittenArchive Write(
        Stream stream, RulebookLibrary library, string reference, RunRequest given, CancellationToken cancellation)
    {
        var copies = new InputCopies(cancellation);
        var request = given.WithFiles(copies.Of);
        var rulebook = library.Get(reference, request.AsOf);
        var options = new RunOptions { Tables = TablesOf(rulebook.Plan), MaxRows = MaxRows, HashInputs = true };
        var result = rulebook.Run(request.For(rulebook), options, cancellation);
        var wanted = new ReportRequest(new(rulebook, request.For))
        {
            About = request.About,
            IsExample = request.IsExample,
        };
        var report = InMemory(ArchiveNames.Report, page => HtmlReport.Write(page, wanted, cancellation));
        DataFile[] files =
        [
            InMemory(ArchiveNames.Options, json => new ArchiveOptions(reference, request, MaxRows).Write(json, copies)),
            InMemory(ArchiveNames.Record, result.WriteJson),
            report,
            .. copies.Files.OrderBy(file => file.Name, StringComparer.Ordinal),
            .. RulesOf(rulebook, library),
        ];

        var archive = new DataFile("the archive", TemporaryBuffer.Of(() => Packed(files, cancellation), cancellation));
        var opened = OpenedArchive.Open(archive, request.Reading.Limits, cancellation);
        if (opened.Repeat(cancellation).Differences is [var first, ..])
        {
            throw new RulebookException(
                CloseCodes.ArchiveDiffers, $"this run cannot be repeated from an archive, so none is written. {first}");
        }

        using var content = archive.Open();
        content.CopyTo(stream);
        return new(result, opened.Sha256);
    }

    private static string[] TablesOf(Plan plan) =>
    [
        .. plan.Presentation.Tables.Select(table => table.View.Name),
        .. plan.Presentation.Forms.Select(form => form.Name),
    ];

    // The versions that were not used say when the period of the used one ends.
    private static IEnumerable<DataFile> RulesOf(Rulebook rulebook, RulebookLibrary library) =>
        from id in rulebook.Plan.Definitions.Select(used => used.Id).Distinct().Order(StringComparer.Ordinal)
        from version in library.HistoryOf(id).Versions
        select Text($"{ArchiveNames.RulesFolder}{id}/{version.Version}.yaml", version.File.Text);

    private static FileStream Packed(DataFile[] files, CancellationToken cancellation)
    {
        var hashes = string.Concat(files.Select(file => $"{file.Sha256(cancellation)}  {file.Name}\n"));
        var buffer = TemporaryBuffer.Create();
        using (var zip = new ZipArchive(buffer, ZipArchiveMode.Create, leaveOpen: true))
        {
            foreach (var file in files.Append(Text(ArchiveNames.Hashes, hashes)))
            {
                cancellation.ThrowIfCancellationRequested();
                var entry = zip.CreateEntry(file.Name);
                entry.LastWriteTime = NoTime;
                using Stream source = file.Open(), target = entry.Open();
                source.CopyTo(target);
            }
        }

        buffer.Position = 0;
        return buffer;
    }

    private static DataFile Text(string name, string text) =>
        InMemory(name, stream => stream.Write(Encoding.UTF8.GetBytes(text)));

    private static DataFile InMemory(string name, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        var bytes = stream.ToArray();
        return new(name, () => new MemoryStream(bytes, writable: false));
    }
}
