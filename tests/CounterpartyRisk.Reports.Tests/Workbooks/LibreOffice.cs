using System.Diagnostics;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

internal static class LibreOffice
{
    private const int Processes = 2;

    /// <summary>
    /// Has every formula of some workbooks computed afresh. They are shared out among a few processes.
    /// </summary>
    public static Dictionary<string, XlsxFile> Recompute(IReadOnlyDictionary<string, XlsxFile> books) =>
        books.Index().GroupBy(book => book.Index % Processes, book => book.Item).ToArray()
            .AsParallel().WithDegreeOfParallelism(Processes).SelectMany(share => InOneCall([.. share])).ToDictionary();

    // With a profile of its own, the call cannot be handed to a LibreOffice that is already open.
    private static (string Name, XlsxFile Book)[] InOneCall(KeyValuePair<string, XlsxFile>[] books)
    {
        using var folder = new TempFolder();
        string[] arguments =
        [
            $"-env:UserInstallation={new Uri(folder.PathOf("profile")).AbsoluteUri}",
            "--headless", "--convert-to", "xlsx", "--outdir", folder.PathOf("out"),
            .. books.Select((book, index) => book.Value.SaveWithoutResults(folder.PathOf($"{index}.xlsx"))),
        ];
        using var office = Process.Start(
            new ProcessStartInfo(InstalledPrograms.PathOf(InstalledProgram.LibreOffice), arguments))!;
        if (!office.WaitForExit(TimeSpan.FromMinutes(15)))
        {
            office.Kill(entireProcessTree: true);
            throw new TimeoutException("LibreOffice did not finish.");
        }

        return [.. books.Select(
            (book, index) => (book.Key, new XlsxFile(File.ReadAllBytes(folder.PathOf($"out/{index}.xlsx")))))];
    }
}
