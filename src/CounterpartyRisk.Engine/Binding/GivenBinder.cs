using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Binds <c>Given(x)</c>. It follows a value that is only handed on back to the user's input, because a default that
/// was filled in on the way looks like any other value.
/// </summary>
internal sealed class GivenBinder(PlanBuilder builder)
{
    private static readonly FormulaType Flag = FormulaType.Of(ValueKind.Flag);

    public static Expr Of(Table table, TextSpan at) => table switch
    {
        { Kind: TableKind.Input } => new Given(table, at),
        { Source: { } source } => StackGuard.Ensure(() => Of(source, at)),
        { Kind: TableKind.Union } => table.Parts.Distinct()
            .Select(part => part is null ? TypeChecker.Literal(true, default) : Of(part, default))
            .Aggregate((any, next) => new Binary(Operator.Or, any, next, Flag, default)),
        _ => TypeChecker.Literal(true, default),
    };

    public Expr Of(Expr value) => value switch
    {
        Reference { Slot.Role: Role.Input or Role.Argument or Role.Key } input => Of(input),
        Reference column when builder.MakerOf(column.Slot) is UnionColumn => Of(column),
        Reference column when builder.MakerOf(column.Slot) is Pick { Table.Kind: TableKind.Top } => Of(column),

        // The default that stands in for an argument has no place in any file.
        Literal { Span.File: null } => TypeChecker.Literal(false, default),
        _ => HasValue(value),
    };

    private Reference Of(Reference input) => builder.About(input, Role.Given, newSlot => StackGuard.Ensure<Node>(() =>
        builder.MakerOf(input.Slot) switch
        {
            Compute argument => Computed(Of(argument.Formula), argument.Guards, newSlot),
            UnionColumn column => OfEachPart(column, newSlot),
            Pick ranked => OfRankedRow(ranked, newSlot),
            _ => Computed(new GivenInput(input.Slot, default), [], newSlot),
        }));

    private static Unary HasValue(Expr value) =>
        new(Operator.Not, new Unary(Operator.IsBlank, value, Flag, default), Flag, default);

    private static Compute Computed(Expr formula, ImmutableArray<Reference> guards, NewSlot newSlot) =>
        new(newSlot(Flag with { MayBeBlank = formula.Type.MayBeBlank || guards.Length > 0 }), formula, guards);

    private Node OfRankedRow(Pick column, NewSlot newSlot) => Of((Expr)Reference.To(column.From)) is Reference given
        ? new Pick(newSlot(given.Type), column.Table, given.Slot)
        : Computed(HasValue(Reference.To(column.Slot)), [], newSlot);

    private UnionColumn OfEachPart(UnionColumn column, NewSlot newSlot)
    {
        ImmutableArray<Slot?> parts =
            [.. column.From.Select(part => part is null ? null : Of(Reference.To(part)).Slot)];
        return new UnionColumn(newSlot(Flag), column.Table, parts) { Otherwise = false };
    }
}
