using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Mutation;

namespace CounterpartyRisk.Validation.Tests;

/// <summary>A rules folder with small rulebooks, for one test.</summary>
internal sealed class TestRulesFolder : IDisposable
{
    public TempFolder Folder { get; } = new();

    public string Rules => Folder.PathOf("rules");

    public RulebookLibrary Library => RulebookLibrary.FromFolder(Rules);

    public static string Text(string id, string body, int version = 1) =>
        $"format: 1\nid: {id}\nversion: \"{version}\"\ntitle: {id}\neffective_from: {2020 + version}-01-01\n{body}\n";

    public TestRulesFolder Rulebook(string id, string body, int version = 1)
    {
        Folder.Write($"rules/{id}/{version}.yaml", Text(id, body, version));
        return this;
    }

    /// <summary>Writes a golden file. Each case is given as its keys, but for its name.</summary>
    public TestRulesFolder Golden(string reference, string[] cases, string more = "")
    {
        var lines = cases.Select((keys, index) => $"  - {{ name: case {index + 1}, origin: Arithmetic, {keys} }}");
        Folder.Write(
            $"rules/{reference.Split('@')[0]}/cases.golden.yaml",
            $"format: 1\nrulebook: {reference}\ncases:\n{string.Join('\n', lines)}\n{more}\n");
        return this;
    }

    public Diagnostic[] Failures(string? path = null)
    {
        var suite = GoldenSuite.Load(path ?? Rules);
        return [.. suite.Names.SelectMany(name => suite.Run(name))];
    }

    public MutationReport Mutate(string? path = null)
    {
        Failures(path).ShouldBeEmpty();
        var suite = GoldenSuite.Load(path ?? Rules);
        return new MutationRun(suite.Rules, suite.Files, default).Run();
    }

    public void Dispose() => Folder.Dispose();
}
