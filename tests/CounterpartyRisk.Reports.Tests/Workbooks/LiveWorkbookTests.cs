using System.Text.RegularExpressions;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Workbooks;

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
            .Except(nodes.OfType<Aggregate>().Select(total => total.AggregateRange))
            .ShouldBeEmpty();
        kinds.Except(nodes.Concat<object>(plan.Nodes).Select(node => node.GetType())).ShouldBeEmpty();
    }

    [Fact]
    public void Only_functions_that_Excel_2019_and_LibreOffice_share_are_used()
    {
        string[] shared =
        [
            "ABS",
            "AND",
            "CHOOSE",
            "COUNT",
            "COUNTA",
            "COUNTBLANK",
            "COUNTIF",
            "COUNTIFS",
            "EDATE",
            "EXACT",
            "EXP",
            "HYPERLINK",
            "IF",
            "IFERROR",
            "INDEX",
            "ISERROR",
            "ISNUMBER",
            "ISTEXT",
            "LARGE",
            "MATCH",
            "MAX",
            "MIN",
            "NA",
            "NOT",
            "OR",
            "RANK",
            "ROUND",
            "ROW",
            "ROWS",
            "SMALL",
            "SQRT",
            "SUM",
            "SUMIF",
            "SUMIFS",
            "SUMPRODUCT",
            "TEXT",
            "TRIM",
            "_xlfn.MAXIFS",
            "_xlfn.MINIFS",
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
            Small("steps: { out: { formula: 'Max(amount - 2, 0) * 3', source: Policy 4 } }"), new RunInputs());

        book.Cells[book.AddressOf("out")].ShouldBe(new StoredCell(24.0, "MAX(amount-2,0)*3"));
        book.RowWith("Steps", 'B', "out").ShouldBe(["out", "out", 24.0, 24.0, "Policy 4", "Max(amount - 2, 0) * 3"]);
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
        book.RowWith("Summary", 'A', "fee@1")[1].ShouldBe(run.State.Plan.Definitions[1].Sha256);
        book.RowWith("Parameters", 'A', "heavy")[5].ShouldBe("What-if: the rulebook has 8.");
    }

    [Fact]
    public void A_sheet_whose_structure_is_frozen_says_so() =>
        $"{Everything.ValueAt("senders!A1")}".ShouldContain("frozen");

    [Fact]
    public void A_table_at_the_row_limit_is_written_and_one_past_it_is_refused()
    {
        var rulebook = Small("steps: { out: 'Sum(items, size)' }");

        XlsxFile.Of(rulebook, Items(WorkbookLimits.MaxRows)).RowWith("Summary", 'B', "out")[2].ShouldBe(5_000.0);
        ShouldBeRefused(rulebook, Items(WorkbookLimits.MaxRows + 1), "'items' has more than the 5,000 rows");
    }

    [Fact]
    public void Too_many_pairs_are_refused() =>
        ShouldBeRefused(
            Small("steps: { items.all: 'Sum(items, this.size)', out: 1 }"), Items(501), "251,001 pairs of rows");

    [Theory]
    [InlineData(65, 1, "64 levels")]
    [InlineData(40, 250, "8,192 characters")]
    public void A_formula_that_Excel_could_not_open_is_refused(int cases, int textLength, string limit)
    {
        var branches = Enumerable.Range(0, cases)
            .Select(index => $"{{ when: amount == {index}, then: \"'{new string('x', textLength)}'\" }}");

        ShouldBeRefused(
            Small($"steps: {{ out: {{ cases: [{string.Join(", ", branches)}, {{ else: Blank() }}] }} }}"),
            new RunInputs(),
            limit);
    }

    [Fact]
    public void A_date_on_which_spreadsheets_disagree_is_refused() =>
        ShouldBeRefused(
            Small("parameters: { day: 1900-02-28 }\nsteps: { out: day }"),
            new RunInputs(),
            "1900-02-28 is before 1900-03-01");

    private static Rulebook Small(string body) => RulebookLibrary.FromText($$"""
        format: 1
        id: small
        version: "1"
        title: Small
        effective_from: 2026-01-01
        inputs:
          amount: { type: number, default: 10 }
          items: { optional: true, columns: { size: { type: number } } }
        {{body}}
        outputs: [out]
        """).Get("small");

    private static RunInputs Items(int count) =>
        new RunInputs()
            .SetTable(
                "items",
                new NamedRows(
                    Enumerable.Repeat<(IReadOnlyList<string>, IReadOnlyList<object?>)>((["size"], [1m]), count)));

    private static void ShouldBeRefused(Rulebook rulebook, RunInputs inputs, string cause)
    {
        using var stream = new MemoryStream();

        var problem =
            Should.Throw<RulebookException>(
                () => LiveWorkbook.Write(stream, rulebook, inputs, false, default)).Diagnostics.Single();

        (problem.Code, stream.Length).ShouldBe(("CR6003", 0));
        problem.Message.ShouldContain(cause);
    }

    [GeneratedRegex(@"[\w.]+(?=\()")]
    private static partial Regex FunctionName();
}
