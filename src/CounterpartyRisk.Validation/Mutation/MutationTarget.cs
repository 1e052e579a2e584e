using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>One rulebook on one date, with the cases that run on it. A mutant is made once for them all.</summary>
internal sealed class MutationTarget(
    Rulebook rulebook, ImmutableArray<GoldenCaseRunner> runners, CancellationToken cancellation)
{
    // A rulebook that is used twice has each of its places in the plan twice.
    private readonly ILookup<TextSpan, int> nodesAt = (
        from node in rulebook.Plan.Nodes.Index()
        from formula in node.Item.Formulas
        from part in formula.Descendants()
        select (part.Span, node.Index)).Distinct().ToLookup(place => place.Span, place => place.Index);

    private readonly (GoldenCaseRunner Runner, bool[] Reached)[] cases =
        [.. runners.Select(runner => (runner, runner.ReachedNodes(rulebook, cancellation)))];

    public string Id => rulebook.Id;

    public GoldenCase? FirstToNotice(FormulaMutation mutation)
    {
        Rulebook? mutant = null;
        return cases.Where(golden => nodesAt[mutation.Node.Span].Any(index => golden.Reached[index]))
            .Select(golden => golden.Runner)
            .FirstOrDefault(runner => runner.Failures(mutant ??= Mutate(mutation), cancellation).Any())?.Case;
    }

    private Rulebook Mutate(FormulaMutation mutation)
    {
        var target = mutation.Node;
        var nodes = rulebook.Plan.Nodes.ToBuilder();
        foreach (var index in nodesAt[target.Span])
        {
            nodes[index] = nodes[index].Rewrite(Alter);
        }

        var plan = rulebook.Plan with { Nodes = nodes.ToImmutable() };
        return new(plan, rulebook.AsOf, rulebook.Limits) { OutOfForce = rulebook.OutOfForce };

        Expr Alter(Expr part) =>
            part.Span == target.Span && part.GetType() == target.GetType() ? mutation.Apply(part) : part;
    }
}
