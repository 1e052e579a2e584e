using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Cli.Options;

/// <summary>
/// The inputs on a command line. Those given one by one take the place of the file's. They can serve any number of
/// runs.
/// </summary>
internal sealed record GivenInputs(
    FileReader Files,
    InputFile? File,
    bool IsExample,
    DateOnly? AsOf,
    IReadOnlyDictionary<string, string> Values,
    IReadOnlyDictionary<string, TableSource> Tables,
    IReadOnlyDictionary<string, string> Parameters)
{
    /// <summary>Whether there is nothing to run with. A date alone only picks a version.</summary>
    public bool IsEmpty => File is null && Values.Count + Tables.Count + Parameters.Count == 0;

    public RunInputs For(Rulebook rulebook)
    {
        var inputs = File?.For(rulebook) ?? new RunInputs();
        foreach (var (name, value) in Values)
        {
            inputs.Set(name, value);
        }

        foreach (var (name, rows) in Tables)
        {
            inputs.SetTable(name, rows);
        }

        foreach (var (name, value) in Parameters)
        {
            inputs.SetParameter(name, value);
        }

        return inputs;
    }
}
