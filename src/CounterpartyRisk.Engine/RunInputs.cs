using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Engine;

/// <summary>What a run is given. Nothing is checked until the run, which reports all that is wrong together.</summary>
public sealed class RunInputs
{
    private Dictionary<string, Func<Diagnostic, Diagnostic>>? places;

    internal Dictionary<string, Value> Values { get; private init; } = new(7);

    internal Dictionary<string, TableSource> Tables { get; private init; } = [];

    internal Dictionary<string, Value> Parameters { get; private init; } = [];

    /// <summary>What whoever gathered the inputs has to tell the user, such as a sheet that was not read.</summary>
    internal List<Finding> Findings { get; private init; } = [];

    /// <summary>The files that were read to gather the inputs, for the reading statement; null if none were.</summary>
    internal List<FileReading>? Statement { get; set; }

    /// <summary>Gives a single input, in place of any value it had.</summary>
    public RunInputs Set(string name, Value value)
    {
        Values[name] = value;
        places?.Remove(name);
        Statement?.RemoveAll(reading => reading.Input == name);
        return this;
    }

    /// <summary>Gives an input table, in place of any rows it had.</summary>
    public RunInputs SetTable(string name, TableSource rows)
    {
        Tables[name] = rows ?? throw new ArgumentNullException(nameof(rows));
        return this;
    }

    /// <summary>
    /// Gives a parameter another value, as a what-if that the result shows. That of a used rulebook can be named
    /// <c>rulebook.parameter</c>.
    /// </summary>
    public RunInputs SetParameter(string name, Value value)
    {
        Parameters[name] = value;
        return this;
    }

    /// <summary>Gives a single input that was read from a file, so that a refusal can point at it.</summary>
    internal RunInputs Set(string name, Value value, Func<Diagnostic, Diagnostic> place)
    {
        Values[name] = value;
        (places ??= [])[name] = place;
        return this;
    }

    /// <summary>A copy that lacks some single inputs and tables.</summary>
    internal RunInputs Without(IReadOnlySet<string> names) => new()
    {
        places = places is null ? null : new(places),
        Values = Values.Where(value => !names.Contains(value.Key)).ToDictionary(),
        Tables = Tables.Where(table => !names.Contains(table.Key)).ToDictionary(),
        Parameters = new(Parameters),
        Findings = [.. Findings],
        Statement = Statement is null ? null : [.. Statement],
    };

    internal Diagnostic Locate(string name, Diagnostic problem) =>
        places?.TryGetValue(name, out var place) == true ? place(problem) : problem;
}
