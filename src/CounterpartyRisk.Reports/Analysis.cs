using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Validation.Diff;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports;

/// <summary>Answers the questions about a figure: where it comes from, why it moved, and what could move it.</summary>
public static class Analysis
{
    /// <summary>Runs a rulebook, and traces one value down to its inputs and parameters.</summary>
    /// <param name="rulebook">The rulebook.</param>
    /// <param name="inputs">Its inputs. All rows are held in memory.</param>
    /// <param name="step">A step, input or parameter, or a column as <c>table.column</c>.</param>
    /// <param name="row">For a column: the row's number from 1, or the text that names it.</param>
    /// <param name="depth">How many levels of steps show their working, up to 100.</param>
    /// <param name="cancellation">Stops the run.</param>
    /// <exception cref="RulebookException">There is no such step or row, or the run is refused.</exception>
    public static ExplainedValue Explain(
        Rulebook rulebook,
        RunInputs inputs,
        string step,
        string? row = null,
        int depth = Explainer.DefaultDepth,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(rulebook);
        ArgumentNullException.ThrowIfNull(step);
        ArgumentOutOfRangeException.ThrowIfLessThan(depth, 1);
        var run = rulebook.Run(inputs, Explainer.Options, cancellation);
        return new(run, new Explainer(run).Explain(step, row, depth));
    }

    /// <summary>Finds what differs between two rulebooks and all that they use, and what each change does.</summary>
    /// <param name="before">The old rules.</param>
    /// <param name="after">The new rules, for the same reporting date.</param>
    /// <param name="inputs">
    /// The inputs on which to measure the changes, if any. Their tables are read once for each change, so none can
    /// come from a data reader.
    /// </param>
    /// <param name="cancellation">Stops the runs.</param>
    /// <exception cref="RulebookException">One side refuses the inputs.</exception>
    /// <exception cref="ArgumentException">There are inputs, and the two reporting dates differ.</exception>
    public static RuleDiff Diff(
        Rulebook before, Rulebook after, RunInputs? inputs = null, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(before);
        ArgumentNullException.ThrowIfNull(after);
        if (inputs is not null && before.AsOf != after.AsOf)
        {
            throw new ArgumentException("Get both rulebooks for one date, and pin their versions.", nameof(after));
        }

        var comparison = Comparison.Of(before, after);
        return new(comparison, inputs is null ? null : Impact.Of(comparison, before, after, _ => inputs, cancellation));
    }

    /// <summary>Traces a figure from one close to the next, in the steps that the later rulebook declares.</summary>
    /// <param name="before">The rulebook for the earlier reporting date.</param>
    /// <param name="inputsBefore">The inputs of that date. They are read once, and all rows are held in memory.</param>
    /// <param name="after">The rulebook for the later reporting date.</param>
    /// <param name="inputsAfter">The inputs of that date.</param>
    /// <param name="cancellation">Stops the runs.</param>
    /// <exception cref="RulebookException">One side is refused, or has no value for the figure.</exception>
    public static MovementResult Compare(
        Rulebook before,
        RunInputs inputsBefore,
        Rulebook after,
        RunInputs inputsAfter,
        CancellationToken cancellation = default) =>
        MovementBuilder.Build(RunOf(before, inputsBefore), RunOf(after, inputsAfter), cancellation);

    /// <summary>Runs a rulebook, and runs it again under the scenarios that it declares.</summary>
    /// <param name="rulebook">The rulebook.</param>
    /// <param name="inputs">Its inputs. They are read once, and all rows are held in memory.</param>
    /// <param name="scenarios">The ids of the scenarios to run. With none, all are run.</param>
    /// <param name="cancellation">Stops the runs.</param>
    /// <exception cref="RulebookException">There is no such scenario, or the run itself is refused.</exception>
    public static StressResult Stress(
        Rulebook rulebook,
        RunInputs inputs,
        IReadOnlyCollection<string>? scenarios = null,
        CancellationToken cancellation = default) =>
        StressBuilder.Build(RunOf(rulebook, inputs), scenarios ?? [], cancellation);

    private static Rerun RunOf(Rulebook rulebook, RunInputs inputs)
    {
        ArgumentNullException.ThrowIfNull(rulebook);
        ArgumentNullException.ThrowIfNull(inputs);
        return new(rulebook, _ => inputs);
    }
}
