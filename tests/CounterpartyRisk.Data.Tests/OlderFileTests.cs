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
    [InlineData("Arctic Lab date", "2026-01-01")]
    [InlineData("Arctic Lab (outlook)", "good")]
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

    [Theory]
    [InlineData("price;points;Arctic Lab\n2;1;#N/A\n3;1;#N/A")]
    [InlineData("price;points;Arctic Lab\n2;1;pending\n3;1;AA")]
    [InlineData("price;Owner total\n2;no\n3;yes")]
    public void A_word_that_a_later_column_cannot_take_gets_one_warning(string csv) =>
        Weigh(csv).ShouldWarn(DataCodes.UnreadValues, "on line 2");

    [Fact]
    public void An_error_cell_of_a_workbook_does_so_too() =>
        Weigh(File("a.xlsx", Xlsx.Of(("Data", ["price;points;Arctic Lab", "5;1;!t='e'><v>#N/A</v>"]))))
            .ShouldWarn(DataCodes.UnreadValues, "taken as blank");

    [Theory]
    [InlineData("price;Arctic Lab\n5;#N/A")]
    [InlineData("price;points;north\n5;1;#N/A")]
    [InlineData("price;Owner total\n5;12x")]
    [InlineData("price;Owner total\n5;#N/A")]
    [InlineData("price;Owner total\n5;unknown")]
    public void A_bad_cell_that_was_meant_to_be_read_is_refused(string csv) => Refused(() => Weigh(csv), "holds");

    [Fact]
    public void A_near_miss_of_a_later_column_gets_a_warning() =>
        Weigh("price;Owner totl\n5;7").ShouldWarn("CR4203", "nearly the absent column 'owner_total'");

    [Theory]
    [InlineData("Curency")]
    [InlineData("Currenci")]
    public void A_slip_in_any_other_header_is_still_refused(string header) =>
        Refused(() => Weigh($"price;{header}\n5;EUR"), "CR4203");

    [Theory]
    [InlineData("a.csv", "price;Arctic Lab;grade\n5;B;AA")]
    [InlineData("a.json", """[{ "price": 5, "Arctic Lab": "B", "grade": "AA" }]""")]
    public void A_later_alias_gives_way_with_a_warning(string name, string text)
    {
        var result = Weigh(File(name, text));
        result.Tables["stones"][0, "north"].AsText().ShouldBe("AA");
        result.ShouldWarn(DataCodes.RepeatedHeader, "'Arctic Lab' is not read, because");
    }

    [Theory]
    [InlineData("a.csv", "price;Arctic Lab\n5;B")]
    [InlineData("a.json", """[{ "price": 5, "Arctic Lab": "B" }]""")]
    public void A_later_alias_alone_gives_its_column(string name, string text) =>
        Weigh(File(name, text)).ShouldBeQuiet().Tables["stones"][0, "north"].AsText().ShouldBe("B");

    [Fact]
    public void A_later_alias_gives_way_in_the_objects_of_a_host() =>
        Weigh([new { Price = 5m, ArcticLab = "no grade", Grade = "AA" }]).Total().ShouldBe(5);

    [Fact]
    public void The_objects_of_a_host_do_not_fail() =>
        Weigh([new { Price = 5m, Seller = new object(), Sellers = 2, OwnerTotals = "x", Current = true }])
            .Total().ShouldBe(5);
}
