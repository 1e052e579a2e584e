using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Validation.Mutation;

/// <summary>One rulebook on one date, with the cases that run on it. A mutant is made once for them all.</summary>
internal sealed class Bench(Rulebook rulebook, ImmutableArray<Trial> trials)
{
    // A rulebook that is used twice has each of its places in the plan twice.
    private readonly ILookup<TextSpan, int> nodesAt = (
        from node in rulebook.Plan.Nodes.Index()
        from formula in node.Item.Formulas
        from part in formula.Descendants()
        select (part.Span, node.Index)).Distinct().ToLookup(place => place.Span, place => place.Index);

    public string Id => rulebook.Id;

    public GoldenCase? FirstToNotice(Alteration alteration, CancellationToken cancellation)
    {
        var target = alteration.Node;
        if (!nodesAt.Contains(target.Span))
        {
            return null;
        }

        var nodes = rulebook.Plan.Nodes.ToBuilder();
        foreach (var index in nodesAt[target.Span])
        {
            nodes[index] = nodes[index].Rewrite(part => part.Span == target.Span && part.GetType() == target.GetType() ? alteration.Apply(part) : part);
        }

        var mutant = new Rulebook(rulebook.Plan with { Nodes = nodes.ToImmutable() }, rulebook.AsOf, rulebook.Limits) { OutOfForce = rulebook.OutOfForce };
        return trials.FirstOrDefault(trial => trial.Failures(mutant, cancellation).Any())?.Case;
    }
}
