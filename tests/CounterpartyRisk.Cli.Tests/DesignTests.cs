using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.Json;
using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Cli.Tests;

/// <summary>The rules of docs/architecture.md that a test can hold.</summary>
public partial class DesignTests
{
    private static readonly Dictionary<string, string[]> MayReference = new()
    {
        ["Engine"] = [],
        ["Rules"] = ["Engine"],
        ["Data"] = ["Engine"],
        ["Validation"] = ["Engine", "Data"],
        ["Reports"] = ["Engine", "Data", "Validation"],
        ["Web"] = ["Engine", "Data", "Validation", "Reports"],
    };

    private static readonly string[] EngineFolders =
    [
        "Text", "Numbers", "Yaml", "Definitions", "Syntax", "Types", "Functions", "Plans", "Binding",
        "Reading", "Evaluation", "Inputs", "Results", "Running",
    ];

    public static TheoryData<string> Projects => [.. MayReference.Keys];

    public static TheoryData<string> Schemas =>
        [.. Directory.GetFiles(Repository.PathOf("schemas")).Select(file => Path.GetFileName(file))];

    [Theory]
    [MemberData(nameof(Projects))]
    public void References_point_towards_the_engine(string project) =>
        Assembly.Load($"CounterpartyRisk.{project}").GetReferencedAssemblies()
            .Select(name => name.Name!.Split('.'))
            .Where(parts => parts[0] == "CounterpartyRisk")
            .Select(parts => parts[1])
            .ShouldBeSubsetOf(MayReference[project]);

    [Fact]
    public void No_shipped_assembly_references_Roslyn_and_none_of_ours_generates_code()
    {
        var configuration = new DirectoryInfo(AppContext.BaseDirectory).Parent!.Name;
        var shipped = Directory.GetFiles(
            Repository.PathOf($"src/CounterpartyRisk.Cli/bin/{configuration}/net10.0"), "*.dll");
        shipped.Select(Path.GetFileName).ShouldContain("YamlDotNet.dll");
        foreach (var file in shipped)
        {
            using var image = new PEReader(File.OpenRead(file));
            var metadata = image.GetMetadataReader();
            var references = metadata.AssemblyReferences
                .Select(handle => metadata.GetString(metadata.GetAssemblyReference(handle).Name))
                .ToArray();
            references.Append(Path.GetFileName(file))
                .ShouldNotContain(name => name.StartsWith("Microsoft.CodeAnalysis", StringComparison.Ordinal), file);
            if (Path.GetFileName(file).Split('.')[0] is "CounterpartyRisk" or "cprisk")
            {
                references.ShouldNotContain(name => CodeGeneration().IsMatch(name), file);
            }
        }
    }

    [Fact]
    public void No_code_knows_insurance()
    {
        var ids = ShippedRules.Library.Ids.Where(id => id.Contains('-')).ToArray();
        var offences =
            from file in Repository.Files("src", ".cs", ".js", ".css")
            from line in File.ReadLines(file)
            where Regulation().IsMatch(line) || ids.Any(line.Contains)
            select $"{file}: {line}";
        offences.ShouldBeEmpty();
    }

    [Fact]
    public void A_folder_of_the_engine_uses_only_those_before_it()
    {
        var root = Repository.PathOf("src/CounterpartyRisk.Engine");
        var uses =
            from file in Repository.Files("src/CounterpartyRisk.Engine", ".cs")
            let folder = Path.GetDirectoryName(Path.GetRelativePath(root, file))
            where folder != ""
            from used in EngineFolder().Matches(File.ReadAllText(file))
            select (File: file, Folder: folder, Used: used.Groups[1].Value);
        uses.Select(use => use.Folder).Distinct().ShouldBe(EngineFolders, ignoreOrder: true);
        uses.Where(use => EngineFolders.IndexOf(use.Used) > EngineFolders.IndexOf(use.Folder)).ShouldBeEmpty();
    }

    [Fact]
    public void No_line_is_longer_than_120_characters()
    {
        var offences =
            from file in Repository.Files("src", ".cs").Concat(Repository.Files("tests", ".cs"))
            where !file.Contains("Release1Host", StringComparison.Ordinal)
            from line in File.ReadLines(file).Index()
            where line.Item.Length > 120
            select $"{file}:{line.Index + 1}";
        offences.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("Engine")]
    [InlineData("Data")]
    [InlineData("Validation")]
    [InlineData("Reports")]
    public void A_library_names_a_flag_only_as_the_option_of_a_diagnostic(string project)
    {
        var offences =
            from file in Repository.Files($"src/CounterpartyRisk.{project}", ".cs")
            from statement in File.ReadAllText(file).Split(';')
            where FlagInText().IsMatch(statement) && !statement.Contains("option", StringComparison.OrdinalIgnoreCase)
            select $"{file}: {statement}";
        offences.ShouldBeEmpty();
    }

    [Fact]
    public void What_a_host_shares_between_threads_cannot_be_set()
    {
        Type[] shared =
        [
            typeof(RulebookLibrary),
            typeof(Rulebook),
            typeof(InputField),
            typeof(InputTable),
            typeof(RunResult),
            typeof(LibraryState),
        ];
        shared.SelectMany(type => type.GetProperties())
            .Where(property => property.SetMethod?.IsPublic == true)
            .ShouldBeEmpty();
    }

    [Theory]
    [MemberData(nameof(Schemas))]
    public void Every_key_of_a_schema_has_a_description(string schema)
    {
        using var json = JsonDocument.Parse(File.ReadAllText(Repository.PathOf($"schemas/{schema}")));
        var keys = Keys(json.RootElement).ToArray();
        keys.ShouldNotBeEmpty();
        keys.Where(key => !key.Value.TryGetProperty("description", out _)).Select(key => key.Name).ShouldBeEmpty();

        static IEnumerable<JsonProperty> Keys(JsonElement element) =>
            element.ValueKind == JsonValueKind.Object ? element.EnumerateObject().SelectMany(KeysUnder) : [];

        static IEnumerable<JsonProperty> KeysUnder(JsonProperty property) =>
            Keys(property.Value).Concat(property.Name == "properties" ? property.Value.EnumerateObject() : []);
    }

    [GeneratedRegex(@"CounterpartyRisk\.Engine\.(\w+)")]
    private static partial Regex EngineFolder();

    [GeneratedRegex(@"""([^""\n]* )?--[a-z][a-z-]+[ ."",]")]
    private static partial Regex FlagInText();

    [GeneratedRegex(@"^System\.(Reflection\.Emit|Linq\.Expressions)|^Microsoft\.CSharp$")]
    private static partial Regex CodeGeneration();

    [GeneratedRegex(
        @"solvency|insur|collateral|mortgage|receivable|counterparty\b|\b(scr|lgd|cqs|eiopa)\b|\bArt\. \d|0\.85m",
        RegexOptions.IgnoreCase)]
    private static partial Regex Regulation();
}
