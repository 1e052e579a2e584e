using System.Diagnostics;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

internal static class LibreOffice
{
    /// <summary>Has every formula of some workbooks computed afresh, in one call and with a profile of its own.</summary>
    public static Dictionary<string, XlsxFile> Recompute(IReadOnlyDictionary<string, XlsxFile> books)
    {
        using var folder = new TempFolder();
        var files = books.Keys.Select((key, index) => (Key: key, Name: $"{index}.xlsx")).ToArray();
        Array.ForEach(files, file => books[file.Key].SaveWithoutResults(folder.PathOf(file.Name)));

        string[] arguments =
        [
            $"-env:UserInstallation={new Uri(folder.PathOf("profile")).AbsoluteUri}",
            "--headless", "--convert-to", "xlsx", "--outdir", folder.PathOf("out"), .. files.Select(file => folder.PathOf(file.Name)),
        ];
        using var office = Process.Start(new ProcessStartInfo(InstalledPrograms.PathOf(InstalledProgram.LibreOffice), arguments))!;
        if (!office.WaitForExit(TimeSpan.FromMinutes(5)))
        {
            office.Kill(entireProcessTree: true);
            throw new TimeoutException("LibreOffice did not finish.");
        }

        return files.ToDictionary(file => file.Key, file => new XlsxFile(File.ReadAllBytes(folder.PathOf($"out/{file.Name}"))));
    }
}
