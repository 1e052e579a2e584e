using static CounterpartyRisk.Data.Tests.Sample;
using static CounterpartyRisk.Data.Tests.Stones;

namespace CounterpartyRisk.Data.Tests;

/// <summary>A column that a rulebook gains later must not fail a file that ran before.</summary>
public sealed class OlderFileTests
{
    [Theory]
    [InlineData("Seller ID", "7")]
    [InlineData("Seler", "a")]
    [InlineData("Seller (000s)", "7")]
    [InlineData("seller;Seller", "a;b")]
    [InlineData("seller", "n/a")]
    [InlineData("seller", "-")]
    [InlineData("seller", "#N/A")]
    [InlineData("seller", "31.12.2026")]
    [InlineData("Owner", "4711")]
    [InlineData("Owner total date", "soon")]
    [InlineData("Current", "250")]
    [InlineData("Polar", "yes")]
    public void A_header_or_a_cell_does_not_fail_the_file(string header, string cell) =>
        Weigh($"price;{header}\n5;{cell}").ShouldBeQuiet().Total().ShouldBe(5);

    [Theory]
    [InlineData("4711", "4711")]
    [InlineData("46387@yyyy-mm-dd", "2026-12-31")]
    [InlineData("0.5@h:mm", "")]
    [InlineData("!t='e'><v>#REF!</v>", "")]
    public void A_label_takes_any_cell_of_a_workbook(string cell, string label) =>
        Weigh(File("a.xlsx", Xlsx.Of(("Data", ["price;seller", $"5;{cell}"]))))
            .Tables["stones"][0, "seller"].ToString().ShouldBe(label);

    [Fact]
    public void A_label_may_be_of_any_length() =>
        Weigh($"price;seller\n5;{new string('x', 50_000)}").Total().ShouldBe(5);

    [Fact]
    public void A_near_miss_of_a_later_column_gets_a_warning() =>
        Weigh("price;Owner totl\n5;7").ShouldWarn("CR4203", "nearly the absent column 'owner_total'");

    [Theory]
    [InlineData("Curency")]
    [InlineData("Currenci")]
    public void A_slip_in_any_other_header_is_still_refused(string header) =>
        Refused(() => Weigh($"price;{header}\n5;EUR"), "CR4203");

    [Fact]
    public void The_objects_of_a_host_do_not_fail() =>
        Weigh([new { Price = 5m, Seller = new object(), Sellers = 2, OwnerTotals = "x", Current = true }])
            .Total().ShouldBe(5);
}
