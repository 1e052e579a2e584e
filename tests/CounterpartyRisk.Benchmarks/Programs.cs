using System.IO.Compression;

namespace CounterpartyRisk.Benchmarks;

/// <summary>The commands that start the contenders. Each is published when it is first needed.</summary>
internal sealed class Programs : IDisposable
{
    private const string Cli = "src/CounterpartyRisk.Cli";
    private const string ReleaseCommit = "065c203";

    private readonly TempFolder folder = new();

    /// <summary>The .NET tool, built as it is packed.</summary>
    public string[] Tool => field ??= ["dotnet", Path.Join(Publish(Repository.PathOf(Cli)), "cprisk.dll")];

    /// <summary>The native file. CPRISK_FILE may name one that is already published.</summary>
    public string[] Native => field ??=
    [
        Environment.GetEnvironmentVariable("CPRISK_FILE")
            ?? Path.Join(Publish(Repository.PathOf(Cli), "-p:PublishProfile=native"), "cprisk"),
    ];

    /// <summary>The .NET tool of release 1.0.0, from the history of the checkout.</summary>
    public string[] Release => field ??= ["dotnet", Path.Join(PublishRelease(), "cprisk.dll")];

    public string[] Empty => field ??= ["dotnet", Path.Join(PublishEmpty(), "empty.dll")];

    public void Dispose() => folder.Dispose();

    private string PublishRelease()
    {
        var archive = folder.PathOf("release.zip");
        Usage.Of(["git", "-C", Repository.PathOf("."), "archive", "--output", archive, ReleaseCommit]);
        ZipFile.ExtractToDirectory(archive, folder.PathOf("release"));
        return Publish(folder.PathOf($"release/{Cli}"));
    }

    private string PublishEmpty()
    {
        folder.Write("empty/Program.cs", "return 0;");
        return Publish(folder.Write("empty/empty.csproj", """
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup><OutputType>Exe</OutputType><TargetFramework>net10.0</TargetFramework></PropertyGroup>
            </Project>
            """));
    }

    private string Publish(string project, params string[] options)
    {
        var output = folder.PathOf(Path.GetRandomFileName());
        Usage.Of(["dotnet", "publish", project, "-o", output, "-nodeReuse:false", "-p:RunAnalyzers=false", .. options]);
        return output;
    }
}
