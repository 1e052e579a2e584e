using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Validation.Reruns;

/// <summary>
/// Rules with their inputs, ready to be run again with either replaced. A diff replaces some of the rules, a stress
/// some of the inputs, and the movement between two closes first one and then the other.
/// </summary>
/// <param name="Rulebook">The rules, and the reporting date.</param>
/// <param name="Inputs">Gives the inputs anew, as a rulebook takes them.</param>
internal sealed record Rerun(Rulebook Rulebook, Func<Rulebook, RunInputs> Inputs)
{
    /// <summary>
    /// A single value of a result: an output, or else a step by its full name. Blank if there is none.
    /// </summary>
    public static Value ValueIn(RunResult result, string name)
    {
        var plan = result.State.Plan;
        var slot = plan.Outputs.FirstOrDefault(output => output.Name == name)?.Slot ?? plan.SingleNamed(name);
        return slot is null ? default : result.State.ValueOf(slot);
    }

    /// <summary>How far a figure moved; blank unless both values are numbers.</summary>
    /// <exception cref="RulebookException">The difference is too large to hold.</exception>
    public static Value Difference(Value from, Value to)
    {
        try
        {
            return from.IsNumeric && to.IsNumeric ? new(to.Kind, to.Code - from.Code) : default;
        }
        catch (OverflowException)
        {
            throw new RulebookException(
                Codes.Arithmetic, "a difference between the two results overflows: numbers end at 7.9e28.");
        }
    }

    /// <summary>Runs one side of a comparison.</summary>
    /// <exception cref="RulebookException">The run is refused. A note says on which side.</exception>
    public RunResult RunSide(string side, RunOptions options, CancellationToken cancellation)
    {
        try
        {
            return Rulebook.Run(Inputs(Rulebook), options, cancellation);
        }
        catch (RulebookException e)
        {
            var note = new Diagnostic(ValidationCodes.SideRefused, $"this is from the {side} side, {Rulebook}.");
            throw new RulebookException([.. e.Diagnostics, note with { Severity = Severity.Note }]);
        }
    }

    /// <summary>Runs a mixture that nobody wrote, and that the rules may well refuse.</summary>
    public Attempt Try(CancellationToken cancellation)
    {
        try
        {
            return new(Rulebook.Run(Inputs(Rulebook), null, cancellation), []);
        }
        catch (RulebookException e)
        {
            return new(null, e.Diagnostics);
        }
    }
}

/// <summary>A result, or else the reasons why there is none.</summary>
internal sealed record Attempt(RunResult? Result, IReadOnlyList<Diagnostic> Refusal)
{
    public Value ValueOf(string name) => Result is null ? default : Rerun.ValueIn(Result, name);
}
