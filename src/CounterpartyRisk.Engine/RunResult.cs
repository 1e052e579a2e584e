using System.Collections.ObjectModel;
using System.Text;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Results;

namespace CounterpartyRisk.Engine;

/// <summary>The outcome of a run. Look at <see cref="HasErrors"/> before using its figures.</summary>
public sealed class RunResult
{
    internal RunResult(
        Rulebook rulebook,
        RunState state,
        IReadOnlyList<Finding> findings,
        IReadOnlyDictionary<string, ResultTable>? tables,
        IReadOnlyDictionary<string, Value>? overrides,
        string? inputsSha256)
    {
        (Rulebook, State, Findings, InputsSha256) = (rulebook, state, findings, inputsSha256);
        Tables = tables ?? ReadOnlyDictionary<string, ResultTable>.Empty;
        Overrides = overrides ?? ReadOnlyDictionary<string, Value>.Empty;
    }

    /// <summary>The rulebook that was run.</summary>
    public Rulebook Rulebook { get; }

    /// <summary>Every output, in the rulebook's order.</summary>
    public IReadOnlyDictionary<string, Value> Outputs =>
        field ??= new OrderedDictionary<string, Value>(
            State.Plan.Outputs.Select(output => KeyValuePair.Create(output.Name, State.ValueOf(output.Slot))));

    /// <summary>The findings of this rulebook and of all that it used, gravest first.</summary>
    public IReadOnlyList<Finding> Findings { get; }

    /// <summary>Whether a finding of severity error says that the figures must not be used.</summary>
    public bool HasErrors => Findings is [{ Severity: Severity.Error }, ..];

    /// <summary>The tables asked for in <see cref="RunOptions.Tables"/>.</summary>
    public IReadOnlyDictionary<string, ResultTable> Tables { get; }

    /// <summary>
    /// The parameters that were given other values, as <c>rulebook.parameter</c>. If there are any, the result is a
    /// what-if.
    /// </summary>
    public IReadOnlyDictionary<string, Value> Overrides { get; }

    /// <summary>A hash of the typed inputs, if <see cref="RunOptions.HashInputs"/> asked for one.</summary>
    public string? InputsSha256 { get; }

    /// <summary>The reading statement: an entry for each file that was read.</summary>
    internal IReadOnlyList<FileReading> Statement { get; init; } = [];

    /// <summary>Every value of the run. Its plan has the what-ifs in it.</summary>
    internal RunState State { get; }

    /// <summary>One output.</summary>
    /// <exception cref="KeyNotFoundException">The rulebook has no such output.</exception>
    public Value this[string output] => State.ValueOf(Rulebook.OutputSlot(output));

    /// <summary>This result, if its figures may be used.</summary>
    /// <exception cref="RulebookException">It has findings of severity error.</exception>
    public RunResult EnsureNoErrors() => HasErrors
        ? throw new RulebookException(
            from finding in Findings
            where finding.Severity == Severity.Error
            select new Diagnostic(Codes.ErrorFinding, $"{finding.Message} ({finding.Context})"))
        : this;

    /// <summary>
    /// The value of any step, input or parameter that has one value for the run. One of a used rulebook stands behind
    /// the step that uses it, as <c>step.name</c>. For the steps of a table, see <see cref="RunOptions.Tables"/>.
    /// </summary>
    /// <exception cref="KeyNotFoundException">There is no single value with that name.</exception>
    public Value ValueOf(string name) =>
        State.Plan.SingleNamed(name) is { } slot
            ? State.ValueOf(slot)
            : throw new KeyNotFoundException($"'{Rulebook.Id}' has no single value '{name}'.");

    /// <summary>The record of the run: the same text for the same rulebooks and inputs.</summary>
    public string ToJson()
    {
        using var stream = new MemoryStream();
        WriteJson(stream);
        return Encoding.UTF8.GetString(stream.GetBuffer(), 0, (int)stream.Length);
    }

    internal void WriteJson(Stream stream) =>
        RecordWriter.WriteDocument(stream, json => RecordWriter.Write(json, this));

    /// <summary>
    /// The value of any part of a formula on one row, worked out again from the run's values; null if it has none, as a
    /// branch not taken may not. This is how a run is explained without being traced. Rows need
    /// <see cref="RunOptions.HoldsAllRows"/>, and it is not for several threads at once.
    /// </summary>
    internal Value? Evaluate(Expr node, int row = 0, int outerRow = 0)
    {
        using var scratch = Scratch.Rent();
        try
        {
            var evaluator = new Evaluator(State, scratch) { OuterRow = outerRow };
            return State.Texts.Decode(evaluator.Evaluate(node, scratch.Range(row, 1))[0], node.Type);
        }
        catch (EvaluationException)
        {
            return null;
        }
    }
}
