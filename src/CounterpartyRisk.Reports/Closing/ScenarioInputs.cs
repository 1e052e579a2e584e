using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>Works out a scenario's formulas on a finished run, and gives that run's inputs with the changes.</summary>
/// <param name="close">The run.</param>
/// <param name="scenario">The scenario.</param>
/// <param name="picked">The row that the formulas call <c>this</c>.</param>
internal sealed class ScenarioInputs(CloseRun close, Scenario scenario, int picked)
{
    /// <summary>Whether <see cref="Build"/> has met an input or a cell for which the conditions hold.</summary>
    public bool HasApplied { get; private set; }

    /// <exception cref="RulebookException">A formula has no value on one of the rows.</exception>
    public HeldInputs Build() => scenario.Changes.Aggregate(close.Inputs, Apply);

    private HeldInputs Apply(HeldInputs inputs, InputChange change)
    {
        if (change.Column is not { } column)
        {
            return NewValue(change, 0, _ => null) is { } value
                ? inputs with { Values = inputs.Values.SetItem(change.Input, value) }
                : inputs;
        }

        var table = inputs.Tables[change.Input];
        var changed = new Dictionary<int, Value>();
        for (var row = 0; row < table.Count; row++)
        {
            if (NewValue(change, row, table.LocationOf) is { } value)
            {
                changed[row] = value;
            }
        }

        var others = table.Column(column);
        var columns = table.Columns.SetItem(column, row => changed.TryGetValue(row, out var cell) ? cell : others(row));
        return inputs with { Tables = inputs.Tables.SetItem(change.Input, table with { Columns = columns }) };
    }

    // Null where the change does not apply. A blank is a value: it empties the cell.
    private Value? NewValue(InputChange change, int row, Func<int, RowLocation?> placeOf)
    {
        foreach (var condition in change.Conditions)
        {
            var holds = Evaluate(condition);
            if (holds.IsBlank ? throw NoValue(condition) : !holds.AsFlag())
            {
                return null;
            }
        }

        HasApplied = true;
        return Evaluate(change.Value);

        Value Evaluate(Expr formula) => close.Subject.Evaluate(formula, row, picked) ?? throw NoValue(formula);

        RulebookException NoValue(Expr formula) => new(formula.Span.Error(
            CloseCodes.ScenarioFails,
            $"this formula has no value{(placeOf(row) is { } place ? $" for the row at {place}" : "")}.",
            "if it reads a value that may be blank, test that with IsBlank or IfBlank."));
    }
}
