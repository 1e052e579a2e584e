using Xunit;

namespace CounterpartyRisk.Testing;

public enum InstalledProgram
{
    LibreOffice,
    Chromium,
}

/// <summary>
/// Programs that some tests need. Where one is absent those tests are skipped, but in CI they run, and so fail.
/// </summary>
public static class InstalledPrograms
{
    private static readonly string[] LibreOfficeNames =
    [
        "soffice",
        "soffice.com",
        "/Applications/LibreOffice.app/Contents/MacOS/soffice",
        @"C:\Program Files\LibreOffice\program\soffice.com",
    ];

    private static readonly string[] ChromiumNames =
    [
        "chromium",
        "chromium-browser",
        "google-chrome",
        "/Applications/Chromium.app/Contents/MacOS/Chromium",
        @"C:\Program Files\Google\Chrome\Application\chrome.exe",
    ];

    public static string PathOf(InstalledProgram program) =>
        Find(program) ?? throw new FileNotFoundException($"{program} is not installed.");

    internal static string? ReasonToSkip(InstalledProgram program) =>
        Find(program) is null && Environment.GetEnvironmentVariable("CI") is null or ""
            ? $"{program} is not installed, or is not on the PATH."
            : null;

    private static string? Find(InstalledProgram program)
    {
        string[] names = program == InstalledProgram.LibreOffice ? LibreOfficeNames : ChromiumNames;
        var folders = (Environment.GetEnvironmentVariable("PATH") ?? "").Split(Path.PathSeparator);
        return names.SelectMany(name => folders.Select(folder => Path.Combine(folder, name)))
            .FirstOrDefault(File.Exists);
    }
}

public sealed class FactWithAttribute : FactAttribute
{
    public FactWithAttribute(InstalledProgram program) =>
        (Program, Skip) = (program, InstalledPrograms.ReasonToSkip(program));

    public InstalledProgram Program { get; }
}

public sealed class TheoryWithAttribute : TheoryAttribute
{
    public TheoryWithAttribute(InstalledProgram program) =>
        (Program, Skip) = (program, InstalledPrograms.ReasonToSkip(program));

    public InstalledProgram Program { get; }
}
