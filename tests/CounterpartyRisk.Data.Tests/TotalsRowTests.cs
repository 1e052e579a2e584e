using CounterpartyRisk.Engine;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class TotalsRowTests
{
    private const string Returns = "id;reason;refund\nA;delay;100,10\nB;damage;200,20\n";
    private const string Orders = "name;amount;channel\nA;100;phone\nB;200;phone\n";

    [Theory]
    [InlineData("Summe;;300,30")]
    [InlineData(";;\n;Total 2026:;€ 300,30\n;;\n")]
    [InlineData(";;300,30")]
    public void A_last_row_that_is_no_data_and_adds_up_is_left_out(string foot)
    {
        var result = ReadReturns(Returns + foot);

        result["total"].AsDecimal().ShouldBe(-300.30m);
        result.Told().ShouldContain("equals the sums of the columns, and was left out");
    }

    [Theory]
    [InlineData(
        "Total;;300,31",
        "b.csv:4: error CR4303: this looks like a totals row, but column 'refund' adds up to 300.3, not 300,31")]
    [InlineData(
        "Total;;300,30\nC;delay;5", "b.csv:4: error CR4303: this looks like a totals row, but other rows follow it")]
    [InlineData("C;dlay;300,30", "Did you mean 'delay'?")]
    [InlineData("C;;300,30", "column 'reason' is blank")]
    [InlineData(";;7", "column 'reason' is blank")]
    [InlineData("Total;;", "holds nothing but 'Total'")]
    public void Any_other_bad_row_is_refused(string foot, string message) =>
        Refused(() => ReadReturns(Returns + foot), message);

    [Theory]
    [InlineData(
        "Printed on 31.12.2026;;",
        "b.csv:4: error CR4303: this row holds nothing but 'Printed on 31.12.2026'. Delete it if")]
    [InlineData("id;reason;refund\nC;delay;5", "b.csv:4: error CR4303: this row repeats the header. Delete it.")]
    public void A_footnote_or_a_repeated_header_is_one_problem(string foot, string message) =>
        Refused(() => ReadReturns(Returns + foot), message).Diagnostics.ShouldHaveSingleItem();

    [Fact]
    public void A_bad_cell_above_is_not_blamed_on_the_totals_row() =>
        Refused(() =>
            ReadReturns(Returns + "C;delay;x\nTotal;;305,30")).Diagnostics.ShouldHaveSingleItem().Line.ShouldBe(4);

    [Theory]
    [InlineData("Total;300;")]
    [InlineData("Total orders;300;")]
    [InlineData(";300;")]
    [InlineData("Subtotal;300;\nC;50;phone")]
    public void A_total_that_is_valid_data_is_refused(string foot) =>
        Refused(Orders + foot, "a.csv:4: error CR4303", "count twice");

    [Theory]
    [InlineData("C;300;phone", "100|200|300", "")]
    [InlineData("C;5;phone\nD;305;phone", "100|200|5|305", "the amounts on line 5 equal the sums of the rows above it")]
    [InlineData("Total;70;phone", "100|200|70", "line 4 is named like a total")]
    [InlineData("Total Energies;70;phone", "100|200|70", "")]
    public void A_row_that_only_resembles_a_total_is_data(string foot, string amounts, string warning)
    {
        var result = Read(Orders + foot);

        result.Column("amount").ShouldBe(amounts);
        result.Findings.Count.ShouldBe(warning.Length > 0 ? 1 : 0);
        result.Told().ShouldContain(warning);
    }

    private static RunResult ReadReturns(string csv) => Run(new RunInputs()
        .SetTable("orders", TableFile.Open(File("a.csv", "amount\n0"), new()))
        .SetTable("returns", TableFile.Open(File("b.csv", csv), new())));
}
