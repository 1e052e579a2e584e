using System.CommandLine.Parsing;
using System.Text.RegularExpressions;

namespace CounterpartyRisk.Cli.Tests.Docs;

/// <summary>Follows each page from top to bottom, in a folder that starts with a copy of rules/.</summary>
[CollectionDefinition(nameof(SampleTests), DisableParallelization = true)]
[Collection(nameof(SampleTests))]
public sealed partial class SampleTests : IDisposable
{
    private readonly TempFolder folder = new();
    private readonly string before = Environment.CurrentDirectory;

    public static TheoryData<string> Pages =>
    [
        "README.md",
        .. Directory.GetFiles(Repository.PathOf("docs"), "*.md").Select(page => $"docs/{Path.GetFileName(page)}"),
    ];

    public void Dispose()
    {
        Environment.CurrentDirectory = before;
        folder.Dispose();
    }

    [Theory]
    [MemberData(nameof(Pages))]
    public void The_samples_of_a_page_work_and_its_links_lead_somewhere(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page));
        Link()
            .Matches(text)
            .Select(link => Repository.PathOf($"{page}/../{link.Groups[1].Value}"))
            .ShouldAllBe(path => Path.Exists(path));

        folder.CopyRules();
        Environment.CurrentDirectory = folder.Path;
        foreach (Match block in Block().Matches(text))
        {
            Follow(block.Groups["language"].Value, block.Groups["file"].Value, block.Groups["body"].Value);
        }
    }

    private static void Run(string command, string[] shown)
    {
        var line = Command().Match(command);
        line.Success.ShouldBeTrue(command);
        var run = Cprisk.Run([.. CommandLineParser.SplitCommandLine(line.Groups["arguments"].Value)]);
        var exit = line.Groups["exit"].Success ? int.Parse(line.Groups["exit"].Value, CultureInfo.InvariantCulture) : 0;
        run.Exit.ShouldBe(exit, $"{command}\n{run.Error}");

        var rest = Squeezed(run.Out + run.Error).Replace('\\', '/');
        foreach (var expected in shown.Select(Squeezed).Where(expected => expected != "..."))
        {
            var found = rest.IndexOf(expected, StringComparison.Ordinal);
            found.ShouldNotBe(-1, $"{command}\nshould give\n{expected}\nbut gave\n{run.Out}{run.Error}");
            rest = rest[(found + expected.Length)..];
        }
    }

    private static string Squeezed(string text) =>
        string.Join(' ', text.Split(default(char[]), StringSplitOptions.RemoveEmptyEntries));

    private void Follow(string language, string file, string body)
    {
        switch (language)
        {
            case "console":
                foreach (var lines in ("\n" + body.Replace("\\\n", ""))
                    .Split("\n$ ")
                    .Skip(1)
                    .Select(part => part.Split('\n')))
                {
                    Run(lines[0], lines[1..]);
                }

                break;
            case "csharp":
                // C# is run by being part of a test or of the sample host.
                var files = Directory.EnumerateFiles(Repository.PathOf("tests"), "*.cs", SearchOption.AllDirectories);
                var code = files.Select(File.ReadAllText).Select(Squeezed);
                code.Any(source => source.Contains(Squeezed(body), StringComparison.Ordinal)).ShouldBeTrue(body);
                break;
            case "diff":
                folder.Edit(file, Side(without: '+'), Side(without: '-'));
                break;
            case var _ when file != "":
                folder.Write(file, body);
                break;
        }

        string Side(char without) => string.Concat(
            from line in body.TrimEnd('\n').Split('\n')
            where !line.StartsWith(without)
            select line[Math.Min(1, line.Length)..] + "\n");
    }

    [GeneratedRegex(
        @"^```(?<language>\w*)( file=(?<file>\S+))?\n(?<body>.*?)^```",
        RegexOptions.Multiline | RegexOptions.Singleline)]
    private static partial Regex Block();

    [GeneratedRegex(
        @"^(cprisk|dotnet run --project src/CounterpartyRisk\.Cli --) (?<arguments>.*?)\s*(# exit code (?<exit>\d))?$")]
    private static partial Regex Command();

    [GeneratedRegex(@"\]\((?!https?:|#)([^)#]+)")]
    private static partial Regex Link();
}
