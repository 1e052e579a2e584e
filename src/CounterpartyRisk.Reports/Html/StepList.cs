using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Maths;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// The numbered steps of a rulebook, or of one that it uses, each typeset with its source and, after a run, its value.
/// </summary>
/// <param name="plan">The plan; after a run, that of its state.</param>
/// <param name="result">The run, if there is one.</param>
/// <param name="figures">How values are shown.</param>
/// <param name="addressOf">Where a used rulebook can be read.</param>
internal sealed class StepList(Plan plan, RunResult? result, Figures figures, Func<Definition, string> addressOf)
{
    private readonly ILookup<Instance, Compute> computes = plan.Nodes
        .OfType<Compute>()
        .ToLookup(compute => compute.Slot.Owner);

    /// <summary>Whether each formula is also written in the words of its titles.</summary>
    public bool InWords { get; init; } = figures.IsLive;

    /// <summary>The uses worth listing: each that has values of its own, and one of every other rulebook.</summary>
    public IEnumerable<Instance> Uses => computes.Select(use => use.Key).Where(use => use != plan.Root)
        .OrderBy(use => use.Definition.Title, StringComparer.OrdinalIgnoreCase)
        .DistinctBy(use => (use.Definition.Reference, HasValues(use) ? use.Path : ""));

    public bool HasValues(Instance instance) => result is not null && StepsOf(instance).Any(step => step.Rows is null);

    public int Count(Instance instance) => StepsOf(instance).Count();

    public Markup Of(Instance instance)
    {
        var steps = Markup.Each(StepsOf(instance), Step);
        return Markup.If(!steps.IsEmpty, $"""<ol class="steps">{steps}</ol>""");
    }

    private IEnumerable<Compute> StepsOf(Instance instance) =>
        from entry in instance.Definition.Entries
        join step in computes[instance] on entry.Name equals step.Slot.Name
        where entry.Section == Section.Steps && step.Slot.Role == Role.Step
        select step;

    private Markup Step(Compute step)
    {
        var (slot, maker) = (step.Slot, MakerOf(step));
        var value = slot.Table is null ? result?.State.ValueOf(slot) : null;
        var applies = value is not null && maker.Guards.All(guard => result?.Evaluate(guard) == true);
        var (formula, taken) = AsWritten(maker, applies && maker.Formula is Conditional choice ? Taken(choice) : null);
        var rows = slot.Name.Split('.') is [var table, _] ? table : null;
        var hasWords = InWords && Symbols.TitlesFor(formula).Count > 0;
        return $"""
            <li data-step="{slot.FullName}"><div class="step-head"><span class="title">{slot.Title}</span>
            {Prose.Aside(slot.Notes.Source)}
            {Markup.With(rows, name => $"""<small class="scope">each row of {name}</small>""")}</div>
            <div class="step-value">{(value is { } known ? figures.Of(known, slot) : Markup.None)}</div>
            <div class="step-body">
            {(hasWords ? $"""<div class="formula in-words">{MathMl.InWords(formula, taken)}</div>""" : Markup.None)}
            <div class="formula">{MathMl.Equation(slot, formula, taken)}</div>
            {(value is { IsBlank: false } ? Working(taken?.Then ?? formula) : Markup.None)}
            {Use(step, maker)}{Markup.With(slot.Notes.Description, text => $"<p>{text}</p>")}</div></li>
            """;
    }

    // A single value that the rulebook takes from another shows the formula that makes it there.
    private Compute MakerOf(Compute step)
    {
        var maker = step;
        while (step.Slot.Owner == plan.Root
            && maker.Formula is Reference { Slot: { Role: Role.Step, Table: null } taken }
            && taken.Owner != maker.Slot.Owner)
        {
            maker = ComputeOf(taken);
        }

        return maker;
    }

    private Branch Taken(Conditional choice) =>
        choice.Branches.First(branch => branch.When is null || result?.Evaluate(branch.When) == true);

    // The condition of a use is held in a slot with no name that a reader would know, so its formula stands in.
    private (Expr Formula, Branch? Taken) AsWritten(Compute step, Branch? taken)
    {
        if (step.Formula is not Conditional { Branches: [var first, var otherwise] } choice
            || first.When is not Reference { Slot: { Role: Role.Guard } guard })
        {
            return (step.Formula, taken);
        }

        var written = first with { When = ComputeOf(guard).Formula };
        return (choice with { Branches = [written, otherwise] }, ReferenceEquals(taken, first) ? written : taken);
    }

    private Compute ComputeOf(Slot slot) => computes[slot.Owner].First(compute => compute.Slot == slot);

    // A line that would only repeat the value is left out.
    private Markup Working(Expr formula) => formula is Literal or Reference or Aggregate
        ? Markup.None
        : $"""<div class="formula working">{MathMl.WithValues(formula, ValueRead)}</div>""";

    private Value? ValueRead(Expr node) =>
        node is Reference or Aggregate or ReportingDate or Given ? result?.Evaluate(node) : null;

    private Markup Use(Compute step, Compute maker)
    {
        var slot = step.Slot;
        var work = computes.FirstOrDefault(use => use.Key.Path == $"{slot.FullName}.");
        if (work is not { Key.Definition: var used })
        {
            var owner = maker.Slot.Owner.Definition;
            return Markup.If(maker != step, $"""<p>From <a href="{addressOf(owner)}">{owner.Title}</a>.</p>""");
        }

        var condition = computes[slot.Owner].FirstOrDefault(compute => compute.Slot.Name == $"{slot.Name}:when");
        var renamed = work.Where(given => given is { Slot.Role: Role.Argument, Formula.Span.File: not null })
            .Select(given => (Name: given.Slot.ShortName, Formula: FormulaText.Of(given.Formula)))
            .Where(given => given.Name != given.Formula);
        var when = Markup.With(condition, guard => $" when <code>{FormulaText.Of(guard.Formula)}</code>");
        var with = Markup.Each(
            renamed, (given, index) => $"{(index == 0 ? ", with" : ",")} <code>{given.Name} = {given.Formula}</code>");
        return $"""<p>Uses <a href="{addressOf(used)}">{used.Title}</a>{when}{with}.</p>""";
    }
}
