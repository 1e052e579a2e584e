using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class DebitCreditTests
{
    [Theory]
    [InlineData("1000.00 DR", "400.00 CR")]
    [InlineData("1,000.00Dr", "400Cr.")]
    [InlineData("1.000 S", "400,00 H")]
    [InlineData("1.000,00 € Soll", "400,- Haben")]
    [InlineData("1 000 D", "400 C")]
    [InlineData("Dr 1000", "Cr. 400")]
    [InlineData("1000 Wn", "400 Ma")]
    [InlineData("1000", "400 cr")]
    public void A_mark_beside_an_amount_is_its_sign(string debit, string credit) =>
        Read($"name;amount\na;{debit}\nb;{credit}").Column("amount").ShouldBe("1000|-400");

    [Theory]
    [InlineData("amount", "-400 CR")]
    [InlineData("amount", "(400) CR")]
    [InlineData("amount", "400- H")]
    [InlineData("amount", "400 K")]
    [InlineData("amount", "400 ct")]
    [InlineData("amount", "CR0400")]
    [InlineData("term", "4 D")]
    public void A_mark_that_could_mean_something_else_is_refused(string column, string cell) =>
        Refused($"{(column == "amount" ? "deposit" : "amount")};{column}\n1;{cell}", $"holds '{cell}'");

    [Theory]
    [InlineData("1000@0.00 \"Dr\"", "400@0.00 \"Cr\"")]
    [InlineData("1000@0\\ \\S", "400@#,##0\\ \\H")]
    [InlineData("1000@0 \"Dr\"¦0 \"Cr\"", "-400@0 \"Dr\"¦0 \"Cr\"")]
    [InlineData("-1000@0 \"Cr\"¦0 \"Dr\"", "400@0 \"Cr\"¦0 \"Dr\"")]
    [InlineData("1000@[<0]0 \"CR\"¦0", "-400@[<0]0 \"CR\"¦0")]
    [InlineData("1000@0 \"Dr\"", "-400@0 \"Dr\"")]
    public void A_mark_in_a_number_format_is_read_as_it_is_shown(string debit, string credit) =>
        Read(File("a.xlsx", Xlsx.Of(("Data", ["name;amount", $"a;{debit}", $"b;{credit}"]))))
            .Column("amount")
            .ShouldBe("1000|-400");
}
