using System.Text.RegularExpressions;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Workbooks;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Reports.Tests.Workbooks;

public sealed partial class LiveWorkbookTests
{
    private static readonly XlsxFile Everything = XlsxFile.Of(EveryConstruct.Rulebook, EveryConstruct.Inputs());

    [Fact]
    public void The_rulebook_that_is_recomputed_uses_every_function_operator_and_kind_of_node()
    {
        var plan = EveryConstruct.Rulebook.Plan;
        var nodes = plan.Nodes.SelectMany(node => node.Formulas).SelectMany(formula => formula.Descendants()).ToArray();
        var kinds = typeof(Expr).Assembly
            .GetTypes()
            .Where(type => type.IsSubclassOf(typeof(Expr)) || type.IsSubclassOf(typeof(Node)));

        CallBinder.Signatures.Select(known => known.Name)
            .Where(name => !EveryConstruct.Text.Contains($"{name}(", StringComparison.Ordinal)).ShouldBeEmpty();
        Enum.GetValues<Operator>().Except(nodes.OfType<Unary>().Select(node => node.Operator))
            .Except(nodes.OfType<Binary>().Select(node => node.Operator))
            .ShouldBeEmpty();
        Enum.GetValues<AggregateRange>()
            .Except(nodes.OfType<Aggregate>().Select(total => total.Range))
            .ShouldBeEmpty();
        kinds.Except(nodes.Concat<object>(plan.Nodes).Select(node => node.GetType())).ShouldBeEmpty();
    }

    [Fact]
    public void Only_functions_that_Excel_2019_and_LibreOffice_share_are_used()
    {
        string[] shared =
        [
            "ABS", "AND", "CHOOSE", "COUNT", "COUNTA", "COUNTBLANK", "COUNTIF", "COUNTIFS", "EDATE", "EXACT", "EXP",
            "FIND", "FIXED", "HYPERLINK", "IF", "IFERROR", "INDEX", "ISERROR", "ISNUMBER", "ISTEXT", "LARGE", "LEN",
            "MATCH", "MAX", "MID", "MIN", "MOD", "NA", "NOT", "OR", "RANK", "REPT", "RIGHT", "ROUND", "ROW", "ROWS",
            "SMALL", "SQRT", "SUBSTITUTE", "SUM", "SUMIF", "SUMIFS", "SUMPRODUCT", "TEXT", "TRIM", "UPPER",
            "ISERR", "_xlfn.IFNA", "_xlfn.ISFORMULA", "_xlfn.MAXIFS", "_xlfn.MINIFS", "_xlfn.TEXTJOIN",
        ];

        Everything.Cells.Values
            .SelectMany(cell => FunctionName().Matches(cell.Formula ?? ""))
            .Select(call => call.Value)
            .Except(shared).ShouldBeEmpty();
    }

    [Fact]
    public void Names_that_look_like_cells_or_differ_only_in_case_get_names_of_their_own() =>
        ((string[])["rate", "Rate", "r", "c", "A1", "r1c1", "workbook_faults"])
        .Select(title => Everything.RowWith("Parameters", 'A', title)[1])
        .ShouldBe(["rate", "parcels_Rate", "_r", "_c", "_A1", "_r1c1", "parcels_workbook_faults"]);

    [Fact]
    public void Sheets_get_names_that_Excel_accepts()
    {
        ((string[])["History 2", "heaviest_parcels_of_all_that_we", "F_1_ _a_"]).ShouldBeSubsetOf(Everything.Sheets);
        Everything.Sheets.Select(sheet => sheet.ToUpperInvariant()).ShouldBeUnique();
    }

    [Fact]
    public void A_step_reads_like_its_rule_and_stands_beside_it_with_its_value()
    {
        var book = XlsxFile.Of(
            SmallRulebook.With("steps: { out: { formula: 'Max(amount + 2, 0) * 3', source: Policy 4 } }"),
            new RunInputs());

        book.Cells[book.AddressOf("out")].ShouldBe(new StoredCell(36.0, "MAX(amount+2,0)*3"));
        book.RowWith("Steps", 'B', "out").ShouldBe(["out", "out", 36.0, 36.0, "Policy 4", "Max(amount + 2, 0) * 3"]);
    }

    [Fact]
    public void The_summary_holds_the_findings_the_what_ifs_and_the_hashes()
    {
        var inputs = EveryConstruct.Inputs().SetParameter("heavy", 5m);
        var run = EveryConstruct.Rulebook.Run(inputs, new RunOptions { HashInputs = true });

        var book = XlsxFile.Of(EveryConstruct.Rulebook, inputs);

        var summary = book.Cells
            .Where(cell => cell.Key.StartsWith("Summary!", StringComparison.Ordinal))
            .Select(cell => cell.Value.Value);
        ((object[])
        [
            "What-if: parcels.heavy is set to 5.",
            $"{run.Findings.Single()}",
            run.InputsSha256!,
        ]).ShouldBeSubsetOf(summary);
        book.RowWith("Summary", 'A', "fee@1 (own)")[1].ShouldBe(run.State.Plan.Definitions[1].Sha256);
        book.RowWith("Parameters", 'A', "heavy")[5].ShouldBe("What-if: the rulebook has 8.");
        book.ValueAt("parcels!A2").ShouldBe("What-if: parcels.heavy is set to 5.");
    }

    // LibreOffice removes the residue by itself, so only the formula can show that Excel would too.
    [Theory]
    [InlineData("Max(amount - 0.1 - 0.2, 0)", "MAX(IF(amount=0.1+0.2,0,amount-0.1-0.2),0)")]
    [InlineData("amount - (3 - amount)", "IF(amount+amount=3,0,amount-(3-amount))")]
    [InlineData("Sum(items, size - 1)", "IF(ABS(SUM(t))<=1E-14*SUMIFS(t,t,\">0\"),0,SUM(t))")]
    public void A_difference_that_cancels_leaves_no_residue(string rule, string formula)
    {
        var book = XlsxFile.Of(SmallRulebook.With($"steps: {{ out: '{rule}' }}"), SmallRulebook.Items(2));

        book.Cells[book.AddressOf("out")].Formula!.Replace("items_sum_of_terms", "t", StringComparison.Ordinal)
            .ShouldBe(formula);
    }

    [Fact]
    public void No_defined_name_starts_like_a_cell_and_the_workbook_has_a_view()
    {
        var rulebook = SmallRulebook.With("steps: { c1_charge: 1, r2_total: 2, out: c1_charge + r2_total }");

        var book = XlsxFile.Of(rulebook, new RunInputs());

        book.Cells[book.AddressOf("out")].Formula.ShouldBe("_c1_charge+_r2_total");
        book.Book.Elements().First().Name.LocalName.ShouldBe("bookViews");
    }

    [Fact]
    public void A_look_up_by_key_needs_no_sheet_of_pairs()
    {
        var rulebook = SmallRulebook.With("steps: { items.alike: 'Count(items, size == this.size)', out: 1 }");

        XlsxFile.Of(rulebook, SmallRulebook.Items(600)).Sheets
            .ShouldBe(["Summary", "Inputs", "items", "Checks", "Steps", "Columns"]);
    }

    [Fact]
    public void A_check_shows_the_amount_at_stake() =>
        Everything.RowWith("Checks", 'C', "=Heavy")[..4].ShouldBe(["warning", 1.0, "=Heavy", 100.0]);

    [Fact]
    public void The_forms_come_first_and_the_working_is_hidden()
    {
        var book = Module();

        book.Sheets[0].ShouldBe("Summary");
        book.Sheets[1].ShouldStartWith("S.26.02.01");
        book.VisibleSheets.ShouldContain("single_names");
        book.Sheets.Except(book.VisibleSheets).ShouldContain("pd_classes");
    }

    [Fact]
    public void A_form_is_a_grid_under_its_codes_and_shows_every_digit()
    {
        var rulebook = SmallRulebook.With("""
            parameters: { tiny: 0.00125% }
            steps: { out: amount / 8, share: tiny }
            presentation:
              forms:
                F.01:
                  title: Form
                  cells:
                    - { row: R1, column: C1, value: out, label: First }
                    - { row: R2, column: C2, value: share, label: Second }
            """);

        var book = XlsxFile.Of(rulebook, new RunInputs());

        book.RowWith("F.01", 'C', "C1")[2..4].ShouldBe(["C1", "C2"]);
        book.RowWith("F.01", 'B', "R1")[..4].ShouldBe(["First", "R1", 1.25, ""]);
        book.RowWith("F.01", 'B', "R2")[..4].ShouldBe(["Second", "R2", "", 0.0000125]);
        book.FormatAt("F.01!D6").ShouldBe("0.00##################");
    }

    [Fact]
    public void The_workbook_says_whose_figures_it_holds_and_which_files_were_read()
    {
        var book = Module(new() { About = new("=Ash Mutual", "EUR", "A. Birch", null) });

        book.RowWith("Summary", 'A', "Undertaking")[1].ShouldBe("=Ash Mutual");
        book.RowWith("Summary", 'A', "Prepared by")[1].ShouldBe("A. Birch");
        $"{book.RowWith("Files read", 'A', "Read")[1]}".ShouldContain(" rows: ");
    }

    [Fact]
    public void Changed_rules_are_marked_on_every_sheet()
    {
        var shipped = ShippedRules.Library.Get("aggregation").Plan.Root.Definition;
        var rulebook = ShippedRules.Library.WithText($"{shipped.File.Text}\n# Edited\n").Get("aggregation");

        var book = XlsxFile.Of(rulebook, new RunInputs().Set("scr_type1", 1m).Set("scr_type2", 2m));

        var caveat = "Changed rules: aggregation@2016.1 differs from the shipped text.";
        book.ValueAt("Summary!A3").ShouldBe(caveat);
        book.VisibleSheets.Skip(1).ShouldAllBe(sheet => caveat.Equals(book.ValueAt($"{sheet}!A2")));
    }

    private static XlsxFile Module(WorkbookOptions? options = null)
    {
        var example = InputFile.ExampleOf(ShippedRules.Library, RecomputedBooks.Module)!;
        var rulebook = ShippedRules.Library.Get(RecomputedBooks.Module, example.AsOf);
        return XlsxFile.Of(rulebook, example.For(rulebook), options);
    }

    [GeneratedRegex(@"[\w.]+(?=\()")]
    private static partial Regex FunctionName();
}
