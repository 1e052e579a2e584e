using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Syntax;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;
using NCalc;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Turns NCalc's tree for one formula into the typed tree.</summary>
internal sealed record FormulaBinder(Scope Scope, FormulaContext Context, Formula Formula, YamlScalar Source)
{
    public TypeChecker Types => new(Scope.Builder, Context.Subject);

    public NameBinder Names => new(Scope, Context);

    public static Expr Bind(Scope scope, YamlScalar source, FormulaContext context)
    {
        if (source.IsName)
        {
            return new NameBinder(scope, context).Reference(source.Text, source.Span);
        }

        Formula formula;
        try
        {
            formula = Formula.Parse(source, scope.Builder.Limits);
        }
        catch (RulebookException e)
        {
            throw scope.Builder.Fail(e.Diagnostics);
        }

        return new FormulaBinder(scope, context, formula, source).Bind(formula.Root);
    }

    public static Expr Condition(Scope scope, YamlScalar source, FormulaContext context) =>
        new TypeChecker(scope.Builder, context.Subject).Flag(Bind(scope, source, context));

    public ImmutableArray<Expr> Bind(params IEnumerable<LogicalExpression> nodes) => PlanBuilder.Each(nodes, Bind);

    public Expr Bind(LogicalExpression node) => StackGuard.Ensure(() =>
    {
        var token = Formula.TokenOf(node);
        return node switch
        {
            Identifier => Operand(token),
            Function call => new CallBinder(this, token, [.. call.Parameters]).Bind(),
            UnaryExpression { Type: UnaryExpressionType.Not } not => Unary(Operator.Not, not, token),
            UnaryExpression { Type: UnaryExpressionType.Negate } negate => Unary(Operator.Negate, negate, token),
            BinaryExpression { Type: BinaryExpressionType.In or BinaryExpressionType.NotIn } test =>
                Membership(test, token),
            BinaryExpression binary when OperatorOf(binary.Type) is { } known => Binary(known, binary, token),
            _ => throw Malformed(
                token, "a list in brackets can only follow 'in'.", "a number takes a decimal point and no commas."),
        };
    });

    private static Operator? OperatorOf(BinaryExpressionType type) => type switch
    {
        BinaryExpressionType.Plus => Operator.Add,
        BinaryExpressionType.Minus => Operator.Subtract,
        BinaryExpressionType.Times => Operator.Multiply,
        BinaryExpressionType.Div => Operator.Divide,
        BinaryExpressionType.Exponentiation => Operator.Power,
        BinaryExpressionType.Equal => Operator.Equal,
        BinaryExpressionType.NotEqual => Operator.NotEqual,
        BinaryExpressionType.Lesser => Operator.Less,
        BinaryExpressionType.LesserOrEqual => Operator.LessOrEqual,
        BinaryExpressionType.Greater => Operator.Greater,
        BinaryExpressionType.GreaterOrEqual => Operator.GreaterOrEqual,
        BinaryExpressionType.And => Operator.And,
        BinaryExpressionType.Or => Operator.Or,
        _ => null,
    };

    private static Value ValueOf(decimal number) =>
        new(decimal.IsInteger(number) ? ValueKind.Integer : ValueKind.Number, number);

    private BindingException Malformed(Token token, string problem, string? fix = null) =>
        Scope.Builder.Fail(token.Span, Codes.BadFormula, problem, fix);

    private Expr Unary(Operator op, UnaryExpression unary, Token token) =>
        Types.Unary(op, Bind(unary.Expression), token.Span);

    private Expr Binary(Operator op, BinaryExpression binary, Token token)
    {
        var sides = Bind([binary.LeftExpression, binary.RightExpression]);
        return Types.Binary(op, sides[0], sides[1], token.Span);
    }

    private Expr Operand(Token token) => token switch
    {
        { Kind: TokenKind.Text } => TypeChecker.Literal(TextKey.Clean(token.Text), token.Span),
        { Kind: TokenKind.Number } => PlainValue.TryNumber(token.Text, out var number)
            ? TypeChecker.Literal(ValueOf(number), token.Span)
            : throw Malformed(token, $"{token.Text} is outside the range of numbers, which runs from 1e-28 to 7.9e28."),
        _ when bool.TryParse(token.Text, out var flag) => TypeChecker.Literal(flag, token.Span),
        { Text: Scope.ReportingDateName } => new ReportingDate(token.Span),
        _ => Names.Reference(token.Text, token.Span, Formula.QuotingAdvice(Source)),
    };

    private Membership Membership(BinaryExpression test, Token token)
    {
        IEnumerable<LogicalExpression> options = test.RightExpression switch
        {
            LogicalExpressionList { Count: > 0 } list => list,
            var only when Formula.IsBracketed(only) => [only],
            _ => throw Scope.Builder.Fail(
                token.Span, Codes.WrongType, "'in' needs a list in brackets.", "write kind in ('a', 'b')."),
        };
        var bound = Bind([test.LeftExpression, .. options]);
        PlanBuilder.Each(bound[1..], option => Types.Binary(Operator.Equal, bound[0], option, option.Span));
        return new Membership(bound[0], bound[1..], test.Type == BinaryExpressionType.NotIn, token.Span);
    }
}
