using CounterpartyRisk.Engine;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class WorkbookTests
{
    private static readonly string[] Orders = ["name;amount", "A;7"];

    [Theory]
    [InlineData("amount", "0.30000000000000004", "0.3")]
    [InlineData("amount", "1.125", "1.125")]
    [InlineData("amount", "1234567890123456", "1234567890123456")]
    [InlineData("amount", "1234.5678@#,##0 [$€-407]", "1234.5678")]
    [InlineData("amount", "5000@#,##0, \"TEUR\"", "5000")]
    [InlineData("term", "5@0 \"m\"", "5")]
    [InlineData("amount", "'1.234,5", "1234.5")]
    [InlineData("amount", "!><f>A1*2</f><v>14</v>", "14")]
    [InlineData("discount", "!t='str'><f>\"\"</f><v></v>", "0")]
    [InlineData("share", "1.63@0%", "1.63")]
    [InlineData("share", "163@0\"%\"", "1.63")]
    [InlineData("paid", "!t='b'><v>1</v>", "true")]
    [InlineData("paid", "0", "false")]
    [InlineData("grade", "99", "")]
    [InlineData("name", "4711", "4711")]
    [InlineData("due_date", "46024.75@dd/mm/yyyy hh:mm", "2026-01-02")]
    [InlineData("due_date", "20260102", "2026-01-02")]
    public void A_typed_cell_is_read_as_the_spreadsheet_holds_it(string column, string cell, string value) =>
        Read(Cells(column, cell)).Column(column).ShouldBe(value);

    [Theory]
    [InlineData(
        "discount",
        "!t='e'><v>#N/A</v>",
        "a.xlsx#Data:2: error CR4404: in cell B2, column 'discount' holds the error #N/A")]
    [InlineData("name", "!t='e'><f>X</f><v>#SPILL!</v>", "holds the error #SPILL!")]
    [InlineData("discount", "!><f>A1*2</f><v/>", "a formula that has not been calculated")]
    [InlineData("discount", "!t='str'><f>A1*2</f>", "a formula that has not been calculated")]
    [InlineData("discount", "46024@yyyy-mm-dd", "holds '2026-01-02', where an amount")]
    [InlineData("discount", "0.05@0%", "holds '5%', where an amount")]
    [InlineData("discount", "!t='b'><v>1</v>", "holds 'true', where an amount")]
    [InlineData("discount", "'1.250", "State the decimal mark")]
    [InlineData("discount", "1e300", "out of range")]
    [InlineData("discount", "5@[$€-407]0|7@0 \"USD\"", "in USD, but line 2 is in EUR")]
    [InlineData("Discount (000s)", "5000@#,##0,", "its format and its header both scale")]
    [InlineData("discount", "5@#,##0 \"TEUR\"", "holds '5', which its format labels 'TEUR'")]
    [InlineData("discount", "5@0\\ \\k\\€", "which its format labels 'k€'")]
    [InlineData("Discount (000s)", "5@0.0 \"Mio. €\"", "which its format labels 'Mio.'")]
    [InlineData("share", "85", "Write 85% or 0.85")]
    [InlineData("due_date", "46024", "a spreadsheet's day number")]
    [InlineData("due_date", "0@yyyy-mm-dd", "in cell B2")]
    public void A_cell_without_a_usable_value_is_refused(string column, string cells, string message) =>
        Refused(() => Read(Cells(column, cells)), message);

    [Fact]
    public void A_scale_in_a_format_or_a_sheets_name_counts_once_the_header_has_it()
    {
        Refused(
            () => Read(Book(("In TEUR", ["name;amount", "a;5"]))),
            "CR4204: the sheet's name 'In TEUR' may scale the amounts");
        Read(Book(("In TEUR", ["name;amount (000s)", "a;5@0 \"TEUR\""]))).Column("amount").ShouldBe("5000");
    }

    [Fact]
    public void The_1904_date_system_gives_the_same_days() =>
        Read(File(
            "a.xlsx", Xlsx.Of("<workbookPr date1904='1'/>", "", ("Data", ["amount;due_date", "1;44562@yyyy-mm-dd"]))))
            .Column("due_date").ShouldBe("2026-01-02");

    [Fact]
    public void A_zero_that_stands_in_for_a_formulas_value_is_refused() => Refused(
        () => Read(File(
            "a.xlsx",
            Xlsx.Of("", "<calcPr fullCalcOnLoad='1'/>", ("Data", ["amount;name", "!><f>2*3</f><v>0</v>;a"])))),
        "has not been calculated");

    [Fact]
    public void A_merged_cell_does_not_leave_the_rows_below_it_blank() =>
        Refused(
            () => Read(Book(("Data", ["name;amount", "A;1", ";5", "B;2", "merge A2:A3"]))),
            "in cell A3, column 'name' is merged")
            .Diagnostics.ShouldHaveSingleItem();

    [Fact]
    public void Hidden_rows_count_and_are_told_of()
    {
        var result = Read(Book(("Data", ["", ";Orders", ";name;amount", ";A;1", "~;B;5"])));

        result.Column("amount").ShouldBe("1|5");
        result.Told().ShouldContain(
            "warning: a.xlsx#Data: rows that are hidden or filtered out were read all the same: 1 row, from row 5.");
    }

    [Fact]
    public void A_workbook_that_gives_two_tables_warns_once_of_the_sheet_that_neither_reads()
    {
        var book = Book(("Orders", Orders), ("Returns", ["refund;reason", "1;delay"]), ("Workings", ["x"]));
        var inputs = new RunInputs()
            .SetTable("orders", TableFile.Open(book, new()))
            .SetTable("returns", TableFile.Open(book, new()));

        Run(inputs).Told().ShouldBe("warning: a.xlsx: the sheet 'Workings' was not read.");
    }

    [Fact]
    public void The_sheet_is_the_one_asked_for_or_named_for_the_table_or_fitting_it()
    {
        var named = Book(("Old", ["name;amount", "A;1"]), ("ORDER BOOK", Orders));
        var fitting = Read(
            Book(("Read me", ["Hello"]), ("~Old", ["name;amount", "A;1"]), ("Empty", []), ("Q4", Orders)));

        Read(named with { Sheet = "old" }).ShouldSatisfyAllConditions(
            read => read.Column("amount").ShouldBe("1"), read => read.Findings.ShouldBeEmpty());
        Read(named).Column("amount").ShouldBe("7");
        fitting.Column("amount").ShouldBe("7");
        fitting.Told().ShouldBe(
            "warning: a.xlsx: the sheet 'Read me' was not read.\nwarning: a.xlsx: "
                + "the hidden sheet 'Old' was not read.");
        Refused(
            () => Read(Book(("Q3", Orders), ("Q4", Orders))),
            "several sheets have the columns of 'orders'",
            "a.xlsx#Q3");
        Refused(() => Read(named with { Sheet = "New" }), "the sheet 'New' is missing or empty");
    }

    [Fact]
    public void A_workbook_gives_all_the_inputs()
    {
        var file = Book(
            ("Inputs",
                [
                    "Year end",
                    "Name;Value",
                    "Reporting date;46387@yyyy-mm-dd",
                    "Uplift;0.5@0%",
                    "Fee (000s);2;a remark",
                    "rounded;",
                ]),
            ("Orders", Orders),
            ("Returns", ["refund;reason", "1;delay"]),
            ("Workings", ["x"]));

        InputFile.Open(file, _ => null, new()).AsOf.ShouldBe(new DateOnly(2026, 12, 31));
        Inputs(file)["total"].AsDecimal().ShouldBe(((7 - 1) * 1.5m) + 2_000);
        Inputs(file).Told().ShouldContain("warning: a.xlsx: the sheet 'Workings' was not read.");
    }

    [Theory]
    [InlineData("Retruns", "refund;reason", "the sheet 'Retruns' is nearly the absent table 'returns'")]
    [InlineData("Inputs", "fees;5", "Did you mean 'fee'?")]
    [InlineData("Inputs", "fee;5|charge;6", "input 'fee' is given twice")]
    [InlineData("Inputs", "fee;!t='e'><v>#REF!</v>", "in cell B1, input 'fee' holds the error #REF!")]
    [InlineData("Inputs", "fee;;5", "a.xlsx#Inputs:1: ")]
    [InlineData("Inputs", "fee;uplift|5;0.5", "a.xlsx#Inputs:1: ")]
    [InlineData("Inputs", "Amounts in EUR thousands|fee;5", "may scale the numbers")]
    [InlineData("Inputs", "Input;Value (000s)|fee;5", "may scale the numbers")]
    [InlineData("Inputs", "fee;5;EUR m", "may scale the numbers")]
    [InlineData("Inputs", "Fee (%);5", "does not fit")]
    public void No_input_of_a_workbook_is_dropped_or_misread(string sheet, string rows, string message) =>
        Refused(() => Inputs(Book(("Orders", Orders), (sheet, rows.Split('|')))), message);

    [Theory]
    [InlineData("orders.xls")]
    [InlineData("orders.xlsb")]
    public void The_binary_formats_give_the_same_typed_values(string name)
    {
        var file = Saved(name);

        Read(file).InputsSha256.ShouldBe(
            Read("name;amount;share;paid;due_date\nSüd;1250,5;163%;yes;2026-01-02\nNord;-7;;no;").InputsSha256);
        Refused(() => Read(file with { Sheet = "Errors" }), "in cell B2, column 'discount' holds the error #");
    }

    [Theory]
    [InlineData("encrypted.xlsx")]
    [InlineData("encrypted.xls")]
    public void An_encrypted_workbook_is_named_as_such(string name) =>
        Refused(() => Read(Saved(name)), "CR4102: the workbook is encrypted");

    [Fact]
    public void A_workbook_that_is_cut_off_anywhere_is_refused()
    {
        // The xls file ends with three entries of its directory that reading does not need.
        foreach (var whole in new[] { Xlsx.Of(("Data", Orders)), Saved("orders.xls").Head(1 << 20)[..^384] })
        {
            for (var length = 64; length < whole.Length; length += 64)
            {
                Refused(() => Read(File("a.xlsx", whole[..length])), "CR4103: the workbook is damaged or cut off");
            }
        }
    }

    [Theory]
    [InlineData(0, true)]
    [InlineData(1, false)]
    [InlineData(100, false)]
    public void An_xls_file_needs_every_byte_of_its_content_but_no_padding(int missing, bool isRead)
    {
        var file = File("a.xls", Xls.WithoutPadding(Saved("orders.xls").Head(1 << 20))[..^missing]);

        if (isRead)
        {
            Read(file).InputsSha256.ShouldBe(Read(Saved("orders.xls")).InputsSha256);
        }
        else
        {
            Refused(() => Read(file), "CR4103");
        }
    }

    [Fact]
    public void A_row_may_be_written_anew_for_each_cell()
    {
        Read(Rewritten("</c></row><row r='2'><c r='B2'")).Column("amount").ShouldBe("7");
        Refused(() => Read(Rewritten("</c></row><row r='2'><c r='A2'")), "CR4103");
        Refused(() => Read(Rewritten("</c></row><row r='1'><c r='C1'")), "CR4103");

        static DataFile Rewritten(string secondCell)
        {
            const string Sheet = "xl/worksheets/sheet0.xml";
            var parts = Xlsx.Unpack(Xlsx.Of(("Data", Orders)));
            parts[Sheet] = parts[Sheet]
                .Replace("</c><c r='B1'", "</c></row><row r='1'><c r='B1'", StringComparison.Ordinal)
                .Replace("</c><c r='B2'", secondCell, StringComparison.Ordinal);
            return File("a.xlsx", Xlsx.Pack(parts));
        }
    }

    [Fact]
    public void A_workbook_that_unpacks_too_far_is_refused_unopened()
    {
        var bomb = Xlsx.Unpack(Xlsx.Of(("Data", Orders)));
        bomb["xl/sharedStrings.xml"] = new string(' ', 20_000_000);

        Refused(() => Read(File("a.xlsx", Xlsx.Pack(bomb))), "once unpacked, the workbook is larger than the limit");
        Refused(() => Read(Book(("Data", Orders)), new() { Limits = new Limits { MaxWorkbookBytes = 500 } }), "CR1009");
    }

    [Fact]
    public void Opening_a_workbook_can_be_cancelled() => Should.Throw<OperationCanceledException>(
        () => InputFile.Open(Book(("Data", Orders)), _ => null, new() { Cancellation = new(canceled: true) }));

    [Fact]
    public void Other_archives_and_lock_files_are_named_as_such()
    {
        Refused(() => Read(File("a.ods", Xlsx.Pack(new() { ["content.xml"] = "" }))), "not an Excel workbook");
        Refused(() => Read(File("~$a.xlsx", "\u0005Alice")), "the lock file of an open workbook");
    }

    private static DataFile Saved(string name) =>
        DataFile.At(Repository.PathOf($"tests/CounterpartyRisk.Data.Tests/Files/{name}"));

    private static DataFile Book(params (string Name, string[] Rows)[] sheets) => File("a.xlsx", Xlsx.Of(sheets));

    private static DataFile Cells(string column, string cells)
    {
        var header = $"{(column == "amount" ? "deposit" : "amount")};{column}";
        return Book(("Data", [header, .. cells.Split('|').Select(cell => $"0;{cell}")]));
    }
}
