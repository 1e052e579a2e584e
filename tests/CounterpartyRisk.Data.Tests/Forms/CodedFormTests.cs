using static CounterpartyRisk.Data.Tests.Forms.StockReturn;

namespace CounterpartyRisk.Data.Tests.Forms;

public sealed class CodedFormTests
{
    [Theory]
    [InlineData("F.01.01\nItem,Value,Grade,Currency\nC0010,C0020,C0030,C0040\nA,1,new,EUR\nB,2,,USD")]
    [InlineData("Value;Item;Other value;\nc0020;c0010;EC0021;c0030\n1;A;#N/A;new\n2;B;Total;")]
    [InlineData("\"F.01.01,C0010\",Value (C0020),C0030 Grade\nA,1,new\nB,2,")]
    [InlineData("item,value,grade\nA,1,new\nB,2,")]
    public void Columns_are_found_by_their_codes_and_the_others_raise_no_alarm(string csv)
    {
        var result = Read("items", csv);
        (result.Rows("items"), result.Told()).ShouldBe(("A,1,new|B,2,", ""));
    }

    [Fact]
    public void Rows_are_found_by_their_codes_and_the_others_raise_no_alarm()
    {
        var result = Read(
            "summary", ",,Value\nAssets,,C0010\nA,R0010,1\nB,R0020,2\nTotal,R0030,3\nDebts,,C0010\nC,R0040,n/a");
        (result.Rows("summary"), result.Told()).ShouldBe(("R0010,1|R0020,2", ""));
    }

    [Fact]
    public void A_value_that_looks_like_a_code_is_no_row_of_codes() =>
        Read("items", "item,value,grade\nC0020,1,new").Rows("items").ShouldBe("C0020,1,new");

    [Fact]
    public void An_absent_column_is_named() =>
        Read("items", "C0010,C0020\nA,1").Told().ShouldBe("note: a.csv: the form has no column C0030.");

    [Theory]
    [InlineData("items", "Item,Value (EUR thousands)\nC0010,C0020\nA,1", "above the header may scale")]
    [InlineData("items", "Item,Value\nA,1\nC0010,C0020\nB,2", "this row looks like data")]
    [InlineData("items", "C0010,C0020,C003O\nA,1,new", "'C003O' is nearly the absent column 'grade'")]
    [InlineData("items", "C0010,C0021\nA,1", "there is no column 'value'")]
    [InlineData("items", "C0010,C0020,C0020\nA,1,2", "give 'value'")]
    [InlineData("items", "C0010,C0020,C0040\nA,1,000,x", "more fields than the header")]
    [InlineData("summary", ",C0010\nR0010,1\nR002O,2", "holds 'R002O'")]
    [InlineData("summary", ",C0010\nR0010,n/a", "holds 'n/a'")]
    public void A_form_is_doubted_like_any_other_file(string table, string csv, string message) =>
        Sample.Refused(() => Read(table, csv), message);

    [Fact]
    public void A_workbook_gives_the_sheets_with_the_codes_of_the_tables()
    {
        var book = Xlsx.Of(("F.01.01", ["C0010;C0020;C0030", "A;1;new"]), ("F.02.02", ["C0010"]), ("Notes", ["x"]));
        var result = Run(Sample.File("a.xlsx", book));
        result.Rows("items").ShouldBe("A,1,new");
        result.Told().ShouldBe(
            "warning: a.xlsx: the sheet 'Notes' was not read.\nnote: a.xlsx: these forms were not read: 'F.02.02'.");
    }
}
