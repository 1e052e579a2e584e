using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Binds <c>Source(step)</c> and <c>Case(step)</c>: the step's own branches, each giving its source or its name in
/// place of its value. The conditions are written once, so what is reported cannot drift from what was applied.
/// </summary>
internal sealed class CaseBinder(PlanBuilder builder, Role role)
{
    /// <summary>The name of a case that has none.</summary>
    private const string Other = "other";

    private static readonly FormulaType AnyText = FormulaType.Of(ValueKind.Text) with { MayBeBlank = true };

    private bool GivesNames => role == Role.Case;

    public Reference Of(Reference step) => builder.About(step, role, newSlot =>
    {
        var compute = builder.MakerOf(step.Slot) as Compute ?? throw new ArgumentException("Not a step.", nameof(step));
        var formula = StackGuard.Ensure(() => Of(compute.Formula, GivesNames ? Other : step.Slot.Notes.Source));
        var isAlwaysOther = formula.Type.Choices is [Other];
        return new Compute(newSlot(formula.Type), isAlwaysOther ? Text(Other) : formula, compute.Guards);
    });

    private Expr Of(Expr value, string? fallback) => value switch
    {
        Conditional cases => Choose([.. cases.Branches.Select(branch => Of(branch, fallback))]),

        // A branch that says nothing itself, and only names another step, says what that step does.
        Reference { Slot.Role: Role.Step } step => OrElse(Of(step) with { Span = default }, fallback),
        _ => Text(fallback),
    };

    private Branch Of(Branch branch, string? fallback)
    {
        var own = GivesNames ? branch.Name : branch.Source;
        return new(branch.When, own is null ? Of(branch.Then, fallback) : Text(own));
    }

    private Conditional Choose(ImmutableArray<Branch> branches) =>
        new(branches, TypeOf(branches.Select(branch => branch.Then)), default);

    private Expr OrElse(Expr value, string? fallback) => fallback is null
        ? value
        : new Binary(Operator.IfBlank, value, Text(fallback), TypeOf([value, Text(fallback)]), default);

    private Literal Text(string? text) =>
        new(text, GivesNames ? AnyText with { Choices = [text ?? Other] } : AnyText, default);

    // Names are known at load, so a comparison with any other text is an error. A source is free text.
    private FormulaType TypeOf(IEnumerable<Expr> values) => GivesNames
        ? AnyText with { Choices = [.. values.SelectMany(value => value.Type.Choices ?? []).Distinct()] }
        : AnyText;
}
