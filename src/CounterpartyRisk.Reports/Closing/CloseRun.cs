using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>One close: a run, and all that is needed to run it again with changes.</summary>
/// <param name="Result">The run as the user asked for it.</param>
/// <param name="Subject">
/// The run that the close block works on. It is the same one or, with <c>like</c>, that of the used rulebook alone.
/// </param>
/// <param name="Block">The close block of the subject's rulebook.</param>
/// <param name="Inputs">The subject's inputs.</param>
internal sealed record CloseRun(RunResult Result, RunResult Subject, CloseBlock Block, HeldInputs Inputs)
{
    /// <summary>Runs a rulebook. A refusal names the side, if there is one.</summary>
    /// <exception cref="RulebookException">The close block has problems, or the run is refused.</exception>
    public static CloseRun Of(Rerun run, string? side, CancellationToken cancellation)
    {
        var close = run.Rulebook.Plan.Close.Value;
        var options = new RunOptions { HashInputs = true, HoldsAllRows = true };
        var whole = run with { Rulebook = run.Rulebook.With(close.Plan, run.Rulebook.AsOf) };
        var result = side is null
            ? whole.Rulebook.Run(whole.Inputs(whole.Rulebook), options, cancellation)
            : whole.RunSide(side, options, cancellation);

        var (subject, inputs) = (result, HeldInputs.Of(result, close.Block));
        while (close.Block.Used is { } used)
        {
            var rulebook = new Rulebook(used.Plan, result.Rulebook.AsOf, result.Rulebook.Limits);
            var given = inputs.For(rulebook, WhatIfsOf(rulebook, result));
            var alone = rulebook.Run(given, options with { HashInputs = false }, cancellation);
            RequireSameOutputs(close.Block, subject, alone);
            (close, subject, inputs) = (used, alone, HeldInputs.Of(alone, used.Block));
        }

        return new(result, subject, close.Block, inputs);
    }

    /// <summary>The close block that a rulebook's compare and stress follow.</summary>
    /// <exception cref="RulebookException">It has problems.</exception>
    public static CloseBlock BlockOf(Rulebook rulebook)
    {
        var block = rulebook.Plan.Close.Value.Block;
        while (block.Used is { } used)
        {
            block = used.Block;
        }

        return block;
    }

    /// <summary>With <c>like</c>: the flags and texts among the inputs that the subject does not take.</summary>
    public IEnumerable<Slot> CallerChoices() =>
        from input in Result.State.Plan.Inputs
        where !input.Slot.Type.IsNumeric && !Inputs.Values.ContainsKey(input.Field.Name)
        select input.Slot;

    /// <summary>With <c>like</c>: the rules and what-ifs that the subject does not have.</summary>
    public IEnumerable<string> CallerRules() => RulesOf(Result).Except(RulesOf(Subject));

    /// <summary>Texts that are the same for two runs with the same rules and what-ifs.</summary>
    public static IEnumerable<string> RulesOf(RunResult run) => run.Rulebook.Plan.Definitions
        .Select(definition => definition.Sha256)
        .Concat(run.Overrides.Select(whatIf => $"{whatIf.Key}={whatIf.Value}"));

    /// <summary>These rules and what-ifs, on other inputs and for some reporting date.</summary>
    public Rerun Again(HeldInputs inputs, DateOnly? asOf) => new(
        asOf == Subject.Rulebook.AsOf ? Subject.Rulebook : Subject.Rulebook.With(Subject.Rulebook.Plan, asOf),
        rulebook => inputs.For(rulebook, Subject.Overrides));

    // A rulebook may give other results outside its caller, for example if it reads the numbers of its rows.
    private static void RequireSameOutputs(CloseBlock block, RunResult caller, RunResult alone)
    {
        var odd = block.UsedOutputs.FirstOrDefault(output => caller.State.ValueOf(output.Slot) != alone[output.Name]);
        if (odd is not null)
        {
            throw new RulebookException(
                CloseCodes.NotAlone,
                $"'{alone.Rulebook.Id}' gives another '{odd.Name}' alone than inside '{caller.Rulebook.Id}'.",
                "give the rulebook that is run a close of its own, in place of 'like'.");
        }
    }

    // A what-if on a parameter of the caller has already shaped the inputs that the used rulebook is given.
    private static Dictionary<string, Value> WhatIfsOf(Rulebook used, RunResult caller)
    {
        var parameters = used.Parameters.Select(parameter => parameter.Name).ToHashSet();
        return caller.Overrides.Where(whatIf => parameters.Contains(whatIf.Key)).ToDictionary();
    }
}
