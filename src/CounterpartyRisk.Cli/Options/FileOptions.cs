using System.CommandLine;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Cli.Options;

/// <summary>The options that say how files are read.</summary>
internal sealed class FileOptions(Terminal terminal)
{
    public IEnumerable<Option> All { get; } = [];

    public FileReader Read(ParseResult parsed) => new(parsed is null ? new() : ReadOptions.Default, terminal);
}

/// <summary>Opens the files that a command line names.</summary>
internal sealed class FileReader(ReadOptions options, Terminal terminal)
{
    /// <summary>The files opened so far, which no output may be written over.</summary>
    public List<string> Paths { get; } = [];

    public TableSource Table(string path)
    {
        Paths.Add(path);
        return path == "-" ? TableFile.Open(new DataFile("standard input", terminal.OpenInput), options) : TableFile.Open(path, options);
    }

    public InputFile Inputs(string path)
    {
        Paths.Add(path);
        return InputFile.Open(path, options);
    }
}
