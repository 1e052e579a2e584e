using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Formulas;

/// <summary>Prints a formula in the rulebook language, as it stands or with values put in.</summary>
internal sealed class FormulaText
{
    private readonly Func<Expr, Value?>? valueOf;

    private FormulaText(Func<Expr, Value?>? valueOf) => this.valueOf = valueOf;

    /// <summary>The formula as a rulebook could write it. A list of cases becomes nested <c>if</c>s.</summary>
    /// <param name="formula">The formula.</param>
    /// <param name="valueOf">
    /// Is asked about each node, parents first. One for which it gives a value is shown as that value.
    /// </param>
    public static string Of(Expr formula, Func<Expr, Value?>? valueOf = null) =>
        new FormulaText(valueOf).Print(formula).Text;

    /// <summary>A value for people, as it stands in a formula: text is quoted, and a blank can be seen.</summary>
    public static string Of(Value value) => value.Kind switch
    {
        ValueKind.Blank => "blank",
        ValueKind.Text => Quoted(value.AsText()),
        _ => value.ToDisplayString(),
    };

    public static string SymbolOf(Operator op) => op switch
    {
        Operator.Add => "+",
        Operator.Subtract or Operator.Negate => "-",
        Operator.Multiply => "*",
        Operator.Divide => "/",
        Operator.Power => "**",
        Operator.Equal => "==",
        Operator.NotEqual => "!=",
        Operator.Less => "<",
        Operator.LessOrEqual => "<=",
        Operator.Greater => ">",
        Operator.GreaterOrEqual => ">=",
        Operator.And => "and",
        Operator.Or => "or",
        Operator.Not => "not",
        _ => op.ToString(),
    };

    private static string Quoted(string text) => text.Contains('\'') ? $"\"{text}\"" : $"'{text}'";

    private static Printed Apply(string function, params IEnumerable<Printed> arguments) =>
        new($"{function}({string.Join(", ", arguments)})");

    private Printed Print(Expr node) =>
        valueOf?.Invoke(node) is { } value ? new(Of(value), Brackets.PrecedenceOf(value)) : node switch
        {
            Literal { Value.IsBlank: true } => Apply("Blank"),
            Literal { Value.Kind: ValueKind.Text } text => new(Of(text.Value)),
            Literal literal => new(literal.Value.ToString(), Brackets.PrecedenceOf(literal)),
            Reference reference => new(reference.Name),
            ReportingDate => new(Scope.ReportingDateName),
            RowNumber => Apply("RowNumber"),
            GivenInput given => Apply("Given", new Printed(given.Input.ShortName)),
            Given given => Apply("Given", new Printed(given.Table.Name)),
            Unary { Operator: Operator.Negate } minus => Printed.Prefix(Operator.Negate, "-", Print(minus.Operand)),
            Unary { Operator: Operator.Not } not => Printed.Prefix(Operator.Not, "not ", Print(not.Operand)),
            Unary unary => Apply(SymbolOf(unary.Operator), Print(unary.Operand)),
            Binary { Operator: Operator.IfBlank } fallback =>
                Apply(SymbolOf(fallback.Operator), fallback.Children.Select(Print)),
            Binary { Operator: var op } binary =>
                Printed.Infix(Print(binary.Left), op, $" {SymbolOf(op)} ", Print(binary.Right)),
            Membership test => Printed.Infix(
                Print(test.Operand),
                Operator.Equal,
                test.Negated ? " not in " : " in ",
                Apply("", test.Options.Select(Print))),
            Call call => Apply(call.Function.Name, call.Arguments.Select(Print)),
            Conditional choice => NestedIfs(choice),
            Aggregate total => Apply(total.Function.Name, [new(total.View.Name), .. total.Children.Select(Print)]),
            Lookup lookup => Apply(
                lookup.Interpolates ? "Interpolate" : "Lookup",
                new($"{lookup.Keys.Table}"),
                new(lookup.Values.ShortName),
                Print(lookup.Key)),
            _ => throw new ArgumentOutOfRangeException(nameof(node)),
        };

    private Printed NestedIfs(Conditional choice)
    {
        var opened = choice.Branches.Select(branch =>
            branch.When is null ? Print(branch.Then).Text : $"if({Print(branch.When)}, {Print(branch.Then)}, ");
        return new(string.Concat(opened) + new string(')', choice.Branches.Length - 1));
    }
}
