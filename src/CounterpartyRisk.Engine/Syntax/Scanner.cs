using System.Text.RegularExpressions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Syntax;

/// <summary>
/// Splits a formula into tokens before NCalc sees it. This is the allow-list: NCalc's grammar also takes dates, GUIDs,
/// hex, shifts, modulo and more, and gives its nodes no position.
/// </summary>
internal static partial class Scanner
{
    public static bool IsName(string text) => NamePattern().IsMatch(text) && Keyword(text) is null;

    /// <exception cref="RulebookException">The formula holds something that is no part of the language.</exception>
    public static ImmutableArray<Token> Scan(YamlScalar formula)
    {
        var tokens = ImmutableArray.CreateBuilder<Token>();
        var written = formula.Span.Text;
        var (cursor, depth) = (0, 0);
        foreach (Match match in TokenPattern().Matches(formula.Text))
        {
            // YAML may have folded lines or undone escapes, so each token is looked for again in the file's own text.
            var found = written.IndexOf(match.Value, cursor, StringComparison.Ordinal);
            var (start, length) = found < 0 ? (cursor, 0) : (found, match.Length);
            var span = formula.Span with { Start = formula.Span.Start + start, Length = length };
            cursor = span.End - formula.Span.Start;

            var (kind, text) = Classify(match, formula.Text, span);
            depth -= kind == TokenKind.Punctuation && text == ")" ? 1 : 0;
            tokens.Add(depth >= 0
                ? new Token(kind, text, span, depth)
                : throw Refuse(span, "this bracket closes nothing.", null));
            depth += tokens[^1].Is("(") ? 1 : 0;
        }

        return tokens.ToImmutable();
    }

    public static RulebookException Refuse(TextSpan span, string message, string? fix) =>
        new(span.Error(Codes.BadFormula, message, fix));

    private static (TokenKind, string) Classify(Match match, string formula, TextSpan span)
    {
        var text = match.Value;
        if (match.Groups["date"].Success)
        {
            throw Refuse(span, "a date in a formula would be read as a subtraction.", "make it a parameter.");
        }

        if (match.Groups["number"].Success)
        {
            if (GoesOnAfterComma(match, formula))
            {
                var fix = "write a number as 1000 or 0.5, and put a space after a comma between arguments.";
                throw Refuse(span, "a comma between digits has two readings.", fix);
            }

            return (TokenKind.Number, text);
        }

        return text switch
        {
            _ when match.Groups["name"].Success =>
                Keyword(text) is { } keyword ? (TokenKind.Operator, keyword) : (TokenKind.Name, text),
            ['\'' or '"', .. var inner, _] => (TokenKind.Text, inner),
            "(" or ")" or "," => (TokenKind.Punctuation, text),
            "+" or "-" or "*" or "/" or "**" or "<" or "<=" or ">" or ">=" => (TokenKind.Operator, text),
            "==" or "=" => (TokenKind.Operator, "=="),
            "!=" or "<>" => (TokenKind.Operator, "!="),
            "&&" => (TokenKind.Operator, "and"),
            "||" => (TokenKind.Operator, "or"),
            _ => throw Refuse(span, $"'{text}' has no meaning in a formula.", Advice(text)),
        };
    }

    // Max(1,2,3) is fine, but 1,000 or, where other commas have their space, 0,5 was meant as one number.
    private static bool GoesOnAfterComma(Match number, string formula)
    {
        var after = formula.AsSpan(number.Index + number.Length);
        var digits = after is [',', .. var rest] ? rest.Length - rest.TrimStart("0123456789").Length : 0;
        return digits == 3 || (digits > 0 && formula.Contains(", ", StringComparison.Ordinal));
    }

    private static string? Advice(string text) => text switch
    {
        "^" => "write ** for a power.",
        "%" => "make the percentage a parameter, as in rate: { value: 15% }.",
        "?" or ":" => "write if(condition, then, else).",
        ";" => "separate arguments with commas.",
        "!" => "write 'not'.",
        "&" or "|" => "write 'and' or 'or'.",
        "'" or "\"" => "close the quote.",
        "“" or "”" or "„" or "‘" or "’" => "it is a curly quote; type a straight one.",
        "−" or "–" or "—" => "type a plain hyphen for a minus.",
        "×" or "·" => "write * to multiply.",
        _ => null,
    };

    private static string? Keyword(string word) =>
        word.ToLowerInvariant() is ("and" or "or" or "not" or "in") and var keyword ? keyword : null;

    [GeneratedRegex(@"^[A-Za-z][A-Za-z0-9_]*\z")]
    private static partial Regex NamePattern();

    [GeneratedRegex("""
        (?<date>[0-9]{4}-[0-9]{2}-[0-9]{2}\b)
        | (?<number>([0-9]+(\.[0-9]+)?|\.[0-9]+)([eE][-+]?[0-9]+)?)
        | (?<name>[A-Za-z][A-Za-z0-9_]*(\.[A-Za-z][A-Za-z0-9_]*)*)
        | '[^']*' | "[^"]*" | \*\* | [<>=!]= | <> | && | \|\| | \S
        """, RegexOptions.IgnorePatternWhitespace | RegexOptions.ExplicitCapture)]
    private static partial Regex TokenPattern();
}
