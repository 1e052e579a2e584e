using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CsCheck;

namespace CounterpartyRisk.Reports.Tests.Formulas;

/// <summary>Random formulas with a bracket round every operation, so that their shape is not in doubt.</summary>
internal static class RandomFormula
{
    private const int Depth = 4;

    private static readonly Gen<string> Name = Gen.OneOf("x", "y", "z");

    /// <summary>The same formulas on every run.</summary>
    public static string[] Sample(Gen<string> formulas, int count)
    {
        var random = new PCG(1, 2026);
        return [.. Enumerable.Range(0, count).Select(index => formulas.Generate(random, null, out _))];
    }

    public static Gen<string> Number(int depth = Depth) => depth == 0 ? Name : Gen.Frequency(
        (1, Name),
        (1, Number(depth - 1).Select(operand => $"(-{operand})")),
        (5, Infix(Number(depth - 1), "+", "-", "*", "/", "**")));

    public static Gen<string> Condition(int depth = Depth) => depth == 0 ? Gen.OneOf("p", "q") : Gen.Frequency(
        (1, Infix(Number(depth - 1), "<", "<=", ">", ">=", "==", "!=")),
        (1, Gen.Select(
            Number(depth - 1),
            Gen.OneOf("in", "not in"),
            Name,
            (value, test, option) => $"({value} {test} (1, {option}))")),
        (1, Condition(depth - 1).Select(operand => $"(not {operand})")),
        (4, Infix(Condition(depth - 1), "and", "or", "==", "!=")));

    /// <summary>Formulas that have a value, of a size at which binary and decimal arithmetic agree.</summary>
    public static string[] Computable(int count) =>
        [.. Sample(Gen.OneOf(Number(3), Condition(2)), count).Where(formula =>
        {
            try
            {
                return Math.Abs(Rulebook([formula]).Run(new RunInputs())["step_0"].Code) is 0 or (> 1e-9m and < 1e15m);
            }
            catch (RulebookException)
            {
                return false;
            }
        })];

    /// <summary>A rulebook with a step for each formula, all of them outputs.</summary>
    public static Rulebook Rulebook(IReadOnlyList<string> formulas) => RulebookLibrary.FromText($$"""
        format: 1
        id: random
        version: "1"
        title: Random
        effective_from: 2026-01-01
        parameters: { x: 2, y: -3, z: 4, p: true, q: false }
        steps: { {{string.Join(", ", formulas.Select((formula, index) => $"step_{index}: \"{formula}\""))}} }
        outputs: [{{string.Join(", ", formulas.Select((_, index) => $"step_{index}"))}}]
        """).Get("random");

    public static Expr[] Trees(IReadOnlyList<string> formulas) =>
        [.. Rulebook(formulas).Plan.Nodes
            .OfType<Compute>()
            .Where(step => step.Slot.Role == Role.Step)
            .Select(step => step.Formula)];

    public static string Shape(Expr node) => node switch
    {
        Reference name => name.Name,
        Literal literal => $"{literal.Value}",
        _ => $"{OperatorOf(node)}({string.Join(' ', node.Children.Select(Shape))})",
    };

    private static string OperatorOf(Expr node) =>
        $"{(node as Unary)?.Operator}{(node as Binary)?.Operator}{(node as Membership)?.Negated}";

    private static Gen<string> Infix(Gen<string> operand, params string[] symbols) =>
        Gen.Select(operand, Gen.OneOf(symbols), operand, (left, symbol, right) => $"({left} {symbol} {right})");
}
