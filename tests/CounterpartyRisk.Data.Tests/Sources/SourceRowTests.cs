using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests.Sources;

/// <summary>Which rows a source reads, and under which header.</summary>
public sealed class SourceRowTests
{
    private const string Both = "columns: { name: Who, amount: Sum }";

    [Theory]
    [InlineData("Sum;x\nWho;Sum\nA;1", "", "A")]
    [InlineData("Report;\n\nWho;Sum\nA;1", "header: 3,", "A")]
    [InlineData("\"Two\nlines\";\nWho;Sum\nA;1", "header: 2,", "A")]
    [InlineData("  WHO ;sum\nA;1", "", "A")]
    [InlineData("Who;Sum\nA;1\nEnd;x\nB;2", "stop: { Who: end },", "A")]
    [InlineData("Who;Sum\nA;1\n;1\nB;2", "stop: { Who: \"\" },", "A")]
    [InlineData("Who;Sum\nA;1\nTotal  A;1\nTotally;2", "skip: { Who: [\"total *\"] },", "A|Totally")]
    [InlineData("Who;Sum\nA;1\n*;1\nAB;2\nABC;4", "skip: { Who: [\"~*\", \"??\"] },", "A|ABC")]
    [InlineData("Who;Sum;Note\nA;1;\n;;printed today\nB;2;", "", "A|B")]
    [InlineData("Who;Sum\nA;1\n;2\nB;4\n;8", "fill_down: Who,", "A|A|B|B")]
    [InlineData("Who;Sum;X\nA;1;a\n;2;b\nB;4;b", "fill_down: Who, only: { Who: A, X: b },", "A")]
    public void The_keys_choose_the_rows(string csv, string keys, string names) =>
        Folder.Read(csv, keys + Both).Column("name").ShouldBe(names);

    [Fact]
    public void A_new_block_takes_nothing_from_the_one_before()
    {
        var result = Folder.Read(
            "Who;Grade;Sum\nA;1;1\n;;2\nB;;4\n;;8",
            "fill_down: [Who, Grade], columns: { name: Who, grade: Grade, amount: Sum }");

        result.Column("grade").ShouldBe("1|1||");
    }

    [Theory]
    [InlineData("Who;Sum\n;1", "fill_down: Who,", "a.csv:2: error CR4603")]
    [InlineData("Who;Sum\nA;1\nAll;1\n;2", "fill_down: Who, skip: { Who: All },", "a.csv:4: error CR4603")]
    [InlineData("Who;Sums\nA;1", "", "did you mean 'Sums'?")]
    [InlineData("Who;Sum;Sum\nA;1;2", "", "in columns B and C")]
    [InlineData("Who;Sum\nA;1", "header: 7,", "row 7, which 'header' names, is empty")]
    [InlineData("Title;\nWho;Sum\nA;1", "header: 1,", "if the header has moved")]
    [InlineData("Who;Sum\nA;1;5", "", "a.csv:2: error CR4301")]
    [InlineData("Who;Sum\nA;n/a", "", "a.csv:2: error CR4003: column 'Sum' holds 'n/a'")]
    public void A_row_or_header_in_doubt_is_refused(string csv, string keys, string message) =>
        Refused(() => Folder.Read(csv, keys + Both), message);

    [Fact]
    public void A_header_of_two_rows_is_joined_and_merged_cells_are_filled()
    {
        var book = Xlsx.Of(
            ("Notes", ["x"]),
            ("Q4", ["Title", "Who;Open;", ";Old;New", "A;1;2", ";4;8", "merge A2:A3", "merge B2:C2", "merge A4:A5"]));

        var result = new Folder().With("a.xlsx", book).Orders(
            "sheet: Q4, header: [2, 3], fill_down: Who, columns: { name: Who, amount: Open Old, discount: Open New }");

        (result.Column("name"), result.Column("amount"), result.Column("discount")).ShouldBe(("A|A", "1|4", "2|8"));
        result.Findings.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("orders.xls")]
    [InlineData("orders.xlsb")]
    public void A_source_reads_the_older_kinds_of_workbook(string name)
    {
        var bytes = System.IO.File.ReadAllBytes(Repository.PathOf($"tests/CounterpartyRisk.Data.Tests/Files/{name}"));
        var plain = Read(File(name, bytes)).Column("amount").Split('|').Select(Number);

        var scaled = new Folder().With(name, bytes).Orders("columns: { amount: { from: amount, scale: 2 } }");

        scaled.Column("amount").Split('|').Select(Number).ShouldBe(plain.Select(amount => 2 * amount));

        static decimal Number(string text) => decimal.Parse(text, CultureInfo.InvariantCulture);
    }

    [Fact]
    public void Sources_are_appended_and_a_bad_cell_is_placed_in_its_own_file()
    {
        var input = Folder.Sources("file: a.csv", "file: b.csv, columns: { amount: Sum }");
        var folder = new Folder().With("a.csv", "amount\n1\n2");

        folder.With("b.csv", "Sum\n4").Run(input).Column("amount").ShouldBe("1|2|4");
        Refused(() => folder.With("b.csv", "Sum\n4\n#N/A").Run(input), "b.csv:3:")
            .Diagnostics.ShouldHaveSingleItem().Field.ShouldBe("orders[3].amount");
    }

    [Fact]
    public void Rows_that_no_source_reads_get_a_warning()
    {
        var folder = new Folder().With("a.csv", "Who;Sum\nA;1\nB;20\nC;300\nD;4000");

        var told = folder.Orders($"only: {{ Who: A }}, {Both}", $"only: {{ Who: B }}, {Both}").Told();

        told.ShouldContain("leaves 2 rows out of every source, from line 4: amount 4,300.00.");
        told.ShouldContain("'Who' holds 'C' and 'D'");
        folder.Orders($"only: {{ Who: A }}, {Both}", $"skip: {{ Who: A }}, {Both}").Findings.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("skip: { Who: Total* }", "from line 4. That is 1 row: amount 20.00.")]
    [InlineData("stop: { Who: Total* }", "from line 4. That is 2 rows: amount 320.00.")]
    [InlineData("stop: { Who: Total A }", "from line 4. That is 2 rows: amount 320.00.")]
    [InlineData("skip: { Who: [Total A, Total Energies] }", null)]
    [InlineData("skip: { Who: Total* }, totals: { amount: 301 }", null)]
    [InlineData("stop: { Who: Total* }, row_count: 1", null)]
    public void Data_that_a_wildcard_or_a_stop_leaves_out_gets_a_warning(string keys, string? warning)
    {
        const string Csv = "Who;Way;Sum\nA;phone;1\nTotal A;;1\nTotal Energies;phone;20\nB;phone;300";

        var result = Folder.Read(Csv, keys + ", columns: { name: Who, channel: Way, amount: Sum }");

        result.Findings.Count(finding => finding.Code == DataCodes.DataLeftOut).ShouldBe(warning is null ? 0 : 1);
        result.Told().ShouldContain(warning ?? "");
    }

    [Fact]
    public void Rows_after_a_stop_get_no_warning_if_another_source_reads_them()
    {
        const string Columns = "columns: { name: Who, channel: Way, amount: Sum }";
        var folder = new Folder().With("a.csv", "Who;Way;Sum\nA;phone;1\nEnd;;\nWho;Way;Sum\nB;phone;20");

        folder.Orders($"stop: {{ Who: End }}, {Columns}", $"header: 4, {Columns}").Findings.ShouldBeEmpty();
    }

    [Fact]
    public void An_amount_that_two_sources_read_gets_a_warning()
    {
        var folder = new Folder().With("a.csv", "Old;New\n1;20\n300;");

        folder.Orders("columns: { amount: [Old, New] }", "columns: { amount: [New] }").Told()
            .ShouldContain("two sources both read 'New' on 1 row, from line 2: amount 20.00");
        folder.Orders("columns: { amount: [Old] }", "columns: { amount: [New] }").Findings.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("columns: { amount: Sum }", "0", true)]
    [InlineData("columns: { amount: Sum, discount: null }", "0", false)]
    [InlineData("columns: { amount: Sum }, other_columns: match", "2", false)]
    public void A_column_that_is_not_listed_is_read_only_on_request(string keys, string discount, bool warns)
    {
        var result = Folder.Read("Sum;Discount\n5;2", keys);

        result.Column("discount").ShouldBe(discount);
        result.Findings.Any(finding => finding.Code == DataCodes.UnlistedColumn).ShouldBe(warns);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData("row_count: 0,", false)]
    public void A_source_with_no_rows_gets_a_warning_unless_that_is_expected(string keys, bool warns) =>
        Folder.Read("Who;Sum", keys + Both).Findings.Any(finding => finding.Code == DataCodes.NoRows).ShouldBe(warns);
}
