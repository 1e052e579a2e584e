using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Explaining;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// What is certain where a formula stands: the guards that hold, and the other slots that are not blank.
/// </summary>
internal readonly record struct KnownFacts(ImmutableHashSet<Slot> Slots)
{
    public static KnownFacts None { get; } = new([]);
}

/// <summary>
/// Where blanks can flow, and which slots only repeat another. The types say that all behind a guard may be blank;
/// knowing better keeps tests for blanks out of the formulas that do not need them.
/// </summary>
internal sealed class BlankAnalysis
{
    private readonly FormulaReplay replay;
    private readonly Dictionary<Slot, Expr> formulas = [];
    private readonly Dictionary<Slot, Slot> originals = [];
    private readonly HashSet<Slot> blankWhereComputed = [];
    private readonly HashSet<Table> filteredGroups;

    public BlankAnalysis(FormulaReplay replay)
    {
        this.replay = replay;
        var groups = replay.State.Plan.Nodes.OfType<Group>().ToArray();
        filteredGroups = [.. groups.Where(group => !group.Guards.IsEmpty).Select(group => group.Table)];
        var groupKeys = groups.SelectMany(group => group.Keys).ToHashSet();
        foreach (var compute in replay.State.Plan.Nodes.OfType<Compute>())
        {
            var (slot, known) = (compute.Slot, Given(compute.Guards));
            var formula = formulas[slot] = compute.Field is { } field
                ? ArgumentFormula(compute, field, known)
                : compute.Formula;
            if (compute.Field is not { IsRequired: true } && slot.Role != Role.Guard && MayBeBlank(formula, known))
            {
                blankWhereComputed.Add(slot);
            }

            if (formula is Reference { Via.IsEmpty: true, IsOuter: false } same
                && (IsPrivateArgument(compute) || IsPlainKey(same)))
            {
                originals[slot] = OriginalOf(same.Slot);
            }

            bool IsPlainKey(Reference key) =>
                groupKeys.Contains(slot) && !MayBeBlank(key, known) && OriginalOf(key.Slot).Table == slot.Table;
        }
    }

    /// <summary>The slot whose cells stand for this one: itself, unless it only repeats another.</summary>
    public Slot OriginalOf(Slot slot) => originals.GetValueOrDefault(slot, slot);

    /// <summary>A computed slot's formula, with what a used rulebook does to its input written out.</summary>
    public Expr FormulaOf(Slot slot) => formulas[slot];

    public KnownFacts Given(IEnumerable<Reference> guards) =>
        guards.Aggregate(KnownFacts.None, (known, guard) => Assuming(known, guard, true));

    public KnownFacts Assuming(KnownFacts known, Expr condition, bool holds) => (condition, holds) switch
    {
        (Reference { Slot: { Role: Role.Guard } guard }, true) =>
            new(Assuming(known, FormulaOf(guard), true).Slots
                .Union(Given(replay.MakerOf(guard)!.Guards).Slots)
                .Add(guard)),
        (Unary { Operator: Operator.IsBlank, Operand: Reference { Via.IsEmpty: true, IsOuter: false } own }, false) =>
            new(known.Slots.Add(own.Slot)),
        (Unary { Operator: Operator.Not } negation, _) => Assuming(known, negation.Operand, !holds),
        (Binary { Operator: Operator.And }, true) or (Binary { Operator: Operator.Or }, false) =>
            condition.Children.Aggregate(known, (more, part) => Assuming(more, part, holds)),
        _ => known,
    };

    public bool MayBeBlank(Expr node, KnownFacts known) => node switch
    {
        Reference { Via.IsEmpty: true, IsOuter: false } near => MayBeBlank(near.Slot, known),
        Reference far => far.Via.Any(LeavesRowsOut) || MayBeBlank(far.Slot, KnownFacts.None),
        Binary { Operator: Operator.IfBlank } fallback =>
            MayBeBlank(fallback.Left, known) && MayBeBlank(fallback.Right, known),
        Conditional choice => choice.Branches.Any(branch =>
            MayBeBlank(branch.Then, branch.When is null ? known : Assuming(known, branch.When, true))),
        Aggregate { Group: not null, Filter: null, View.Guards.IsEmpty: true, Value: { } value } total =>
            total.Type.MayBeBlank && MayBeBlank(value, KnownFacts.None),
        Literal literal => literal.Value.IsBlank,
        _ => node.Type.MayBeBlank,
    };

    /// <summary>Whether a row of the table that was grouped can be in no group.</summary>
    public bool LeavesRowsOut(Table group) => filteredGroups.Contains(group);

    private bool MayBeBlank(Slot slot, KnownFacts known) => !known.Slots.Contains(slot) && replay.MakerOf(slot) switch
    {
        Compute compute =>
            blankWhereComputed.Contains(slot) || !compute.Guards.All(guard => known.Slots.Contains(guard.Slot)),
        Pick { From.Role: Role.Key } key => blankWhereComputed.Contains(key.From),
        UnionColumn column =>
            column.From.Any(part => part is null ? column.Otherwise.IsBlank : blankWhereComputed.Contains(part)),
        Pick pick => MayBeBlank(pick.From, KnownFacts.None),
        _ => slot.Type.MayBeBlank,
    };

    // Behind a guard an argument is blank and its original is not, which matters only if the caller can read it back.
    private static bool IsPrivateArgument(Compute compute) => compute.Slot is { Role: Role.Argument } slot
        && (compute.Guards.IsEmpty
            || (slot.Name == slot.ShortName && slot.Owner.Definition.Outputs.All(output => output.Text != slot.Name)));

    // Other spellings are those that this run met. Any further one fails the check on the input's choices.
    private Expr ArgumentFormula(Compute argument, InputField field, KnownFacts known)
    {
        var formula = argument.Formula;
        var rows = field.Kind != ValueKind.Text ? 0 : argument.Rows is { } table ? replay.State[table].Count : 1;
        Branch[] spellings =
        [
            .. Enumerable.Range(0, rows).Where(row => replay.Passes(argument.Guards, row))
                .Select(SpellingAt)
                .Where(pair => pair.Given.Kind == ValueKind.Text && pair.Given != pair.Taken)
                .Distinct()
                .Select(pair => new Branch(IsSpelt(pair.Given), Constant(pair.Taken))),
        ];
        var filled = field.Default.IsBlank || !MayBeBlank(formula, known)
            ? formula
            : new Binary(Operator.IfBlank, formula, Constant(field.Default), field.Type, default);
        return spellings is []
            ? filled
            : new Conditional([.. spellings, new(null, filled)], argument.Slot.Type, default);

        (Value Given, Value Taken) SpellingAt(int row) =>
            (replay.ValueOf(formula, new(row)), replay.State.ValueOf(argument.Slot, row));

        Expr IsSpelt(Value text)
        {
            var exactText = field.Type with { CaseSensitive = true, MayBeBlank = false };
            var given = new Binary(Operator.IfBlank, formula, Constant(""), exactText, default);
            return new Binary(Operator.Equal, given, Constant(text), FormulaType.Of(ValueKind.Flag), default);
        }

        static Literal Constant(Value value) => TypeChecker.Literal(value, default);
    }
}
