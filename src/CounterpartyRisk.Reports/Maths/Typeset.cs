using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Html;

namespace CounterpartyRisk.Reports.Maths;

/// <summary>One MathML element, with what decides how it sits inside another.</summary>
/// <param name="Markup">The element.</param>
/// <param name="Width">About how many characters wide it is.</param>
/// <param name="Precedence">How tightly it holds together.</param>
internal sealed record Typeset(Markup Markup, int Width, Precedence Precedence = Precedence.Atom)
{
    // Browsers break no lines in MathML, so the stylesheet does it for rows that would not fit a narrow column.
    private const int WidestUnbroken = 30;

    /// <summary>Whether it is higher than a line, so that brackets round it should stretch.</summary>
    public bool IsTall { get; init; }

    /// <summary>Whether the stylesheet may break it into lines.</summary>
    public bool Breaks { get; init; }

    public static Typeset Sign(string sign) => new($"<mo>{sign}</mo>", sign.Length + 1);

    public static Typeset Word(string word) => new($"""<mo class="word">{word}</mo>""", word.Length + 1);

    /// <summary>A word that starts a line, and so has no space before it.</summary>
    public static Typeset FirstWord(string word) =>
        new($"""<mo class="word first" lspace="0">{word}</mo>""", word.Length + 1);

    /// <summary>
    /// A name, or a value that is not a number. Beside <c>mtext</c>, which counts as space, an operator would lose its
    /// own.
    /// </summary>
    public static Typeset Name(string name) => new($"<mi>{name}</mi>", name.Length);

    /// <summary>A title that stands for a value. A long one may break into lines.</summary>
    public static Typeset Term(string title) => new($"""<mi class="term" mathvariant="normal">{title}</mi>""", title.Length);

    /// <summary>Parts between which a line may break.</summary>
    public static Typeset Row(params IReadOnlyList<Typeset> parts) =>
        parts is [var only] ? only : Join(parts, parts.Sum(part => part.Width) > WidestUnbroken, "long");

    /// <summary>Parts that stay side by side, though a line may break inside one of them.</summary>
    public static Typeset Tied(params IReadOnlyList<Typeset> parts) =>
        Join(parts, parts.Any(part => part.Breaks), "long tied");

    public static Typeset Prefix(Operator op, Typeset sign, Typeset operand) =>
        Tied(sign, operand.Within(Brackets.NeededAfter(op, operand.Precedence))) with
        {
            Precedence = Brackets.PrecedenceOf(op),
        };

    public static Typeset Infix(Typeset left, Operator op, Typeset sign, Typeset right)
    {
        var (before, after) = (Brackets.NeededBefore(op, left.Precedence), Brackets.NeededAfter(op, right.Precedence));
        return Row(left.Within(before), sign, right.Within(after)) with { Precedence = Brackets.PrecedenceOf(op) };
    }

    public static Typeset List(IEnumerable<Typeset> items, string open = "(", string close = ")")
    {
        var comma = new Typeset($"""<mo class="comma">,</mo>""", 1);
        var all = items.ToArray();
        Typeset[] parts = [.. all.SkipLast(1).Select(item => Tied(item, comma)), .. all.TakeLast(1)];
        var stretches = parts.Any(part => part.IsTall) ? "true" : "false";
        return Tied(Fence(open), Row(parts), Fence(close));

        Typeset Fence(string fence) => new($"""<mo class="fence" stretchy="{stretches}">{fence}</mo>""", 1);
    }

    public Typeset Within(bool brackets) => brackets ? List([this]) : this;

    private static Typeset Join(IReadOnlyList<Typeset> parts, bool breaks, string style) => new(
        $"<mrow{Markup.If(breaks, $" class=\"{style}\"")}>{Markup.Each(parts, part => part.Markup)}</mrow>",
        parts.Sum(part => part.Width))
    {
        IsTall = parts.Any(part => part.IsTall),
        Breaks = breaks,
    };
}
