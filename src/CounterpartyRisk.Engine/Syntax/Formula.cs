using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;
using NCalc;
using NCalc.Exceptions;

namespace CounterpartyRisk.Engine.Syntax;

/// <summary>
/// A formula parsed by NCalc. Every name and literal reaches the parser as a numbered placeholder, so that its nodes
/// lead back to tokens, no number passes through a double, and no name can be mistaken for one of its keywords.
/// </summary>
internal sealed class Formula
{
    private static readonly LogicalExpressionParserOptions Options = new();
    private readonly ImmutableArray<Token> tokens;

    private Formula(ImmutableArray<Token> tokens, LogicalExpression root) => (this.tokens, Root) = (tokens, root);

    public LogicalExpression Root { get; }

    /// <exception cref="RulebookException">The formula is malformed, ambiguous or over a limit.</exception>
    public static Formula Parse(YamlScalar source, Limits limits)
    {
        if (source.Text.Length > limits.MaxFormulaLength)
        {
            throw OverLimit(source, $"is longer than the limit of {Phrases.Count(limits.MaxFormulaLength)} characters");
        }

        var tokens = Scanner.Scan(source);
        if (tokens.Any(token => token.Depth > limits.MaxFormulaDepth))
        {
            throw TooDeep();
        }

        RefuseAmbiguousPowers(tokens);
        var text = string.Join(' ', tokens.Select((token, index) => token.IsOperand ? $"x{index}" : token.Text));
        var root = StackGuard.Reserve(tokens.Length, () => ParseWithNCalc(text)) ?? throw Malformed(source, tokens);
        return IsDeeperThan(root, limits.MaxFormulaDepth) ? throw TooDeep()
            : HasKeywordAsValue(root) ? throw Malformed(source, tokens)
            : new Formula(tokens, root);

        RulebookException TooDeep() =>
            OverLimit(source, $"nests deeper than the limit of {limits.MaxFormulaDepth} levels");
    }

    /// <summary>The token that stands for a node: its name, its literal or its operator.</summary>
    public Token TokenOf(LogicalExpression node) => tokens[IndexOf(node)];

    /// <summary>Whether the node is written in brackets, which NCalc drops around a single item.</summary>
    public bool IsBracketed(LogicalExpression node) =>
        FirstIndex(node) is > 0 and var index && tokens[index - 1].Is("(");

    // The parser is called directly, because NCalc's own cache is shared by the whole process and keyed on text alone.
    private static LogicalExpression? ParseWithNCalc(string text)
    {
        try
        {
            return LogicalExpressionParser.Parse(text, Options, CultureInfo.InvariantCulture, CancellationToken.None);
        }
        catch (Exception e) when (e is NCalcException or InvalidOperationException or ArgumentException)
        {
            return null;
        }
    }

    // Excel reads -a^b and a^b^c one way and mathematics another, and NCalc loses operands from a long chain.
    private static void RefuseAmbiguousPowers(ImmutableArray<Token> tokens)
    {
        foreach (var (index, power) in tokens.Index().Where(item => item.Item.Is("**")))
        {
            var before = index - 1;
            while (before >= 0 && IsInBase(tokens[before], power))
            {
                before--;
            }

            var negated = before >= 0 && tokens[before].Is("-") && (before == 0 || !EndsOperand(tokens[before - 1]));
            var followsPower = before >= 0 && tokens[before].Is("**");
            var hasNegativeExponent = index + 1 < tokens.Length && tokens[index + 1].Is("-");
            if (negated || followsPower || hasNegativeExponent)
            {
                var fix = "write -(a ** b), a ** (-b) or (a ** b) ** c.";
                throw Scanner.Refuse(power.Span, "this power needs brackets to show what it applies to.", fix);
            }
        }

        static bool IsInBase(Token token, Token power) =>
            token.Depth > power.Depth
                || (token.Depth == power.Depth && token.Kind != TokenKind.Operator && !token.Is(","));
    }

    // NCalc says little about where it stopped, so the first two tokens that cannot be neighbours are named.
    private static RulebookException Malformed(YamlScalar source, ImmutableArray<Token> tokens)
    {
        var cut = source.IsPlain && source.Span.File?.RestOfLine(source.Span.End).TrimStart() is ['#', ..];
        var fix = cut ? "YAML cuts a plain formula at ' #'; put the formula in double quotes." : QuotingAdvice(source);
        for (var i = 0; i < tokens.Length; i++)
        {
            var (token, previous) = (tokens[i], i > 0 ? tokens[i - 1] : null);
            var afterOperand = previous is not null && EndsOperand(previous);
            var startsOperand = token.IsOperand || (token.Is("(") && previous?.Kind != TokenKind.Name);
            if (afterOperand && startsOperand)
            {
                var problem = $"an operator or a comma is missing before '{token.Span.Text}'.";
                return Scanner.Refuse(token.Span, problem, fix);
            }

            var needsNoValueBefore = (previous?.Text, token.Text) is (_, "-" or "not") or ("not", "in") or ("(", ")");
            if (!afterOperand && !startsOperand && !needsNoValueBefore)
            {
                return Scanner.Refuse(token.Span, $"a value is missing before '{token.Span.Text}'.", fix);
            }
        }

        var unclosed = tokens.Where(
            (token, i) => token.Is("(") && !tokens.Skip(i).Any(end => end.Is(")") && end.Depth == token.Depth));
        return unclosed.FirstOrDefault() is { } open
            ? Scanner.Refuse(open.Span, "this bracket is never closed.", fix)
            : Scanner.Refuse(tokens is [.., var last] ? last.Span : source.Span, "the formula is not complete.", fix);
    }

    /// <summary>
    /// Advice for someone who wrote <c>'text'</c> as a whole formula, from which YAML takes the quotes.
    /// </summary>
    public static string? QuotingAdvice(YamlScalar source) =>
        source.Span.Text is ['\'', ..] ? $"YAML takes off single quotes; for text, write \"'{source.Text}'\"." : null;

    private static bool EndsOperand(Token token) => token.IsOperand || token.Is(")");

    private static RulebookException OverLimit(YamlScalar source, string problem) =>
        new(source.Span.Error(Codes.OverLimit, $"the formula {problem}.", "split it into steps."));

    private static bool IsDeeperThan(LogicalExpression node, int levels) =>
        levels == 0 || PartsOf(node).Any(part => IsDeeperThan(part, levels - 1));

    // Where a value is due, NCalc takes "and", "or" or "in" for a name. Every real name is a placeholder.
    private static bool HasKeywordAsValue(LogicalExpression node) =>
        ((node as Function)?.Identifier ?? node) is Identifier { Name: not ['x', ..] }
            || PartsOf(node).Any(HasKeywordAsValue);

    private static IEnumerable<LogicalExpression> PartsOf(LogicalExpression node) => node switch
    {
        BinaryExpression binary => [binary.LeftExpression, binary.RightExpression],
        UnaryExpression unary => [unary.Expression],
        Function call => call.Parameters,
        LogicalExpressionList list => list,
        _ => [],
    };

    private int IndexOf(LogicalExpression node) => node switch
    {
        Identifier placeholder => int.Parse(placeholder.Name.AsSpan(1), CultureInfo.InvariantCulture),
        Function call => IndexOf(call.Identifier),
        BinaryExpression binary => OperatorBefore(binary.RightExpression),
        UnaryExpression unary => OperatorBefore(unary.Expression),
        LogicalExpressionList { Count: > 0 } list => FirstIndex(list[0]),
        _ => 0,
    };

    private int FirstIndex(LogicalExpression node) =>
        node is BinaryExpression binary ? FirstIndex(binary.LeftExpression) : IndexOf(node);

    private int OperatorBefore(LogicalExpression operand)
    {
        var index = FirstIndex(operand) - 1;
        while (index > 0 && tokens[index].Is("("))
        {
            index--;
        }

        return Math.Max(index, 0);
    }
}
