using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Formulas;

/// <summary>
/// Where an operand needs brackets, in every notation. The tree keeps none, so they are put back wherever its shape
/// would be lost, and wherever readers disagree: spreadsheets take <c>-a^b</c> and <c>a^b^c</c> one way and mathematics
/// another.
/// </summary>
internal static class Brackets
{
    /// <summary>The precedence of a node as a rulebook writes it.</summary>
    public static Precedence PrecedenceOf(Expr node) => node switch
    {
        Unary unary => PrecedenceOf(unary.Operator),
        Binary binary => PrecedenceOf(binary.Operator),
        Membership => Precedence.Comparison,
        Literal literal => PrecedenceOf(literal.Value),
        _ => Precedence.Atom,
    };

    public static Precedence PrecedenceOf(Value value) =>
        value is { IsNumeric: true, Code: < 0 } ? Precedence.Sign : Precedence.Atom;

    public static Precedence PrecedenceOf(Operator op) => op switch
    {
        Operator.Or => Precedence.Or,
        Operator.And => Precedence.And,
        Operator.Not => Precedence.Not,
        >= Operator.Equal and <= Operator.GreaterOrEqual => Precedence.Comparison,
        Operator.Add or Operator.Subtract => Precedence.Sum,
        Operator.Multiply or Operator.Divide => Precedence.Product,
        Operator.Negate => Precedence.Sign,
        Operator.Power => Precedence.Power,
        _ => Precedence.Atom,
    };

    /// <summary>
    /// Whether an operand that is printed with some precedence needs brackets to the left of an operator.
    /// </summary>
    public static bool NeededBefore(Operator op, Precedence operand) => PrecedenceOf(op) switch
    {
        Precedence.Or => operand == Precedence.And,
        Precedence.Comparison => operand <= Precedence.Comparison,
        Precedence.Power => operand < Precedence.Atom,
        var own => operand < own,
    };

    /// <summary>
    /// The same to the right of an operator, and so also for the one operand of a minus sign or of <c>not</c>.
    /// </summary>
    public static bool NeededAfter(Operator op, Precedence operand) => PrecedenceOf(op) switch
    {
        Precedence.Or => operand <= Precedence.And,
        Precedence.Not or Precedence.Sign or Precedence.Power => operand < Precedence.Atom,
        var own and (Precedence.Sum or Precedence.Product) => operand <= own || operand == Precedence.Sign,
        var own => operand <= own,
    };
}
