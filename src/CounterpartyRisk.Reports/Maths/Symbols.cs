using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Html;

namespace CounterpartyRisk.Reports.Maths;

/// <summary>
/// Typesets the symbol that a rulebook gives a value: <c>R_max</c> has a subscript, and <c>alpha</c> is Greek.
/// </summary>
internal static class Symbols
{
    private const string Letters = "αβγδεζηθικλμνξοπρστυφχψω";

    private static readonly string[] LetterNames =
    [
        "alpha", "beta", "gamma", "delta", "epsilon", "zeta", "eta", "theta", "iota", "kappa", "lambda", "mu",
        "nu", "xi", "omicron", "pi", "rho", "sigma", "tau", "upsilon", "phi", "chi", "psi", "omega",
    ];

    public static Typeset Of(string symbol) => symbol.Split('_', 2) is [{ Length: > 0 } stem, { Length: > 0 } index]
        ? new($"<msub>{Letter(stem)}{Letter(index)}</msub>", stem.Length + index.Length)
        : new(Letter(symbol), symbol.Length);

    /// <summary>
    /// The symbols for the names in some formulas. Names that share a symbol, or reach into another rulebook, stay
    /// names.
    /// </summary>
    public static Dictionary<string, string> For(IEnumerable<Expr> formulas) => Unambiguous(
        formulas.SelectMany(formula => formula.Descendants()).OfType<Reference>()
            .Where(reference => reference.IsOuter || !reference.Name.Contains('.')),
        reference => reference.Slot.Notes.Symbol);

    /// <summary>The titles for the names in a formula. Names that share a title stay names.</summary>
    public static Dictionary<string, string> TitlesFor(Expr formula) => Unambiguous(
        formula.Descendants().OfType<Reference>(),
        reference => reference is { IsOuter: true, Slot: { Table: not null, Notes.Title: { } title } }
            ? $"{title}, of this row"
            : reference.Slot.Notes.Title);

    private static Dictionary<string, string> Unambiguous(
        IEnumerable<Reference> references, Func<Reference, string?> textOf) => references
        .GroupBy(reference => reference.Name, textOf)
        .Where(name => name.Distinct().Count() == 1)
        .GroupBy(name => name.First(), name => name.Key)
        .Where(symbol => symbol.Key is not null && symbol.Count() == 1)
        .ToDictionary(symbol => symbol.Single(), symbol => symbol.Key!);

    private static Markup Letter(string text)
    {
        var greek = Array.FindIndex(LetterNames, name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (greek >= 0 && text[1..].All(char.IsLower))
        {
            var letter = char.IsUpper(text[0]) ? char.ToUpperInvariant(Letters[greek]) : Letters[greek];
            return $"<mi>{letter.ToString()}</mi>";
        }

        return text.All(char.IsAsciiDigit) ? (Markup)$"<mn>{text}</mn>" : $"<mi>{text}</mi>";
    }
}
