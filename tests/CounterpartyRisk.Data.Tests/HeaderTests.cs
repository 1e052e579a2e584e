using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class HeaderTests
{
    [Theory]
    [InlineData(" AMOUNT ", "2")]
    [InlineData("Order Value*", "2")]
    [InlineData("net:", "2")]
    [InlineData("Order (value)", "2")]
    [InlineData("Amount (EUR)", "2")]
    [InlineData("amount_eur", "2")]
    [InlineData("Amount in €", "2")]
    [InlineData("Amount (000s)", "2000")]
    [InlineData("Amount [€'000]", "2000")]
    [InlineData("Amount in TEUR", "2000")]
    [InlineData("Amount (kEUR)", "2000")]
    [InlineData("Amount (x 1.000)", "2000")]
    [InlineData("Amount, EUR thousands", "2000")]
    [InlineData("Amount (EUR m)", "2000000")]
    [InlineData("Amount £m", "2000000")]
    [InlineData("Amount (in Mio. €)", "2000000")]
    [InlineData("Amount (EUR) (bn)", "2000000000")]
    public void A_header_gives_its_column_and_its_scale(string header, string value)
    {
        var result = Read($"name;{header}\na;2");

        result.Column("amount").ShouldBe(value);
        result.Told().Contains("were multiplied by", StringComparison.Ordinal).ShouldBe(value != "2");
    }

    [Fact]
    public void A_percent_header_counts_once() =>
        Read("amount;Share (%)\n1;163\n1;0,5\n1;3%").Column("share").ShouldBe("1.63|0.005|0.03");

    [Fact]
    public void A_remark_in_brackets_is_safe_where_it_cannot_change_a_number() =>
        Read("amount;Paid (Y/N);Term (years)\n1;y;2").Column("term").ShouldBe("2");

    [Theory]
    [InlineData("name;Amount (lakh)", "CR4204: the header 'Amount (lakh)' has a unit or remark")]
    [InlineData("name;Amount (EUR/USD)", "CR4204")]
    [InlineData("amount;Term (months)", "CR4204")]
    [InlineData("amount;Term (miles)", "CR4204")]
    [InlineData("amount;Paid (last year)", "Delete the remark, or name the header")]
    [InlineData("amount;Discount'000", "CR4203")]
    [InlineData("amount;DiscountAmount", "CR4203")]
    [InlineData("name;Amount (%)", "does not fit 'amount'")]
    [InlineData("amount;Share (000s)", "does not fit 'share'")]
    [InlineData("Amount (EUR);Discount (USD)", "CR4403")]
    [InlineData(
        "amount;amount",
        "CR4202: both 'amount' in column A and 'amount' in column B give 'amount'. Rename or delete one.")]
    [InlineData("Amount (EUR);Net", "amount: Amount (EUR)")]
    [InlineData("amount;discont", "CR4203: the header 'discont' is nearly the absent column 'discount'")]
    [InlineData("amount;Discount given", "CR4203")]
    [InlineData("amount;disc.", "CR4203")]
    [InlineData("amount;discont (EUR)", "CR4203")]
    [InlineData("name;paid", "there is no column 'amount'")]
    [InlineData("a;7", "no row names the columns of 'orders'")]
    public void A_header_that_could_mislead_is_refused(string header, string message) =>
        Refused($"{header}\n1;2", "a.csv:1: ", message);

    [Theory]
    [InlineData("Orders in EUR thousands")]
    [InlineData("Aufträge (in TEUR)")]
    [InlineData("All amounts in €'000")]
    [InlineData("Montants en 1 000 EUR")]
    [InlineData("EUR m")]
    [InlineData("Miles de euros")]
    [InlineData("Adatok ezer forintban")]
    [InlineData("mii lei")]
    [InlineData(";;%")]
    public void A_scale_above_the_header_is_never_ignored(string title) =>
        Refused($"{title}\nname;amount;share\na;2;0,5", "a.csv:1: error CR4204", "may scale the numbers");

    [Theory]
    [InlineData("Orders of K Smith, team M")]
    [InlineData("Sum of orders: 4 300 000 EUR")]
    [InlineData("Company 1000")]
    [InlineData("Orders of Miles Ltd")]
    [InlineData("Name;Acme")]
    public void Another_title_is_passed_over_with_a_note(string title) =>
        Read($"{title}\nname;amount\na;2")
            .Told()
            .ShouldBe("note: a.csv: the header is on line 2, and what stands above it was not read.");

    [Theory]
    [InlineData("amount;;in TEUR\n2;;", "a.csv:1: error CR4204: 'in TEUR' in the header row may scale the amounts")]
    [InlineData(
        "amount;;\n2;;\n5;;All amounts in EUR thousands",
        "a.csv:3: error CR4204: 'All amounts in EUR thousands' in column C")]
    [InlineData("amount;Unit\n2;EUR\n5;EUR m", "a.csv:3: error CR4204: 'EUR m' in column B")]
    [InlineData("amount;Currency\n2;kEUR", "a.csv:2: error CR4204: 'kEUR' in column B")]
    public void A_scale_beside_the_amounts_is_never_ignored(string csv, string message) => Refused(csv, message);

    [Theory]
    [InlineData("amount;Limit (TEUR);K\n2;5;x", "2")]
    [InlineData("amount;Unit;\n2;M;Million Ltd\n5;1000;", "2|5")]
    [InlineData("amount (000s);Unit\n2;TEUR", "2000")]
    public void What_cannot_be_a_lost_scale_is_passed_over(string csv, string amounts) =>
        Read(csv).Column("amount").ShouldBe(amounts);

    [Theory]
    [InlineData("5")]
    [InlineData("400.00 CR")]
    public void Data_above_the_header_is_not_taken_for_a_title(string amount) =>
        Refused($"b;{amount}\nname;amount\na;2", "a.csv:1: error CR4303");

    [Fact]
    public void A_row_of_units_is_refused() => Refused("name;amount\n;EUR 000\na;2", "a.csv:2: ");

    [Fact]
    public void Extra_columns_are_named_in_one_note() =>
        Read(";id;amount;Notes;\n0;7;2;x;")
            .Told()
            .ShouldBe("note: a.csv: the columns 'id', 'Notes' and A (no header) were not read.");

    [Fact]
    public void Two_currencies_beside_converted_amounts_or_in_a_list_get_a_warning()
    {
        Read("amount (EUR);Ccy\n1;EUR\n5;\n9;USD")
            .Told()
            .ShouldContain("warning: a.csv: the column 'Ccy' has both 'EUR' and 'USD'.");
        Read(File(
            "a.json",
            """[{ "amount": 1, "ccy": "EUR" }, { "amount": 5, "ccy": null }, { "amount": 9, "ccy": "USD" }]""")).Told()
            .ShouldContain("warning: a.json: the column 'ccy' has both 'EUR' and 'USD'.");
        Read("amount;Ccy\n1;EUR\n5;eur").Told().ShouldNotContain("warning");
    }

    [Fact]
    public void A_user_can_name_headers()
    {
        var options = Map(
            ("orders.amount", "betrag in teur"), ("discount", ""), ("deposit", "Anzahlung"), ("returns.refund", "X"));

        var result = Read("Betrag in TEUR;amount;Discount code;Anzahlung (EUR m)\n2;9;A;3", options);

        (result.Column("amount"), result.Column("discount"), result.Column("deposit"))
            .ShouldBe(("2000", "0", "3000000"));
    }

    [Fact]
    public void A_map_chooses_between_two_headers() =>
        Read("Amount (000s);amount\n1;2", Map(("amount", "amount"))).Column("amount").ShouldBe("2");

    [Theory]
    [InlineData("discount", "Rabat", "has no such header of its own. Did you mean 'Rabatt'?")]
    [InlineData("discont", "Rabatt", "Did you mean 'discount'?")]
    [InlineData("Rabatt", "discount", "The column comes first")]
    [InlineData("deposit", "Tausend Anzahlung", "CR4204")]
    public void A_slip_in_a_map_drops_no_column(string column, string header, string message) =>
        Refused(() => Read("amount;name;Rabatt;Tausend Anzahlung\n2;a;1;1", Map((column, header))), message);

    private static ReadOptions Map(params (string Column, string Header)[] pairs) =>
        new() { Headers = pairs.ToDictionary(pair => pair.Column, pair => pair.Header) };
}
