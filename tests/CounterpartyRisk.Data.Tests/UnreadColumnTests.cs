using static CounterpartyRisk.Data.Tests.Sample;
using static CounterpartyRisk.Data.Tests.Stones;

namespace CounterpartyRisk.Data.Tests;

public sealed class UnreadColumnTests
{
    [Theory]
    [InlineData("Mønt", "DKK", "SEK")]
    [InlineData("Pénznem", "huf", "eur")]
    [InlineData("x", "€", "£")]
    [InlineData("Betrag in", "EUR", "US-Dollar")]
    [InlineData("Ccy", "EUR", "THB")]
    public void Two_currencies_are_refused_under_any_header(string header, string first, string second) =>
        Settled($"price;{header}\n100;{first}\n500;{second}", "CR4403", first, "1", "0.1")
            .ShouldBeQuiet().Total().ShouldBe(150);

    [Fact]
    public void A_second_currency_is_found_on_any_row() =>
        Refused(() => Weigh($"price;W\n{Repeat("1;EUR\n7;EUR\n", 4000)}5;JPY"), "a.csv:8002: error CR4403");

    [Theory]
    [InlineData("price (EUR);W\n1;EUR\n5;USD")]
    [InlineData("price;Orig ccy\n1;EUR\n5;USD")]
    [InlineData("price;W;HW\n1;EUR;EUR\n5;USD;EUR")]
    [InlineData("price;Valuta\n1;\n5;JPY")]
    [InlineData("price;Ccy\n1;978\n5;840")]
    public void Amounts_that_may_be_converted_already_get_a_warning(string csv) =>
        Weigh(csv).ShouldWarn("CR4403", "Nothing was converted.");

    [Theory]
    [InlineData("Dr/Cr", "Dr", "Cr")]
    [InlineData("Kz", "S", "H")]
    [InlineData("Ind", "d", "c")]
    [InlineData("Strona", "Wn", "Ma")]
    [InlineData("Puoli", "Debet", "Kredit")]
    [InlineData("Af/Bij", "Bij", "Af")]
    [InlineData("Af Bij", "", "Af")]
    [InlineData("Tipo", "Debe", "Haber")]
    [InlineData("Tipo", "Cargo", "Abono")]
    [InlineData("Laji", "Veloitus", "Hyvitys")]
    [InlineData("Typ", "Obciążenie", "Uznanie")]
    [InlineData("x", "plus", "minus")]
    [InlineData("D/A", "D", "A")]
    [InlineData("Sign", "1", "-1")]
    [InlineData("x", "+", "-")]
    [InlineData("x", "", "CR")]
    public void Marks_for_debit_and_credit_are_refused(string header, string debit, string credit) =>
        Settled($"price;{header}\n1000;{debit}\n400;{credit}", "CR4208").ShouldBeQuiet().Total().ShouldBe(600);

    [Theory]
    [InlineData("price;Belegart\n1000;Rechnung\n400;Gutschrift")]
    [InlineData("price;Type\n1000;Invoice\n400;Credit")]
    [InlineData("price;Type\n1000;INV\n400;CN")]
    [InlineData("price;Af/Bij\n1000;B\n400;A")]
    [InlineData("price;Debit/credit code\n1000;40\n400;50")]
    [InlineData("price;Sign\n1000;P\n400;N")]
    [InlineData("price;D/C\n1000;D\n-300;C\n400;C")]
    public void A_positive_amount_that_may_be_a_credit_gets_a_warning(string csv) =>
        Weigh(csv).ShouldWarn("CR4208", "seems to mark a credit");

    [Theory]
    [InlineData("Debit", "Credit", "400", true)]
    [InlineData("Soll (EUR)", "Haben (EUR)", "400", true)]
    [InlineData("Debit", "Credit", "0", false)]
    [InlineData("Debit", "Credit limit", "400", false)]
    public void Credits_in_a_column_of_their_own_get_a_warning(string debit, string credit, string cell, bool warns) =>
        new Sources.Folder().With("a.csv", $"{debit};{credit}\n1000;{cell}").Orders($"columns: {{ amount: {debit} }}")
            .Findings.Any(finding => finding.Code == DataCodes.UnreadSign).ShouldBe(warns);

    [Theory]
    [InlineData("Reporting date")]
    [InlineData("as_of")]
    [InlineData("Stichtag")]
    public void The_lists_of_two_dates_get_a_warning(string header) =>
        Weigh($"price;{header}\n1;30.09.2026\n5;31.12.2026").ShouldWarn(DataCodes.DoubtfulRow, "all dates");

    [Fact]
    public void A_column_of_scales_is_refused_under_any_header() =>
        Settled("price;Yks.\n2;t€\n5;t€", "CR4204", "1000").Total().ShouldBe(7000);

    [Fact]
    public void A_footnote_with_a_scale_is_skipped_only_together_with_it() =>
        Settled("price;fee\n2;0\nAmounts in thousands", "CR4301", "1000").Total().ShouldBe(2000);

    [Theory]
    [InlineData("Luokitus", "AA")]
    [InlineData("Ocena", "A+")]
    [InlineData("By North Lab, long term", "A")]
    public void Values_of_a_family_that_no_row_has_are_refused(string header, string grade) =>
        Should.Throw<Engine.RulebookException>(() => Weigh($"price;{header}\n1;{grade}\n5;NR"))
            .Message.ShouldContain($"north: {(header.Contains(',') ? $"\"{header}\"" : header)}");

    [Fact]
    public void A_single_letter_counts_beside_the_name_of_its_origin() =>
        Refused(() => Weigh("price;By;Mark\n1;North Lab;A"), "CR4206: the column 'Mark'");

    [Fact]
    public void The_source_that_is_printed_reads_those_values() =>
        Settled("price;Ocena\n1;AA", "CR4206").ShouldBeQuiet().Tables["stones"][0, "north"].AsText().ShouldBe("AA");

    [Theory]
    [InlineData("price;points;Own\n1;2;AA\n5;;A+", "such as 'A+' on line 3")]
    [InlineData("price;Note\n1;A1", "such as 'A1'")]
    [InlineData("price;Zustand\n1;whole\n5;Cracked", "Every row was taken as 'whole'")]
    public void Values_that_may_be_lost_get_a_warning(string csv, string part) => Weigh(csv).ShouldWarn("CR4206", part);

    [Theory]
    [InlineData("price;grade;By\n1;A+;South Lab")]
    [InlineData("price;grade;Kilde\n1;A+;SOUTH-LAB Europe B.V.")]
    [InlineData("Graded by South Lab;\nprice;grade\n1;A+")]
    public void A_value_from_another_origin_is_refused(string csv) =>
        Settled(csv, "CR4207").ShouldBeQuiet().Tables["stones"][0, "south"].AsText().ShouldBe("A+");

    [Theory]
    [InlineData("By", "North Lab")]
    [InlineData("By", "SL")]
    [InlineData("By", "NR")]
    [InlineData("Source", "Own view")]
    public void A_short_name_of_an_origin_counts_where_its_column_bears_it_out(string header, string other) =>
        Refused(() => Weigh($"price;grade;{header}\n1;A+;SL\n5;A;{other}"), "CR4207");

    [Fact]
    public void Another_origin_is_a_warning_where_the_row_has_more_of_the_family() =>
        Weigh("price;points;grade;By\n1;2;A+;SL").ShouldWarn("CR4207", "says 'SL' on line 2");

    [Theory]
    [InlineData("price;Land\n1;DE\n5;FR\n9;KR")]
    [InlineData("price;x\n1;DEU\n5;CHE\n9;ALB\n2;MAD")]
    [InlineData("price;x\n1;ALL\n5;TOP")]
    [InlineData("price;W\n1;EUR\n5;€\n0;USD")]
    [InlineData("price;Valuta\n0;\n5;JPY")]
    [InlineData("price (EUR);Valuta\n1;\n5;JPY")]
    [InlineData("price;Reporting date\n1;2026-12-31\n5;2026-12-31\n9;")]
    [InlineData("price;Period\n1;2026-09\n5;2026-12")]
    [InlineData("price;x\n1;A\n5;B\n9;C")]
    [InlineData("price;x\n1;A\n5;D")]
    [InlineData("price;Segment\n1;C\n5;D")]
    [InlineData("price;x\n1;W\n5;M")]
    [InlineData("price;x\n1;CA")]
    [InlineData("price;x\n1;Dr\n5;Mr")]
    [InlineData("price;x\n1;Credit\n5;Motor")]
    [InlineData("price;x\n1;Cargo\n5;Credit")]
    [InlineData("price;x\n1;AF\n5;CN\n9;")]
    [InlineData("price;Signed by\n1;AB\n5;JK")]
    [InlineData("price;Sign\n1000;P\n-400;N")]
    [InlineData("price;Credit\n1000;5000")]
    [InlineData("price;S/H\n1000;S\n-400;H")]
    [InlineData("price;S/H\n1000;S\n400;S")]
    [InlineData("price;points;Own\n1;2;AA")]
    [InlineData("price;grade;By\n1;A+;North Lab\n5;;South Lab")]
    [InlineData("price;grade;x\n1;A+;SL Trading")]
    [InlineData("price;grade;Carrier\n1;A+;SL\n5;A;Quick Freight")]
    [InlineData("North Lab and South Lab;;\nprice;north;south\n1;A+;A")]
    public void Ordinary_columns_raise_no_alarm(string csv) => Weigh(csv).ShouldBeQuiet();

    [Fact]
    public void A_workbook_is_judged_as_a_CSV_file_is() => Refused(
        () => Weigh(File("a.xlsx", Xlsx.Of(("Data", ["price;Sens", "1000;D", "400;C"])))),
        "a.xlsx#Data:3: error CR4208");

    [Fact]
    public void A_list_of_rows_is_only_warned_of() =>
        Weigh(File("a.json", """[{ "price": 1, "sh": "S" }, { "price": 5, "sh": "H" }]""")).ShouldWarn("CR4208", "'H'");

    [Fact]
    public void A_scale_on_one_amount_alone_gets_a_warning()
    {
        Weigh("price (EUR 000);fee\n3;2").ShouldWarn("CR4204", "for column 'fee'");
        Weigh("price (EUR 000);fee (EUR)\n3;2").ShouldBeQuiet();
        Weigh("price (EUR 000);fee\n3;0\n4;").ShouldBeQuiet();
    }
}
