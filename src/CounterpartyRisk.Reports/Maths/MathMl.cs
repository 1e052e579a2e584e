using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Html;
using static CounterpartyRisk.Reports.Maths.Typeset;

namespace CounterpartyRisk.Reports.Maths;

/// <summary>Typesets a formula as MathML, as it stands or with values put in.</summary>
internal sealed class MathMl
{
    private readonly Dictionary<string, string> symbols;
    private readonly Func<Expr, Value?>? valueOf;
    private readonly Branch? taken;

    private MathMl(IEnumerable<Expr> formulas, Func<Expr, Value?>? valueOf = null, Branch? taken = null) =>
        (symbols, this.valueOf, this.taken) = (Symbols.For(formulas), valueOf, taken);

    /// <summary>Where a formula is written in words: the title for each name that has one of its own.</summary>
    private Dictionary<string, string>? Titles { get; init; }

    public static Markup Of(Expr formula) => Formula(new MathMl([formula]).Print(formula));

    /// <summary>A name and the formula that gives it, in which a branch that was taken stands out.</summary>
    public static Markup Equation(Slot slot, Expr formula, Branch? taken = null)
    {
        var name = Reference.To(slot) with { Name = slot.ShortName };
        var maths = new MathMl([name, formula], taken: taken);
        return Formula(Row(Tied(maths.Print(name), Sign("=")), maths.PrintWhole(formula)));
    }

    /// <summary>The next line of an equation, with titles in place of names and symbols.</summary>
    public static Markup InWords(Expr formula, Branch? taken = null) =>
        NextLine(new MathMl([], taken: taken) { Titles = Symbols.TitlesFor(formula) }.PrintWhole(formula));

    /// <summary>
    /// The next line of an equation. A node for which there is a value, parents first, is shown as that value.
    /// </summary>
    public static Markup WithValues(Expr formula, Func<Expr, Value?> valueOf) =>
        NextLine(new MathMl([formula], valueOf).PrintWhole(formula));

    public static Markup Symbol(string symbol) => Formula(Symbols.Of(symbol));

    private static Markup Formula(Typeset content) => $"""<math displaystyle="true">{content.Markup}</math>""";

    private static Markup NextLine(Typeset content) => Formula(Tied(Sign("="), content));

    private static Typeset Constant(Value value, string text) => value.IsNumeric
        ? new($"<mn>{text.Replace('-', '−')}</mn>", text.Length, Brackets.PrecedenceOf(value))
        : Name(FormulaText.Of(value));

    private static Typeset SignOf(Operator op) => op switch
    {
        Operator.And or Operator.Or or Operator.Not => Word(FormulaText.SymbolOf(op)),
        Operator.Negate => new($"""<mo class="fence" form="prefix">−</mo>""", 1),
        Operator.Subtract => Sign("−"),
        Operator.Multiply => Sign("×"),
        Operator.Equal => Sign("="),
        Operator.NotEqual => Sign("≠"),
        Operator.LessOrEqual => Sign("≤"),
        Operator.GreaterOrEqual => Sign("≥"),
        _ => Sign(FormulaText.SymbolOf(op)),
    };

    private static Typeset Apply(string function, params IEnumerable<Typeset> arguments) =>
        Tied(Name(function), List(arguments));

    // A power of a fraction needs brackets as a power of a power does, or it would be read as that of the numerator.
    private static Typeset Fraction(Typeset above, Typeset below)
    {
        var width = Math.Max(above.Width, below.Width);
        return new($"<mfrac>{above.Markup}{below.Markup}</mfrac>", width, Precedence.Power) { IsTall = true };
    }

    private static Typeset Power(Typeset stem, Typeset exponent)
    {
        stem = stem.Within(Brackets.NeededBefore(Operator.Power, stem.Precedence));
        var width = stem.Width + exponent.Width;
        return new($"<msup>{stem.Markup}{exponent.Markup}</msup>", width, Precedence.Power) { IsTall = stem.IsTall };
    }

    // A condition after an equals sign would read as a chain.
    private Typeset PrintWhole(Expr formula) => formula switch
    {
        Conditional choice => Cases(choice),
        _ => Print(formula).Within(Brackets.PrecedenceOf(formula) <= Precedence.Comparison),
    };

    private Typeset Print(Expr node) =>
        valueOf?.Invoke(node) is { } value ? Constant(value, value.ToDisplayString()) : node switch
        {
            Literal literal => Constant(literal.Value, literal.Value.ToString()),
            Reference reference when Titles is not null =>
                Term(Titles.GetValueOrDefault(reference.Name, reference.Name)),
            Reference reference =>
                symbols.TryGetValue(reference.Name, out var symbol) ? Symbols.Of(symbol) : Name(reference.Name),
            Unary { Operator: Operator.IsBlank } test =>
                Apply(FormulaText.SymbolOf(test.Operator), Print(test.Operand)),
            Unary { Operator: var op } unary => Prefix(op, SignOf(op), Print(unary.Operand)),
            Binary { Operator: Operator.IfBlank } fallback =>
                Apply(FormulaText.SymbolOf(fallback.Operator), fallback.Children.Select(Print)),
            Binary { Operator: Operator.Divide } quotient => Fraction(Print(quotient.Left), Print(quotient.Right)),
            Binary { Operator: Operator.Power } power => Power(Print(power.Left), Print(power.Right)),
            Binary { Operator: var op } binary => Infix(Print(binary.Left), op, SignOf(op), Print(binary.Right)),
            Membership test => Infix(
                Print(test.Operand),
                Operator.Equal,
                Sign(test.Negated ? "∉" : "∈"),
                List(test.Options.Select(Print), "{", "}")),
            Call { Function.Name: "Sqrt", Arguments: [var square] } when Print(square) is var inner =>
                new($"<msqrt>{inner.Markup}</msqrt>", inner.Width + 2, Precedence.Power) { IsTall = true },
            Call { Function.Name: "Min" or "Max" or "Abs" or "Exp" } call =>
                Apply(call.Function.Name.ToLowerInvariant(), call.Arguments.Select(Print)),
            Call call => Apply(call.Function.Name, call.Arguments.Select(Print)),
            Conditional choice => Cases(choice) with { Precedence = Precedence.Or },
            Aggregate total => Total(total),
            Lookup lookup => Apply(
                lookup.Interpolates ? "Interpolate" : "Lookup",
                Name($"{lookup.Keys.Table}"),
                Name(lookup.Values.ShortName),
                Print(lookup.Key)),
            _ => Name(FormulaText.Of(node)),
        };

    // What is totalled always stands in brackets, so that it is plain where the total ends.
    private Typeset Total(Aggregate total)
    {
        var name = total.Function.Name;
        var table = (Titles is null ? null : total.View.Notes.Title) ?? total.View.Name;
        var sign = name == "Sum" ? (Markup)$"<mo>∑</mo>" : $"<mi>{name}</mi>";
        var over = new Typeset(
            $"<munder>{sign}{Name(table).Markup}</munder>", Math.Max(name.Length, table.Length), Precedence.Power);
        Typeset[] inside = total is { Value: { } value, Filter: { } filter }
            ? [Print(value), Word("where"), Print(filter)]
            : [.. total.Children.Select(Print)];
        return (inside is [] ? over : Tied(over, List([Row(inside)]))) with
        {
            Precedence = Precedence.Power,
            IsTall = true,
        };
    }

    private Typeset Cases(Conditional choice)
    {
        var lines = choice.Branches.Select(branch => (
            Branch: branch,
            Then: Print(branch.Then),
            When: branch.When is null ? FirstWord("otherwise") : Tied(FirstWord("if"), Print(branch.When)))).ToArray();
        var rows = Markup.Each(lines, line => $"""
            <mtr{Markup.If(ReferenceEquals(line.Branch, taken), $" class=\"taken\"")}>
            <mtd>{line.Then.Markup}</mtd><mtd>{line.When.Markup}
            {Remark(line.Branch.Name is { } name ? $"case '{name}'" : null)}{Remark(line.Branch.Source)}</mtd></mtr>
            """);
        return new(
            $"""<mtable displaystyle="true">{rows}</mtable>""",
            lines.Max(line => line.Then.Width + line.When.Width) + 20)
        {
            IsTall = true,
            Breaks = true,
        };

        static Markup Remark(string? text) => Markup.With(text, shown => $"""<mtext class="source">{shown}</mtext>""");
    }
}
