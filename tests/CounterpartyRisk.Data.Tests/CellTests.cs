using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class CellTests
{
    [Theory]
    [InlineData("amount", "1234.5|1,234.50|1,234,567|.5|5.|+7|007", "1234.5|1234.5|1234567|0.5|5|7|7")]
    [InlineData("amount", "1234,5|1.234,50|1.234.567|0,125", "1234.5|1234.5|1234567|0.125")]
    [InlineData(
        "amount", "1 234,5|1\u00A0234|1\u202F234\u202F567|1'234|1’234,567", "1234.5|1234|1234567|1234|1234.567")]
    [InlineData("amount", "(1,250.00)|1250-|−12|– 13|-0|(0)", "-1250|-1250|-12|-13|0|0")]
    [InlineData("amount", "€ 12|13€|EUR 15|-€17|€ (19)|(€23)|29,- €|31 euro", "12|13|15|-17|-19|-23|29|31")]
    [InlineData("amount", "kr.500|7 kr.|SEK 9", "500|7|9")]
    [InlineData("amount", "Fr. 1'250.–", "1250")]
    [InlineData("amount", "6.5E+05|1e3|1.250E-2", "650000|1000|0.0125")]
    [InlineData("amount", "9999999999999999999|79228162514264337593543|0.1234567890123456789012", null)]
    [InlineData("amount", "1.250|2.500|3,5", "1250|2500|3.5")]
    [InlineData("amount", "1.250|2,500|3.5", "1.25|2500|3.5")]
    [InlineData("amount", "-|€ -|–", "0|0|0")]
    [InlineData("discount", "-||5", "0|0|5")]
    [InlineData("share", "3%|163 %|0,5|1,5%|(2%)", "0.03|1.63|0.5|0.015|-0.02")]
    [InlineData("grade", "0|NR|-|–|99|2.0", "0|||||2")]
    [InlineData("paid", "TRUE|y|1|Ja|oui|sí|tak|igen|1.0", "true|true|true|true|true|true|true|true|true")]
    [InlineData("paid", "false|N|0|nein|FAUX|não|nie|ei", "false|false|false|false|false|false|false|false")]
    [InlineData("channel", "Web Shop|WEB-SHOP| phone |Call|", "web_shop|web_shop|phone|phone|")]
    [InlineData(
        "name",
        "Su\u0308d  AG|=\"007\"|Bank \"Alpha\" AG|\"a \"\"b\"\"\"|Nord\0",
        "Süd AG|007|Bank \"Alpha\" AG|a \"b\"|Nord")]
    [InlineData(
        "due_date", "2026-09-29|2026/9/2|20260903|2026. 09. 04.", "2026-09-29|2026-09-02|2026-09-03|2026-09-04")]
    [InlineData("due_date", "01/02/2026|31.12.2026", "2026-02-01|2026-12-31")]
    [InlineData("due_date", "01/02/2026|12/31/2026 11:59 PM", "2026-01-02|2026-12-31")]
    [InlineData(
        "due_date", "03/03/2026|2026-09-29T00:00:00Z|2026-09-30 13:05:00.000", "2026-03-03|2026-09-29|2026-09-30")]
    [InlineData(
        "due_date",
        "1 Feb 2026|March 3rd, 2026|4. März 2026|1er juil. 2026",
        "2026-02-01|2026-03-03|2026-03-04|2026-07-01")]
    [InlineData("due_date", "29-Sep-26|5 de enero de 2026", "2026-09-29|2026-01-05")]
    public void A_cell_is_read_as_its_writer_meant_it(string column, string cells, string? values) =>
        Read(Table(column, cells)).Column(column).ShouldBe(values ?? cells);

    [Theory]
    [InlineData("amount", "1.250", "may be 1250 or 1.25, and no other cell shows the decimal mark. State the")]
    [InlineData(
        "amount", "1.5|2,5", "a.csv:3: error CR4402: column 'amount' holds '2,5', but '1.5' on line 2 makes the point")]
    [InlineData("amount", "1.000.000|2.5", "CR4402")]
    [InlineData("amount", "€ 5|$ 7", "CR4403: column 'amount' holds '$ 7', in $, but line 2 is in EUR")]
    [InlineData("amount", "5 kr|7 SEK|9 NOK", "in NOK, but line 3 is in SEK")]
    [InlineData("amount", "#DIV/0!", "CR4404")]
    [InlineData("amount", "", "is blank, where an amount is needed")]
    [InlineData("discount", "(5)", "an amount of 0 or more")]
    [InlineData("deposit", "-", "could mean 0 or no value")]
    [InlineData("share", "-", "could mean 0 or no value")]
    [InlineData("share", "85", "Write 85% or 0.85")]
    [InlineData("name", "-", "may stand for no value")]
    [InlineData("name", "NULL", "may stand for no value")]
    [InlineData("name", "#NV", "a spreadsheet's error")]
    [InlineData("channel", "phoen", "Did you mean 'phone'?")]
    [InlineData("due_date", "01/02/2026|03/04/2026", "no date in the column tells the day from the month. Write it")]
    [InlineData("due_date", "13/01/2026|01/13/2026", "but '13/01/2026' on line 2 puts the day first")]
    [InlineData("due_date", "29.09.26", "the year cannot be told from the day")]
    [InlineData("due_date", "46294", "a spreadsheet's day number")]
    public void A_doubtful_cell_is_refused_with_the_cause(string column, string cells, string message) =>
        Refused(Table(column, cells), message);

    [Theory]
    [InlineData("amount", "n/a|NaN|1,23,456|1.2.3|12 34|1,234.567,8|--5|(5|(-5)|5%|5k|5 MLN|-100 CR|1e99|1e-99|0x10|"
        + "1 000.000,5|5e|0 000|.")]
    [InlineData("grade", "1.5|3|1%|€1")]
    [InlineData("paid", "2|-|x|maybe")]
    [InlineData("due_date", "2026-02-30|31/31/2026|2026-09|1 jui 2026|2026-09-28T22:00:00Z|-|0000-00-00|1/2/202")]
    public void Every_bad_cell_is_named_in_one_run(string column, string cells)
    {
        var problems = Refused(Table(column, cells)).Diagnostics;

        problems.Select(problem => (problem.Line, problem.Field))
            .ShouldBe(cells.Split('|').Select((_, row) => (row + 2L, (string?)$"orders[{row}].{column}")));
    }

    [Fact]
    public void Stated_conventions_settle_doubt_and_refuse_what_contradicts_them()
    {
        var german = new ReadOptions { DecimalMark = DecimalMark.Comma, DateOrder = DateOrder.DayFirst };

        var result = Read("amount;due_date\n1.250;01.02.26", german);

        (result.Column("amount"), result.Column("due_date")).ShouldBe(("1250", "2026-02-01"));
        result.Told().ShouldContain("were read as 1970 to 2069");
        Refused(
            () => Read("amount;due_date\n1.5;01/31/2026", german),
            "your setting makes the comma",
            "your setting puts the day first");
    }

    [Fact]
    public void One_column_shows_the_decimal_mark_of_another() =>
        Read("amount;share\n1.250;0,5").Column("amount").ShouldBe("1250");

    [Fact]
    public void A_header_can_give_the_order_of_dates() =>
        Read("amount;Due date (mm/dd/yyyy)\n1;01/02/2026").Column("due_date").ShouldBe("2026-01-02");

    [Fact]
    public void A_programs_export_is_read_with_a_decimal_point_and_a_warning()
    {
        const string Csv = "name,amount,paid\n\"Smith, Jones\",200,true\nb,100.125,no\nc,-1.005,";

        Read(Csv).Column("amount").ShouldBe("200|100.125|-1.005");
        Read(Csv)
            .Told()
            .ShouldStartWith("warning: a.csv: the point in '100.125' on line 3 was read as a decimal point");
        Read(Csv, new() { DecimalMark = DecimalMark.Point }).Findings.ShouldBeEmpty();
        Read(Csv, new() { DecimalMark = DecimalMark.Comma }).Column("amount").ShouldBe("200|100125|-1005");
    }

    [Theory]
    [InlineData("b,1.250,")]
    [InlineData("b,\"1,255\",")]
    [InlineData("b,1.255 €,")]
    [InlineData("b,(5),")]
    [InlineData("b,5,\"0,5\"")]
    [InlineData("b,5,1.000.000")]
    [InlineData("b,5,31.12.2026")]
    [InlineData("b,5,WAHR")]
    public void Commas_between_fields_settle_nothing_where_a_cell_is_written_for_people(string row) =>
        Refused($"name,amount,memo\na,1.125,\n{row}", "a.csv:2: error CR4401");

    [Fact]
    public void A_number_that_proves_the_decimal_mark_outweighs_the_separator() =>
        Read("name,amount\na,1.125\nb,\"2,5\"").Column("amount").ShouldBe("1125|2.5");

    [Fact]
    public void Evidence_on_the_last_line_of_a_long_file_settles_its_first()
    {
        var result = Read($"amount;due_date\n{Repeat("1.250;01/02/2026\n", 20_000)}0,5;12/31/2026");

        result["total"].AsDecimal().ShouldBe(25_000_000.5m);
        result.Tables["orders"][0, "due_date"].AsDate().ShouldBe(new DateOnly(2026, 1, 2));
    }

    [Fact]
    public void The_machines_locale_changes_nothing()
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new("tr-TR");
        try
        {
            var result = Read("AMOUNT;PAID;DEPOSIT;due_date\n1234.5;NEIN;1;1 APRIL 2026");

            (result.Column("amount"), result.Column("paid"), result.Column("due_date"))
                .ShouldBe(("1234.5", "false", "2026-04-01"));
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void A_word_for_blank_in_free_text_is_told_once_since_it_might_be_a_name()
    {
        var result = Read("name,amount\nAda,1\nNobody,2\nNOBODY,4\n?,8");

        result.Column("name").ShouldBe("Ada|||");
        result.Findings.ShouldHaveSingleItem().Message
            .ShouldContain("'Nobody' in column 'name', first on line 3, was read as blank.");
    }

    private static string Table(string column, string cells) => column == "amount"
        ? $"name;amount\n{string.Join('\n', cells.Split('|').Select(cell => $"a;{cell}"))}"
        : $"amount;{column}\n{string.Join('\n', cells.Split('|').Select(cell => $"0;{cell}"))}";
}
