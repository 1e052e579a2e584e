using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Builds <c>Source(step)</c>: the step's own branches, each giving its source in place of its value. The conditions
/// are written once, so the paragraph that is reported cannot drift from the one that was applied.
/// </summary>
internal static class SourceBinder
{
    private static readonly FormulaType Type = FormulaType.Of(ValueKind.Text) with { MayBeBlank = true };

    public static Expr Of(Reference step, PlanBuilder builder)
    {
        if (!builder.Sources.TryGetValue(step.Slot, out var slot))
        {
            var compute = builder.ComputationOf(step.Slot)
                ?? throw new InvalidOperationException($"{step.Name} is not computed.");
            var formula = StackGuard.Ensure(() => Of(compute.Formula, step.Slot.Notes.Source, builder));
            var of = step.Slot;
            slot = builder.NewSlot($"{of.Name}:source", Role.Source, Type, of.Table, of.Owner, Notes.None, of.Span);
            builder.Add(new Compute(slot, formula, compute.Guards));
            builder.Sources[step.Slot] = slot;
        }

        return step with { Slot = slot, Name = $"Source({step.Name})", Type = Type };
    }

    // A branch with no source of its own that only names another step has that step's source.
    private static Expr Of(Expr value, string? fallback, PlanBuilder builder) => value switch
    {
        Conditional { Branches: var branches } =>
            new Conditional([.. branches.Select(one => Of(one, fallback, builder))], Type, default),
        Reference { Slot.Role: Role.Step } step => OrElse(Of(step, builder) with { Span = default }, fallback),
        _ => Text(fallback),
    };

    private static Branch Of(Branch branch, string? fallback, PlanBuilder builder) =>
        new(branch.When, branch.Source is null ? Of(branch.Then, fallback, builder) : Text(branch.Source));

    private static Expr OrElse(Expr source, string? fallback) =>
        fallback is null ? source : new Binary(Operator.IfBlank, source, Text(fallback), Type, default);

    private static Literal Text(string? source) => new(source, Type, default);
}
