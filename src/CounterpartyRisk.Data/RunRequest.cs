using System.Collections.ObjectModel;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data;

/// <summary>
/// The files and values that a user gives for a run. Those given one by one take the place of the input file's. It can
/// serve any number of runs.
/// </summary>
internal sealed class RunRequest
{
    /// <summary>A file with all the inputs.</summary>
    public GivenFile? Input { get; init; }

    /// <summary>Whether that file is a rulebook's sample.</summary>
    public bool IsExample { get; init; }

    /// <summary>The reporting date that was stated, or else the input file's.</summary>
    public DateOnly? AsOf { get => StatedAsOf ?? File?.AsOf; init => StatedAsOf = value; }

    public DateOnly? StatedAsOf { get; private init; }

    /// <summary>Whose figures these are, as it was stated, or else as the input file says.</summary>
    public About About { get => StatedAbout ?? File?.About ?? About.Nobody; init => StatedAbout = value; }

    public About? StatedAbout { get; init; }

    public IReadOnlyDictionary<string, string> Values { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    public IReadOnlyDictionary<string, GivenFile> Tables { get; init; } = ReadOnlyDictionary<string, GivenFile>.Empty;

    /// <summary>What-ifs.</summary>
    public IReadOnlyDictionary<string, string> Parameters { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>How the user's own files are read. A sample needs no such help.</summary>
    public ReadOptions Reading { get; init; } = ReadOptions.Default;

    /// <summary>The input file, opened.</summary>
    /// <exception cref="RulebookException">It cannot be read.</exception>
    public InputFile? File => Input is null
        ? null
        : field ??= InputFile.Open(Input.File, Input.Beside, IsExample ? new() { Limits = Reading.Limits } : Reading);

    /// <summary>The same request, with each file replaced.</summary>
    public RunRequest WithFiles(Func<GivenFile, GivenFile> replace) => new()
    {
        Input = Input is null ? null : replace(Input),
        IsExample = IsExample,
        StatedAsOf = StatedAsOf,
        StatedAbout = StatedAbout,
        Values = Values,
        Tables = Tables.ToDictionary(table => table.Key, table => replace(table.Value)),
        Parameters = Parameters,
        Reading = Reading,
    };

    /// <exception cref="RulebookException">The input file does not fit the rulebook.</exception>
    public RunInputs For(Rulebook rulebook)
    {
        var inputs = File?.For(rulebook) ?? new RunInputs();
        foreach (var (name, value) in Values)
        {
            inputs.Set(name, value);
        }

        foreach (var (name, table) in Tables)
        {
            inputs.SetTable(name, TableFile.Open(table.File, Reading, table.Beside));
        }

        foreach (var (name, value) in Parameters)
        {
            inputs.SetParameter(name, value);
        }

        return inputs;
    }
}
