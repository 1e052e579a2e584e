using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Formulas;

/// <summary>A formula on one line, with the precedence that decides whether it needs brackets inside another.</summary>
internal readonly record struct Printed(string Text, Precedence Precedence = Precedence.Atom)
{
    public static Printed Prefix(Operator op, string symbol, Printed operand) =>
        new(symbol + operand.Within(Brackets.NeededAfter(op, operand.Precedence)), Brackets.PrecedenceOf(op));

    public static Printed Infix(Printed left, Operator op, string symbol, Printed right) => new(
        left.Within(Brackets.NeededBefore(op, left.Precedence))
            + symbol
            + right.Within(Brackets.NeededAfter(op, right.Precedence)),
        Brackets.PrecedenceOf(op));

    public override string ToString() => Text;

    private string Within(bool brackets) => brackets ? $"({Text})" : Text;
}
