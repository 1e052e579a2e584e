using System.Xml.Linq;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Maths;
using CounterpartyRisk.Reports.Tests.Formulas;
using CsCheck;

namespace CounterpartyRisk.Reports.Tests.Maths;

public sealed class MathMlTests
{
    private static readonly Dictionary<string, string> Spellings = new()
    {
        ["−"] = "-",
        ["×"] = "*",
        ["="] = "==",
        ["≠"] = "!=",
        ["≤"] = "<=",
        ["≥"] = ">=",
        ["∈"] = "in",
        ["∉"] = "not in",
        ["{"] = "(",
        ["}"] = ")",
    };

    [Fact]
    public void A_typeset_formula_is_read_from_what_can_be_seen_as_the_same_tree()
    {
        var trees = RandomFormula.Trees(
            RandomFormula.Sample(Gen.OneOf(RandomFormula.Number(), RandomFormula.Condition()), 600));

        var reread = RandomFormula.Trees([.. trees.Select(tree => Seen(MathMl.Of(tree)))]);

        reread.Select(RandomFormula.Shape).ShouldBe(trees.Select(RandomFormula.Shape));
    }

    [Theory]
    [InlineData("(x + y) / (z - x)", 0)]
    [InlineData("x ** (y + z)", 0)]
    [InlineData("Sqrt(x + y) * z", 0)]
    [InlineData("(x / y) ** z", 1)]
    [InlineData("(x ** y) ** z", 1)]
    [InlineData("(-x) ** y", 1)]
    [InlineData("x - (y - z)", 1)]
    [InlineData("if(p, x, y) + z", 1)]
    public void Brackets_are_set_where_the_layout_does_not_do_their_work(string formula, int pairs) =>
        Parse(MathMl.Of(RandomFormula.Trees([formula])[0]))
            .Descendants("mo")
            .Count(sign => sign.Value == "(")
            .ShouldBe(pairs);

    [Fact]
    public void A_negative_value_that_is_put_in_gets_brackets_of_its_own() =>
        Seen(MathMl.WithValues(RandomFormula.Trees(["x ** 2 - x"])[0], node => node is Reference ? -3m : (Value?)null))
            .Replace(" ", "").ShouldBe("==(-3)**(2)-(-3)");

    [Theory]
    [InlineData("R_max", "<msub><mi>R</mi><mi>max</mi></msub>")]
    [InlineData("sigma_1", "<msub><mi>σ</mi><mn>1</mn></msub>")]
    [InlineData("Omega", "<mi>Ω</mi>")]
    [InlineData("PI", "<mi>PI</mi>")]
    [InlineData("<b>", "<mi>&lt;b&gt;</mi>")]
    public void A_symbol_may_have_a_subscript_and_Greek_letters(string symbol, string typeset) =>
        Symbols.Of(symbol).Markup.ToString().ShouldBe(typeset);

    [Fact]
    public void Two_names_with_one_symbol_keep_their_names()
    {
        var plan = RulebookLibrary.FromText("""
            format: 1
            id: twins
            version: "1"
            title: Twins
            effective_from: 2026-01-01
            inputs: { a: { type: number, symbol: X }, b: { type: number, symbol: X }, c: { type: number, symbol: Y } }
            steps: { gap: a - b - c }
            outputs: [gap]
            """).Get("twins").Plan;

        Seen(MathMl.Of(plan.Nodes.OfType<Compute>().Single().Formula)).ShouldBe("a - b - Y");
    }

    private static XElement Parse(Markup maths) => XElement.Parse(maths.ToString());

    private static string Seen(Markup maths) => Seen(Parse(maths));

    // A reader sees no rows, only signs, fraction bars and raised exponents. A fraction with an exponent would show it
    // on its numerator.
    private static string Seen(XElement element) => (element.Name.LocalName, element.Elements().ToArray()) switch
    {
        ("mfrac", [var above, var below]) => $"(({Seen(above)}) / ({Seen(below)}))",
        ("msup", [{ Name.LocalName: "mfrac" or "msup" }, _]) => "unclear",
        ("msup", [var stem, var exponent]) => $"{Seen(stem)} ** ({Seen(exponent)})",
        (_, []) => Spellings.GetValueOrDefault(element.Value, element.Value.Replace('−', '-')),
        (_, var parts) => string.Join(' ', parts.Select(Seen)),
    };
}
