using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>One rulebook on one date, with the cases that run on it. A mutant is made once for them all.</summary>
internal sealed class MutationTarget(
    Rulebook rulebook, ImmutableArray<GoldenCaseRunner> trials, CancellationToken cancellation)
{
    // A rulebook that is used twice has each of its places in the plan twice.
    private readonly ILookup<TextSpan, int> nodesAt = (
        from node in rulebook.Plan.Nodes.Index()
        from formula in node.Item.Formulas
        from part in formula.Descendants()
        select (part.Span, node.Index)).Distinct().ToLookup(place => place.Span, place => place.Index);

    private readonly (GoldenCaseRunner GoldenCaseRunner, bool[] AggregateRange)[] cases =
        [.. trials.Select(trial => (trial, trial.AggregateRange(rulebook, cancellation)))];

    public string Id => rulebook.Id;

    public GoldenCase? FirstToNotice(FormulaMutation alteration)
    {
        Rulebook? mutant = null;
        return cases.Where(golden => nodesAt[alteration.Node.Span].Any(index => golden.AggregateRange[index]))
            .Select(golden => golden.GoldenCaseRunner)
            .FirstOrDefault(trial => trial.Failures(mutant ??= Mutate(alteration), cancellation).Any())?.Case;
    }

    private Rulebook Mutate(FormulaMutation alteration)
    {
        var target = alteration.Node;
        var nodes = rulebook.Plan.Nodes.ToBuilder();
        foreach (var index in nodesAt[target.Span])
        {
            nodes[index] = nodes[index].Rewrite(Alter);
        }

        return new(
            rulebook.Plan with { Nodes = nodes.ToImmutable() },
            rulebook.AsOf,
            rulebook.Limits) { OutOfForce = rulebook.OutOfForce };

        Expr Alter(Expr part) =>
            part.Span == target.Span && part.GetType() == target.GetType() ? alteration.Apply(part) : part;
    }
}
