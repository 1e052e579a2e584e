using System.Text;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Tests.Sources;

/// <summary>Files in memory, which an input file may name.</summary>
internal sealed class Folder
{
    private readonly Dictionary<string, DataFile> files = [];

    /// <summary>Reads a.csv as the orders, by one source with these keys.</summary>
    public static RunResult Read(string csv, string keys) => new Folder().With("a.csv", csv).Orders(keys);

    /// <summary>An input file whose orders come from some sources, each given as the keys inside its braces.</summary>
    public static string Sources(params string[] sources) =>
        "orders:\n  sources:\n" + string.Concat(sources.Select(keys => $"    - {{ {keys} }}\n"));

    public Folder With(string name, string text) => With(name, Encoding.UTF8.GetBytes(text));

    public Folder With(string name, byte[] bytes)
    {
        files[name] = Sample.File(name, bytes);
        return this;
    }

    public InputFile Open(string text, string name = "in.yaml") =>
        InputFile.Open(Sample.File(name, text), files.GetValueOrDefault, new());

    public RunResult Run(string text, string name = "in.yaml") => Sample.Run(Open(text, name).For(Sample.Rulebook));

    /// <summary>Reads the first file as the orders, by one source for each set of keys.</summary>
    public RunResult Orders(params string[] sources) =>
        Run(Sources([.. sources.Select(keys => $"file: {files.Keys.First()}, {keys}")]));
}
