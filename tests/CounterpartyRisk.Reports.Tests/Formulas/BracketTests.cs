using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Tests.Workbooks;
using CsCheck;

namespace CounterpartyRisk.Reports.Tests.Formulas;

public sealed partial class BracketTests
{
    [Fact]
    public void A_formula_printed_as_text_is_read_back_as_the_same_tree()
    {
        var trees = RandomFormula.Trees(
            RandomFormula.Sample(Gen.OneOf(RandomFormula.Number(), RandomFormula.Condition()), 600));

        var reread = RandomFormula.Trees([.. trees.Select(tree => FormulaText.Of(tree))]);

        reread.Select(RandomFormula.Shape).ShouldBe(trees.Select(RandomFormula.Shape));
    }

    [Fact]
    public void A_spreadsheet_formula_read_by_the_precedence_of_spreadsheets_has_the_same_brackets()
    {
        // Behind a condition that never holds, so that the run succeeds whatever the formulas divide by.
        var formulas = RandomFormula.Sample(RandomFormula.Number(), 600);
        var book = XlsxFile.Of(
            RandomFormula.Rulebook([.. formulas.Select(formula => $"if(q, {formula}, 0)")]), new RunInputs());

        var printed = formulas.Select(
            (_, index) => book.Cells[book.AddressOf($"step_{index}")].Formula!["IF(q,".Length..^",0)".Length]);

        printed.Select(formula => ReadAsSpreadsheet(new(Token().Matches(formula).Select(token => token.Value))))
            .ShouldBe(formulas);
    }

    [Theory]
    [InlineData("((x + y) + (z * x))", "x + y + z * x")]
    [InlineData("(x - (y - z))", "x - (y - z)")]
    [InlineData("-(x ** y)", "-(x ** y)")]
    [InlineData("(p and q) or (not p)", "(p and q) or not p")]
    [InlineData("(not p) == q", "(not p) == q")]
    public void Brackets_stand_where_they_matter_or_readers_disagree(string written, string printed) =>
        FormulaText.Of(RandomFormula.Trees([written])[0]).ShouldBe(printed);

    [Fact]
    public void A_negative_value_that_is_put_in_gets_brackets_of_its_own() =>
        FormulaText
            .Of(RandomFormula.Trees(["x ** 2 - x"])[0], node => node is Reference ? -3m : (Value?)null)
            .ShouldBe("(-3) ** 2 - (-3)");

    [Fact]
    public void Every_construct_is_printed_as_the_rulebook_writes_it()
    {
        string[] respelt = ["powers", "echo", "parcels.fee", "parcels.fee_rule"];

        // A taken result, and a total over members, read a step that the binder has made.
        var steps = EveryConstruct.Rulebook.Plan.Nodes.OfType<Compute>()
            .Where(step => step.Formula is not Reference)
            .Where(step => step.Slot is { Role: Role.Step, Owner.Caller: null } && !respelt.Contains(step.Slot.Name));

        steps.Select(step => $": {FormulaText.Of(step.Formula)}\n")
            .ShouldAllBe(line => EveryConstruct.Text.Contains(line, StringComparison.Ordinal));
    }

    // In a spreadsheet a minus sign binds tighter than a power, and every operator groups from the left.
    private static string ReadAsSpreadsheet(Queue<string> tokens, int level = 0)
    {
        string[] levels = ["+-", "*/", "^"];
        if (level == levels.Length)
        {
            return tokens.Dequeue() switch
            {
                "-" => $"(-{ReadAsSpreadsheet(tokens, level)})",
                "(" => (Inner: ReadAsSpreadsheet(tokens), Bracket: tokens.Dequeue()).Inner,
                "IF" => ReadDifference(tokens),
                var name => name,
            };
        }

        var left = ReadAsSpreadsheet(tokens, level + 1);
        while (tokens.TryPeek(out var symbol) && levels[level].Contains(symbol, StringComparison.Ordinal))
        {
            left = $"({left} {tokens.Dequeue().Replace("^", "**", StringComparison.Ordinal)} "
                + $"{ReadAsSpreadsheet(tokens, level + 1)})";
        }

        return left;
    }

    // A difference stands in IF(added=subtracted,0,difference).
    private static string ReadDifference(Queue<string> tokens)
    {
        tokens.Dequeue().ShouldBe("(");
        ReadAsSpreadsheet(tokens);
        tokens.Dequeue().ShouldBe("=");
        ReadAsSpreadsheet(tokens);
        (tokens.Dequeue() + tokens.Dequeue() + tokens.Dequeue()).ShouldBe(",0,");
        var difference = ReadAsSpreadsheet(tokens);
        tokens.Dequeue().ShouldBe(")");
        return difference;
    }

    [GeneratedRegex(@"\w+|\S")]
    private static partial Regex Token();
}
