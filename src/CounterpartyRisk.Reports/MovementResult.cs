using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Reports;

/// <summary>Why a figure moved from one close to the next. The steps add up to the difference.</summary>
public sealed class MovementResult
{
    internal MovementResult(RunResult old, RunResult @new, string figure, IReadOnlyList<StepEffect> steps) =>
        (Old, New, Figure, Steps) = (old, @new, figure, steps);

    /// <summary>The earlier close.</summary>
    public RunResult Old { get; }

    /// <summary>The later close.</summary>
    public RunResult New { get; }

    /// <summary>The name of the output that is traced.</summary>
    public string Figure { get; }

    /// <summary>The steps from the old figure to the new one, in order.</summary>
    public IReadOnlyList<StepEffect> Steps { get; }

    /// <summary>Sentences to show with the steps: which watched values changed, and which steps were joined.</summary>
    public IReadOnlyList<string> Remarks { get; internal init; } = [];

    /// <summary>Whether a check of severity error failed in either close, so that nothing here may be used.</summary>
    public bool HasErrors => Old.HasErrors || New.HasErrors;

    /// <summary>The figure's name for people.</summary>
    internal string Title { get; init; } = "";

    internal Value From { get; init; }

    internal Value To { get; init; }

    /// <summary>The rows that moved most, if the rulebook names a table for that.</summary>
    internal Movers? Movers { get; init; }

    /// <summary>Whether either close rests on a rulebook's sample inputs.</summary>
    internal bool IsExample { get; init; }

    internal IEnumerable<(string Name, RunResult Run)> Sides => [("old", Old), ("new", New)];

    /// <summary>The JSON that <c>cprisk compare</c> writes.</summary>
    public string ToJson() => CloseJson.Of(this);

    /// <summary>Writes the movement as one page with a waterfall. The stream is left open.</summary>
    public void WriteHtml(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        MovementReport.WritePage(stream, this);
    }

    /// <summary>Writes the movement as an Excel workbook of values. The stream is left open.</summary>
    public void WriteWorkbook(Stream stream)
    {
        ArgumentNullException.ThrowIfNull(stream);
        MovementReport.WriteWorkbook(stream, this, CancellationToken.None);
    }

    /// <summary>The same movement, with what only the two closes' files can say.</summary>
    internal MovementResult With(bool isExample, IEnumerable<string> remarks) => new(Old, New, Figure, Steps)
    {
        Title = Title,
        From = From,
        To = To,
        Movers = Movers,
        Remarks = [.. remarks, .. Remarks],
        IsExample = isExample,
    };
}

/// <summary>One step from an old figure to a new one.</summary>
public sealed class StepEffect
{
    internal StepEffect(string id, string label, Value effect) => (Id, Label, Effect) = (id, label, effect);

    /// <summary>Its name in the rulebook. In a diff, that of the first entry that it changes.</summary>
    public string Id { get; }

    /// <summary>Its name for people.</summary>
    public string Label { get; }

    /// <summary>What it adds to the figure.</summary>
    public Value Effect { get; }

    /// <summary>The ids of earlier steps that could not be run alone, and whose effect is in this one.</summary>
    internal IReadOnlyList<string> Joined { get; init; } = [];
}
