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

    /// <summary>
    /// If it breaks as a line of text does: the pieces that stay whole. A row round it takes these in its place, so
    /// that a comma or a bracket after it follows its last piece.
    /// </summary>
    private Typeset[]? Pieces { get; init; }

    private bool Flows => !Breaks || Pieces is not null;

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
    public static Typeset Term(string title) =>
        new($"""<mi class="term" mathvariant="normal">{title}</mi>""", title.Length);

    /// <summary>Parts between which a line may break.</summary>
    public static Typeset Row(params IReadOnlyList<Typeset> parts) => parts switch
    {
        [var only] => only,
        _ when parts.Sum(part => part.Width) <= WidestUnbroken => Join(parts, null),
        _ when parts.All(part => part.Flows) => Flow([.. parts.SelectMany(part => part.Pieces ?? [part])]),
        _ => Join(parts, "long"),
    };

    /// <summary>Parts that stay side by side, though a line may break inside one of them.</summary>
    public static Typeset Tied(params IReadOnlyList<Typeset> parts)
    {
        if (!parts.Any(part => part.Breaks))
        {
            return Join(parts, null);
        }

        return parts.All(part => part.Flows)
            ? Flow(parts.Select(part => part.Pieces ?? [part]).Aggregate(Glued))
            : Join(parts, "long tied");

        static Typeset[] Glued(Typeset[] left, Typeset[] right) =>
            [.. left[..^1], Join([left[^1], right[0]], null), .. right[1..]];
    }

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

    private static Typeset Flow(Typeset[] pieces) => Join(pieces, "long") with { Pieces = pieces };

    // A row with a style may break.
    private static Typeset Join(IReadOnlyList<Typeset> parts, string? style) => new(
        $"<mrow{Markup.With(style, name => $" class=\"{name}\"")}>{Markup.Each(parts, part => part.Markup)}</mrow>",
        parts.Sum(part => part.Width))
    {
        IsTall = parts.Any(part => part.IsTall),
        Breaks = style is not null,
    };
}
