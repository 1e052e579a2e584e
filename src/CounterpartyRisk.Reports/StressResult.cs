using System.Collections.ObjectModel;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Reports;

/// <summary>A run, and what each of its rulebook's scenarios would do to it.</summary>
public sealed class StressResult
{
    internal StressResult(RunResult run, IReadOnlyList<ScenarioResult> scenarios) =>
        (Base, Scenarios) = (run, scenarios);

    /// <summary>The run with no scenario.</summary>
    public RunResult Base { get; }

    /// <summary>The scenarios, in the rulebook's order.</summary>
    public IReadOnlyList<ScenarioResult> Scenarios { get; }

    /// <summary>Whether a check of severity error failed in the run itself, or a scenario has problems.</summary>
    public bool HasErrors => Base.HasErrors || All.Any(scenario => scenario.Problems.Count > 0);

    /// <summary>The title of the output whose change is shown.</summary>
    internal string Title { get; init; } = "";

    /// <summary>The figure with no scenario.</summary>
    internal Value From { get; init; }

    /// <summary>The scenarios that are run once for each of a table's largest rows.</summary>
    internal IReadOnlyList<ScenarioSeries> Series { get; init; } = [];

    /// <summary>Every scenario that was run, those of a series included.</summary>
    internal IEnumerable<ScenarioResult> All => Scenarios.Concat(Series.SelectMany(series => series.Rows));

    /// <summary>The JSON that <c>cprisk stress</c> writes.</summary>
    public string ToJson() => CloseJson.Of(this);
}

/// <summary>The outcome of one scenario. Look at <see cref="Problems"/> before using its figures.</summary>
public sealed class ScenarioResult
{
    internal ScenarioResult(string id, string title) => (Id, Title) = (id, title);

    /// <summary>Its name in the rulebook.</summary>
    public string Id { get; }

    /// <summary>Its name for people.</summary>
    public string Title { get; }

    /// <summary>Every output under the scenario; empty if the changed inputs were refused.</summary>
    public IReadOnlyDictionary<string, Value> Outputs { get; internal init; } = ReadOnlyDictionary<string, Value>.Empty;

    /// <summary>Why the changed inputs were refused, or the checks of severity error that only they fail.</summary>
    public IReadOnlyList<string> Problems { get; internal init; } = [];

    /// <summary>The name of the largest row, for a scenario that picks one.</summary>
    internal string? Row { get; init; }

    /// <summary>The value by which that row was picked.</summary>
    internal Value Size { get; init; }

    /// <summary>The figure under the scenario; blank if it was refused.</summary>
    internal Value Figure { get; init; }

    /// <summary>Sentences on the watched values that the scenario changes, or that it affects no input.</summary>
    internal IReadOnlyList<string> Remarks { get; init; } = [];

    /// <summary>The title, with the row that was picked.</summary>
    internal string Caption => Row is null ? Title : $"{Title}: {Row}";
}

/// <summary>One scenario for each of a table's largest rows, largest first.</summary>
/// <param name="Title">The scenario's name for people.</param>
/// <param name="Largest">The columns that name and rank the rows.</param>
/// <param name="Rows">The outcome for each row.</param>
internal sealed record ScenarioSeries(string Title, LargestRows Largest, IReadOnlyList<ScenarioResult> Rows);
