using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Validation.Linting;

/// <summary>Warns of what is allowed in a rulebook, but is often the trace of a mistake.</summary>
internal sealed class Lint(Plan plan)
{
    private readonly Definition definition = plan.Root.Definition;
    private readonly Dictionary<Slot, bool> isCitation = [];

    /// <summary>The warnings on every version of a rulebook that has no errors.</summary>
    public static IEnumerable<Diagnostic> Of(RulebookLibrary library, string id)
    {
        var versions = library.HistoryOf(id).Versions;
        var warnings =
            from version in versions
            let plan = library.Get(version.Reference, version.EffectiveFrom).Plan
            let later = versions.SkipWhile(other => other.Version != version.Version).Skip(1)
            let unused = new UnusedEntries(plan).Find(inherited: [.. later.SelectMany(other => other.Entries)])
            from warning in unused.Concat(new Lint(plan).Warnings())
            orderby version.EffectiveFrom, warning.Line, warning.Column
            select warning with { Severity = Severity.Warning };
        return warnings.Distinct();
    }

    // Numbers that belong to the mathematics, and that no law could change.
    private static IEnumerable<Expr> Constants(Expr node) => node switch
    {
        Binary { Operator: Operator.Power } power => power.Right.Descendants(),
        Binary { Operator: Operator.Divide, Right: Literal { Value.Code: 2 } two } => [two],
        Call { Function.Name: "Mid" } part => part.Arguments.Skip(1),
        _ => [],
    };

    private IEnumerable<Diagnostic> Warnings() =>
        [.. BareNumbers(), .. Unsourced(), .. WholeTableTotals(), .. ComparedSources()];

    private IEnumerable<Expr> OwnParts(IEnumerable<Node> nodes) =>
        nodes.SelectMany(node => node.Formulas).SelectMany(formula => formula.Descendants())
            .Where(part => definition.Files.Contains(part.Span.File));

    private IEnumerable<Diagnostic> Unsourced() =>
        from entry in definition.Entries
        where entry is { Section: Section.Parameters, Notes.Source: null or "" }
        select entry.Span.Error(
            ValidationCodes.NoSource,
            $"parameter '{entry.Name}' has no source.",
            "say where it comes from with 'source'.");

    private IEnumerable<Diagnostic> BareNumbers()
    {
        var formulas = plan.Nodes.Where(node => node is not (ConstantColumn or Compute { Slot.Role: Role.Parameter }));
        var parts = OwnParts(formulas).ToArray();
        var constants = parts.SelectMany(Constants).Select(part => part.Span).ToHashSet();
        return
            from literal in parts.OfType<Literal>()
            where literal.Value is { IsNumeric: true, Code: not (0 or 1) } && !constants.Contains(literal.Span)
            select literal.Span.Error(
                ValidationCodes.BareNumber,
                $"{literal.Value} is a bare number.",
                "make it a parameter, with its source.");
    }

    // In a step of the groups themselves, the same formula would run over each group's members.
    private IEnumerable<Diagnostic> WholeTableTotals() =>
        from node in plan.Nodes
        where node.Rows is { Kind: TableKind.Top, Source.Kind: TableKind.Group }
        from total in OwnParts([node]).OfType<Aggregate>()
        where total.Range == AggregateRange.Whole && total.View.Table == node.Rows?.Source?.Source
        select total.Span.Error(
            ValidationCodes.WholeTableTotal,
            $"this total runs over all rows of '{total.View.Name}', and not over the members of each ranked group.",
            $"add 'members: true' to the table '{node.Rows?.Name}', or give the whole total a step of its own.");

    private IEnumerable<Diagnostic> ComparedSources()
    {
        // Each node comes after all that it reads, so one pass follows a citation through any number of steps.
        foreach (var node in plan.Nodes)
        {
            if (node.Target is { } slot)
            {
                isCitation[slot] = slot.Role == Role.Source || node switch
                {
                    Compute step => IsCitation(step.Formula),
                    Pick or UnionColumn => node.Reads.Any(isCitation.GetValueOrDefault),
                    _ => false,
                };
            }
        }

        return
            from part in OwnParts(plan.Nodes)
            where part is Binary { Operator: Operator.Equal or Operator.NotEqual } or Membership
            where part.Children.Any(IsCitation)
            select part.Span.Error(
                ValidationCodes.ComparedSource,
                "this compares the text of a source, so a new wording of that source would change the result.",
                "give the case a 'name', and write Case(step) == 'that name'.");
    }

    private bool IsCitation(Expr value) => value switch
    {
        Reference reference => isCitation.GetValueOrDefault(reference.Slot),
        Conditional choice => choice.Branches.Any(branch => IsCitation(branch.Then)),
        Binary { Operator: Operator.IfBlank } either => either.Children.Any(IsCitation),
        _ => false,
    };
}
