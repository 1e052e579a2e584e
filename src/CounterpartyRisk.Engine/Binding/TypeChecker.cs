using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Builds the nodes for operators and branches, and refuses those whose types do not fit.</summary>
internal sealed class TypeChecker(PlanBuilder builder, string subject)
{
    private const int MaxPower = 64;
    private static readonly FormulaType FlagType = FormulaType.Of(ValueKind.Flag);

    public static Literal Literal(Value value, TextSpan span)
    {
        ImmutableArray<string>? choices = value.Kind == ValueKind.Text ? [value.AsText()] : null;
        var type = FormulaType.Of(value.Kind) with { IsLiteral = true, MayBeBlank = value.IsBlank, Choices = choices };
        return new(value, type, span);
    }

    public Expr Flag(Expr condition) => condition.Type.Kind == ValueKind.Flag
        ? condition
        : throw Mismatch(
            condition.Span, $"has {condition.Type.Phrase} where a condition is needed", "compare it with something.");

    public Expr Unary(Operator op, Expr operand, TextSpan at) => op switch
    {
        Operator.Not => new Unary(op, Flag(operand), FlagType, at),
        Operator.IsBlank => new Unary(op, operand, FlagType, at),
        _ when operand.Type.IsNumeric => new Unary(op, operand, operand.Type with { MayBeBlank = false }, at),
        _ => throw Mismatch(at, $"negates {operand.Type.Phrase}"),
    };

    public Expr Binary(Operator op, Expr left, Expr right, TextSpan at)
    {
        FormulaType a = left.Type, b = right.Type;
        var numeric = a.IsNumeric && b.IsNumeric;
        var common = a.Kind == ValueKind.Blank || b.Kind == ValueKind.Blank ? null : FormulaType.Common(a, b);
        var type = op switch
        {
            Operator.Subtract when common?.Kind == ValueKind.Date => FormulaType.Of(ValueKind.Integer),
            Operator.Add or Operator.Subtract when numeric => common,
            Operator.Multiply when numeric => FormulaType.Of(a.Power + b.Power, FormulaType.PlainKind(a, b)),
            Operator.Divide when numeric => QuotientType(a, b),
            Operator.Power when numeric && b.Power == 0 => PowerType(a, right),
            Operator.Equal or Operator.NotEqual when common is not null && IsChoice(left, b) && IsChoice(right, a) =>
                FlagType,
            >= Operator.Less and <= Operator.GreaterOrEqual
                when common is { IsNumeric: true } or { Kind: ValueKind.Date } => FlagType,
            Operator.And or Operator.Or when common?.Kind == ValueKind.Flag => FlagType,
            Operator.IfBlank => FormulaType.Common(a, b),
            _ => null,
        };
        if (type is null || Math.Abs(type.Power) > MaxPower)
        {
            throw Mismatch(at, $"cannot apply '{at.Text}' to {a.Phrase} and {b.Phrase}", Advice(op, a, b));
        }

        var mayBeBlank = op == Operator.IfBlank && b.MayBeBlank;
        var isLiteral = a.IsLiteral && b.IsLiteral;
        return new Binary(op, left, right, type with { IsLiteral = isLiteral, MayBeBlank = mayBeBlank }, at);
    }

    public Conditional Conditional(ImmutableArray<Branch> branches, TextSpan at)
    {
        var type = branches[0].Then.Type;
        foreach (var value in branches.Skip(1).Select(branch => branch.Then))
        {
            type = FormulaType.Common(type, value.Type)
                ?? throw Mismatch(value.Span, $"gives {type.Phrase} in one branch and {value.Type.Phrase} in another");
        }

        return new Conditional(branches, type, at);
    }

    /// <summary>Requires that a value can stand where a type is declared.</summary>
    public Expr Fitting(Expr value, FormulaType wanted, string place) =>
        FormulaType.Common(wanted, value.Type) is not null && IsChoice(value, wanted)
            ? value
            : throw Mismatch(value.Span, $"gives {value.Type.Phrase} where {place} is {wanted.Phrase}");

    public BindingException Mismatch(TextSpan at, string problem, string? fix = null) =>
        builder.Fail(at, Codes.WrongType, $"{subject} {problem}.", fix);

    private static FormulaType QuotientType(FormulaType a, FormulaType b) =>
        FormulaType.Of(a.Power - b.Power, a.Power != 0 || a.Kind == ValueKind.Rate ? ValueKind.Rate : ValueKind.Number);

    private static string? Advice(Operator op, FormulaType a, FormulaType b) => op switch
    {
        >= Operator.Less and <= Operator.GreaterOrEqual when a.Kind == ValueKind.Flag => "write a < b and b < c.",
        _ when a.Kind == ValueKind.Blank || b.Kind == ValueKind.Blank => "test for a blank with IsBlank.",
        not Operator.Power when a.IsNumeric && b.IsNumeric && a.Power + b.Power == 1 =>
            "if both are amounts, give each type: money.",
        _ => null,
    };

    // A misspelt choice would never be equal to anything, and its branch would quietly never be taken.
    private bool IsChoice(Expr value, FormulaType other)
    {
        if (value is Literal { Value.Kind: ValueKind.Text } literal
            && other is { IsLiteral: false, Choices: { } choices })
        {
            var text = literal.Value.AsText();
            if (!choices.Contains(text, TextKey.Comparer(other.CaseSensitive)))
            {
                throw Mismatch(
                    value.Span,
                    $"has '{text}', which is not one of {Phrases.List(choices)}",
                    Phrases.DidYouMean(text, choices));
            }
        }

        return true;
    }

    private FormulaType PowerType(FormulaType basis, Expr exponent) => exponent switch
    {
        Literal { Value.Code: var n } when decimal.IsInteger(n) && n <= MaxPower =>
            FormulaType.Of(basis.Power * (int)n, basis.Kind),
        Literal { Value.Code: var n } when !decimal.IsInteger(n) =>
            throw Mismatch(exponent.Span, "has an exponent that is not a whole number", "use Sqrt for a root."),
        _ when basis.Power == 0 => FormulaType.Of(ValueKind.Number),
        _ => throw Mismatch(exponent.Span, "raises money to a power that is not written out as a small whole number"),
    };
}
