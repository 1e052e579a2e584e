using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Syntax;

internal enum TokenKind
{
    Name,
    Number,
    Text,
    Operator,
    Punctuation,
}

/// <summary>A word of a formula.</summary>
/// <param name="Kind">What sort of word it is.</param>
/// <param name="Text">
/// A name or number as written, a text without its quotes, or an operator in its usual spelling.
/// </param>
/// <param name="Span">Its place in the file.</param>
/// <param name="Depth">How many brackets are open around it.</param>
internal sealed record Token(TokenKind Kind, string Text, TextSpan Span, int Depth)
{
    public bool IsOperand => Kind is TokenKind.Name or TokenKind.Number or TokenKind.Text;

    public bool Is(string symbol) => !IsOperand && Text == symbol;
}
