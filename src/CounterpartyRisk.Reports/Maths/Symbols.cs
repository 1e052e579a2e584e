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
    public static Dictionary<string, string> For(IEnumerable<Expr> formulas) => formulas
        .SelectMany(formula => formula.Descendants()).OfType<Reference>()
        .Where(reference => reference.IsOuter || !reference.Name.Contains('.'))
        .GroupBy(reference => reference.Name, reference => reference.Slot.Notes.Symbol)
        .Where(name => name.Distinct().Count() == 1)
        .GroupBy(name => name.First(), name => name.Key)
        .Where(symbol => symbol.Key is not null && symbol.Count() == 1)
        .ToDictionary(symbol => symbol.Single(), symbol => symbol.Key!);

    private static Markup Letter(string text)
    {
        var greek = Array.FindIndex(LetterNames, name => name.Equals(text, StringComparison.OrdinalIgnoreCase));
        if (greek >= 0 && text[1..].All(char.IsLower))
        {
            return $"<mi>{(char.IsUpper(text[0]) ? char.ToUpperInvariant(Letters[greek]) : Letters[greek]).ToString()}</mi>";
        }

        return text.All(char.IsAsciiDigit) ? (Markup)$"<mn>{text}</mn>" : $"<mi>{text}</mi>";
    }
}
