using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Explaining;

namespace CounterpartyRisk.Reports;

/// <summary>One value of a run, with its formula and the values that the formula read.</summary>
public sealed class ExplainedValue
{
    private readonly Explanation node;

    internal ExplainedValue(RunResult run, Explanation node) => (Run, this.node) = (run, node);

    /// <summary>The run. Look at its findings before using the value.</summary>
    public RunResult Run { get; }

    /// <summary>What the formula above calls the value.</summary>
    public string Label => node.Label;

    /// <summary>Its name for people, if it has one.</summary>
    public string? Title => node.Title;

    /// <summary>The value.</summary>
    public Value Value => node.Value;

    /// <summary>The article or policy that it comes from.</summary>
    public string? Source => node.Source;

    /// <summary>
    /// The formula or, of several cases, the one that applied. It is null for an input or a parameter, and for a step
    /// past the depth that was asked for.
    /// </summary>
    public string? Formula => node.Formula;

    /// <summary>The formula with its values put in, rounded for display.</summary>
    public string? FormulaWithValues => node.WithValues;

    /// <summary>What the formula read. A total over many rows has only its largest rows here.</summary>
    public IReadOnlyList<ExplainedValue> Parts =>
        field ??= [.. node.Parts.Select(part => new ExplainedValue(Run, part))];

    /// <summary>The JSON that <c>cprisk explain</c> writes, which also has the conditions and the rows.</summary>
    public string ToJson() => Utf8Text.Of(stream => ExplanationJson.Write(stream, node, Run, isExample: false));
}
