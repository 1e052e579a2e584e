using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests.Sources;

/// <summary>What a source makes of the cells, and how the result is proved.</summary>
public sealed class SourceValueTests
{
    private const string Signed = "columns: { amount: { from: A, sign: { from: B, plus: S, minus: H } } }";
    private const string Converted = "columns: { amount: A }, currency: { from: B, to: EUR, rates: { CHF: 1.07 } }";

    [Theory]
    [InlineData("1;20\n;300", "columns: { amount: [A, B] }", "21|300")]
    [InlineData("5;2\n;3", "columns: { amount: { from: A, minus: B } }", "3|-3")]
    [InlineData("5;S\n3;h", Signed, "5|-3")]
    [InlineData("5;S\n3;h", $"scale: -1, {Signed}", "-5|3")]
    [InlineData("1,5;x", "scale: 1000, columns: { amount: A }", "1500")]
    [InlineData("2;x", "scale: 1000, columns: { amount: { from: A, scale: -1 } }", "-2")]
    [InlineData("2;3", "scale: 1000, columns: { amount: { value: 7 }, discount: B }", "7")]
    [InlineData("1.250;x", "decimal: comma, columns: { amount: A }", "1250")]
    [InlineData("1.250;x", "decimal: point, columns: { amount: A }", "1.25")]
    [InlineData("100;EUR\n100;chf\n100;€", Converted, "100|107|100")]
    public void An_amount_is_worked_out(string rows, string keys, string amounts) =>
        Folder.Read($"A;B\n{rows}", keys).Column("amount").ShouldBe(amounts);

    [Theory]
    [InlineData("5;X", Signed, "a.csv:2: error CR4604: column 'B' holds 'X', where 'S' or 'H' is needed")]
    [InlineData("5;", Signed, "CR4604")]
    [InlineData("-5;H", Signed, "CR4604")]
    [InlineData("1;x", "columns: { amount: [A, B] }", "column 'B' holds 'x'")]
    [InlineData("1;USD", Converted, "USD: TODO")]
    [InlineData("1;", Converted, "CR4605")]
    [InlineData("USD 1;CHF", Converted, "CR4403")]
    [InlineData("1;2", "columns: { amount: A, discount: { from: A, minus: B } }", "an amount of 0 or more")]
    [InlineData("1.250;x", "columns: { amount: A }", "decimal: TODO")]
    public void An_amount_in_doubt_is_refused(string rows, string keys, string message) =>
        Refused(() => Folder.Read($"A;B\n{rows}", keys), message);

    [Fact]
    public void A_stated_scale_replaces_that_of_a_header_or_title()
    {
        const string Csv = "In thousands;\nName;Sum (EUR m)\nA;2";

        Folder.Read(Csv, "scale: 10, columns: { amount: Sum (EUR m) }").Column("amount").ShouldBe("20");
        Refused(() => Folder.Read("In thousands;\nName;Sum\nA;2", "columns: { amount: Sum }"), "scale: TODO");
    }

    [Theory]
    [InlineData("values: { W: web_shop, T: phone }", "w|T|call", "web_shop|phone|phone")]
    [InlineData("values: { a: web_shop, A: phone }", "a|A", "web_shop|phone")]
    [InlineData("values: { W: web_shop, X: null }, other: phone", "W|X|Z|", "web_shop||phone|")]
    [InlineData("values: { \"\": phone }", "|web_shop", "phone|web_shop")]
    public void Spellings_get_their_meanings(string keys, string cells, string meanings)
    {
        var csv = "A;B\n" + string.Concat(cells.Split('|').Select((cell, row) => $"{(row * 7) + 1};{cell}\n"));

        Folder.Read(csv, $"columns: {{ amount: A, channel: {{ from: B, {keys} }} }}")
            .Column("channel").ShouldBe(meanings);
    }

    [Fact]
    public void Other_never_catches_an_error() => Refused(
        () => Folder.Read("A;B\n1;#N/A", "columns: { amount: A, channel: { from: B, other: phone } }"), "#N/A");

    [Fact]
    public void Dates_and_encoding_hold_for_one_source()
    {
        byte[] bytes = [.. "A;B;C\n1;01/02/2026;"u8, 0xB3];

        var result = new Folder().With("a.csv", bytes)
            .Orders("dates: month-first, encoding: windows-1250, columns: { amount: A, due_date: B, name: C }");

        (result.Column("due_date"), result.Column("name")).ShouldBe(("2026-01-02", "ł"));
    }

    [Theory]
    [InlineData("totals: { amount: 30.01 }", null)]
    [InlineData("totals: { amount: 30.02 }", "adds up to 30.00, but its control total is 30.02: a difference of -0.02")]
    [InlineData("totals: { amount: 31 }, tolerance: 1", null)]
    [InlineData("totals: { amount: 30.001, tolerance: 0 }", "30.001")]
    [InlineData("totals: { amount: { cell: B1 } }, scale: 1000", null)]
    [InlineData("totals: { amount: { cell: C1 } }", "its control total in cell C1 is 29.00")]
    [InlineData("totals: { amount: { cell: D1 } }", "cell D1 is empty")]
    [InlineData("totals: { discount: 5 }", "'discount' of a.csv adds up to 0.00")]
    [InlineData("row_count: 2", null)]
    [InlineData("row_count: 3", "a.csv gives 2 rows, but 'row_count' is 3")]
    public void A_control_total_agrees_or_refuses_the_run(string keys, string? message)
    {
        var read = () => Folder.Read("Ledger;30;29\nA;B;C\n10;;\n20;;", $"columns: {{ amount: A }}, {keys}");

        if (message is null)
        {
            read().Statement[^1].Controls.ShouldHaveSingleItem();
        }
        else
        {
            Refused(read, message);
        }
    }

    [Fact]
    public void The_statement_accounts_for_every_row()
    {
        const string Csv = "Orders\nA;B;C;Memo\n100;EUR;W;x\n200;CHF;Z;y\n300;EUR;Sub;\n5;EUR;End;\n";
        const string Keys = "skip: { C: Sub }, stop: { C: End }, totals: { amount: 314 }, "
            + "columns: { amount: A, channel: { from: C, values: { W: web_shop }, other: phone } }, "
            + "currency: { from: B, to: EUR, rates: { CHF: 1.07 } }";

        var result = Folder.Read(Csv, Keys);

        var hash = System.Security.Cryptography.SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(Csv));
        result.Statement.Select(entry => entry.Heading).ShouldBe(["in.yaml", "a.csv, for orders"]);
        result.Statement[1].Lines().ShouldBe(
        [
            ("SHA-256", Convert.ToHexStringLower(hash)),
            ("Read", "2 rows: amount 100.00 EUR; amount 200.00 CHF"),
            ("Converted", "amount 314.00 EUR, at CHF 1.07"),
            ("Left out", "1 row by 'skip': amount 300.00 EUR"),
            ("Left out", "1 row by 'stop', from line 6: amount 5.00 EUR"),
            ("Titles", "'Orders'"),
            ("Not read", "'Memo'"),
            ("Other values", "'Z' in channel (1 row)"),
            ("Control total", "agreed: amount 314.00"),
        ]);
        var source = System.Text.Json.JsonDocument.Parse(result.ToJson()).RootElement.GetProperty("sources")[0];
        ((string[])["table", "file", "rows_read", "rows_skipped"]).Select(key => source.GetProperty(key).ToString())
            .ShouldBe(["orders", "a.csv", "2", "1"]);
        source.GetProperty("totals").GetProperty("amount").GetDecimal().ShouldBe(314);
    }

    [Fact]
    public void A_long_file_gives_the_sum_of_its_rows()
    {
        var rows = Enumerable.Range(1, 20_000)
            .Select(row => row % 10 == 0 ? "999;*" : $"{row};{(row % 2 == 0 ? 'H' : 'S')}");
        var expected = Enumerable.Range(1, 20_000).Where(row => row % 10 != 0).Sum(row => row % 2 == 0 ? -row : row);

        var result = Folder.Read(
            $"A;B\n{string.Join('\n', rows)}", $"{Signed}, skip: {{ B: \"~*\" }}, row_count: 18000");

        result["total"].AsDecimal().ShouldBe(expected);
    }

    [Fact]
    public void A_single_input_comes_from_a_cell()
    {
        var folder = new Folder().With("a.xlsx", Xlsx.Of(("One", ["x"]), ("Two", ["Fee;1.5;#"])));

        var result = folder.Run("orders: []\nfee: { file: a.xlsx, sheet: Two, cell: B1, scale: 1000 }");

        result["total"].AsDecimal().ShouldBe(1500);
        Refused(() => folder.Run("orders: []\nfee: { file: a.xlsx, sheet: Two, cell: B2 }"), "cell B2 is empty");
        Refused(() => folder.Run("orders: []\nfee: { file: a.xlsx, cell: B1 }"), "in.yaml:2:14: error CR4105");
    }
}
