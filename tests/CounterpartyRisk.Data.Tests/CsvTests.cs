using System.Text;
using CounterpartyRisk.Engine;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class CsvTests
{
    [Theory]
    [InlineData("name,amount\nA b,1.5\nC,20\n")]
    [InlineData("name;amount\r\nA b;1,5\r\nC;20")]
    [InlineData("name\tamount\rA b\t1,5\rC\t20\r")]
    [InlineData("name|amount\nA b|1.5\r\n\n   \n|\nC|20\n\u001A")]
    [InlineData("\uFEFFsep=:\nname:amount\nA b:1,5\nC:20")]
    [InlineData("\"name\", \"amount\"\n\"A\r\nb\", \"1.5\"\n\"C\", \"20\"")]
    [InlineData(";;;\n;name;;amount\n;A b;;1,5\n;C;;20\n;;;")]
    [InlineData("Orders, by name, amount and date\n\nExported;2026-12-31\nname;amount\nA b;1,5\nC;20")]
    public void Every_dialect_gives_the_same_table(string csv) =>
        Read(csv).InputsSha256.ShouldBe(Read("name,amount\nA b,1.5\nC,20").InputsSha256);

    [Theory]
    [InlineData(65001, true)]
    [InlineData(65001, false)]
    [InlineData(1200, true)]
    [InlineData(1200, false)]
    [InlineData(1201, true)]
    [InlineData(1201, false)]
    [InlineData(12000, true)]
    [InlineData(1252, false)]
    public void Encodings_are_recognised(int codePage, bool hasMark)
    {
        var encoding = CodePagesEncodingProvider.Instance.GetEncoding(codePage) ?? Encoding.GetEncoding(codePage);

        var result = Read(
            File(
                "a.txt",
                [.. hasMark ? encoding.Preamble : [], .. encoding.GetBytes("name;amount\nSüd Œuvre;€ 2\u00A0400")]));

        (result.Column("name"), result.Column("amount")).ShouldBe(("Süd Œuvre", "2400"));
        result.Told().Contains("Windows-1252", StringComparison.Ordinal).ShouldBe(codePage == 1252);
    }

    [Fact]
    public void Another_code_page_can_be_stated()
    {
        var polish = CodePagesEncodingProvider.Instance.GetEncoding(1250).ShouldNotBeNull();

        Read(File("a.csv", polish.GetBytes("name;amount\nŁódź;5 zł")), new() { Encoding = polish })
            .Column("name")
            .ShouldBe("Łódź");
    }

    [Fact]
    public void A_byte_that_is_not_UTF8_may_come_late() =>
        Read(File("a.csv", [.. Encoding.UTF8.GetBytes($"amount;name\n{Repeat("1;é\n", 30_000)}1;"), 0xE9]))
            .Column("name")
            .ShouldEndWith("é|é");

    [Theory]
    [InlineData("name;amount\na;1,5;\nb;1.250;")]
    [InlineData("name,amount\r\na,1.5,,\r\nb,1250,,\r\n")]
    [InlineData("name|amount|\na|1.5\nb|1250")]
    [InlineData("amount,discount\n1.5,0,\n1250,500,")]
    public void A_separator_may_end_every_row_or_only_the_header(string csv) =>
        Read(csv).Column("amount").ShouldBe("1.5|1250");

    [Theory]
    [InlineData("amount,discount\n1,000,\n2,500,")]
    [InlineData("amount,discount\n1000,50,\n2000,25,")]
    [InlineData("amount;discount\n1;0;\n2;0")]
    [InlineData("amount;discount\n1;0;\n2;0;7")]
    public void An_empty_field_that_may_have_been_pushed_along_is_refused(string csv) =>
        Refused(csv, "a.csv:2: error CR4301");

    [Theory]
    [InlineData("Łódź", "Żódź")]
    [InlineData("Sixteen letters A", "Sixteen letters B")]
    public void Names_that_are_nearly_the_same_stay_apart(string first, string second) =>
        Read($"name;amount\n{Repeat($"{first};1\n", 3)}{second};9").Column("name").ShouldEndWith($"|{second}");

    [Theory]
    [InlineData("Alder S.A.", "ALDER SA", true)]
    [InlineData("Alder-Bank", "Alder Bank.", true)]
    [InlineData("Alder", "ALDER", false)]
    [InlineData("Set 1.23", "Set 12.3", false)]
    public void Names_that_differ_only_in_punctuation_get_a_warning(string first, string second, bool warns) =>
        Read($"name;amount\n{first};1\n{second};9").Findings.Any(found => found.Code == "CR4405").ShouldBe(warns);

    [Fact]
    public void A_file_of_one_column_keeps_its_decimal_commas() =>
        Read("amount\n1234,5\n7").Column("amount").ShouldBe("1234.5|7");

    [Theory]
    [InlineData(
        "amount,discount\n1,000,\n", "a.csv:2: error CR4301: the row has more fields than the header: 3, not 2")]
    [InlineData("amount,discount\n1,0\n2", "a.csv:3: error CR4301: the row has fewer fields")]
    [InlineData("name,amount\n\"A,1\nB,2\n", "a.csv:2: error CR4302: a quote in field 1 is never closed: '\"A,1'")]
    [InlineData("name,amount\n\"A,1\n\"B,2\n", "a.csv:2: error CR4302")]
    [InlineData("sep=,\nname,amount\n\"A\r\nB\nC\",1\n\nD,x", "a.csv:7: error CR4003")]
    [InlineData("", "the file is empty")]
    [InlineData(";;\n;;", "there is no header and no row")]
    [InlineData("<html><table>", "this is not CSV, JSON, YAML or an Excel workbook")]
    public void A_broken_file_gets_its_own_message(string csv, string message) => Refused(csv, message);

    [Fact]
    public void A_header_alone_is_an_empty_table_with_a_warning() =>
        Read("name,amount\n").Told().ShouldBe(
            "warning: a.csv: there are no rows below the header. "
                + "If there are none, say so in an input file: orders: []");

    [Fact]
    public void Long_fields_and_rows_meet_limits()
    {
        Refused($"name,amount\n{new string('a', 40_000)},1", "longer than the limit of 32,767 characters");
        Refused(
            $"name,amount\na,1\n\"{Repeat("b,2\n", 1_000_000)}",
            "a.csv:3: error CR1009: a row is longer than the limit");
        Refused($"amount{new string(',', 20_000)}\n1", "more than the limit of 16,384 fields");
    }

    [Fact]
    public void Problems_come_in_order_and_stop_at_the_cap_however_long_the_file()
    {
        var problems = Refused($"name,amount\n{Repeat(Repeat("a,1\n", 999) + "a,x\n", 80)}").Diagnostics;

        problems.SkipLast(1)
            .Select(problem => problem.Line)
            .ShouldBe(Enumerable.Range(1, 50).Select(block => (block * 1000L) + 1));
        problems[^1].Message.ShouldStartWith("stopped after 50 problems");
    }

    [Fact]
    public void A_long_file_gives_every_row_once_to_every_run()
    {
        var csv = $"name,amount\n{string.Concat(Enumerable.Range(5, 100_000).Select(row => $"n{row},{row}\n"))}";
        var inputs = new RunInputs().SetTable("orders", TableFile.Open(File("a.csv", csv), new()));

        Run(inputs).Column("amount").ShouldBe(string.Join('|', Enumerable.Range(5, 100_000)));
        Run(inputs).Column("name").ShouldBe(string.Join('|', Enumerable.Range(5, 100_000).Select(row => $"n{row}")));
    }

    [Fact]
    public void A_cancelled_read_stops_and_lets_go_of_the_file()
    {
        using var cancellation = new CancellationTokenSource();
        var (streams, shares) = (new List<Stream>(), new List<double>());
        var bytes = Encoding.UTF8.GetBytes($"name,amount\n{Repeat("a,1\n", 500_000)}");
        var file = new DataFile("a.csv", () =>
        {
            streams.Add(new MemoryStream(bytes));
            return streams[^1];
        });

        Should.Throw<OperationCanceledException>(() =>
            Sample.Rulebook.Run(
                new RunInputs().SetTable("orders", TableFile.Open(file, new() { Progress = CancelSoon })),
                null,
                cancellation.Token));

        (shares.Count, shares[^1]).ShouldBe((11, 1));
        streams.ShouldAllBe(stream => !stream.CanRead);

        void CancelSoon(string name, double share)
        {
            shares.Add(share);
            if (shares.Count == 10)
            {
                cancellation.Cancel();
            }
        }
    }

    [Fact]
    public void The_problems_of_two_files_come_in_one_run()
    {
        using var folder = new TempFolder();
        var inputs = new RunInputs()
            .SetTable("orders", TableFile.Open(folder.PathOf("absent.csv")))
            .SetTable("returns", TableFile.Open(folder.Write("b.csv", "refund,reason\nx,delay")));

        Refused(() => Run(inputs), "absent.csv: error CR1001: there is no such file", "b.csv:2: error CR4003");
    }

    [Fact]
    public void The_tables_of_a_run_share_one_currency()
    {
        Refused(
            () => Both("$ 2"), "b.csv: error CR4403: line 2 is in $, but column 'amount (EUR)' of a.csv is in EUR.");
        Both("2 €")["total"].AsDecimal().ShouldBe(3);

        static RunResult Both(string refund) => Run(new RunInputs()
            .SetTable("orders", TableFile.Open(File("a.csv", "amount (EUR)\n5"), new()))
            .SetTable("returns", TableFile.Open(File("b.csv", $"refund;reason\n{refund};delay"), new())));
    }

    [Fact]
    public void A_locked_file_and_a_folder_are_told_apart()
    {
        using var folder = new TempFolder();
        using var held = new FileStream(
            folder.Write("a.csv", "amount\n1"), FileMode.Open, FileAccess.ReadWrite, FileShare.None);

        Refused(() => Read(DataFile.At(held.Name)), "CR4101: another program has locked the file");
        Refused(() => Read(DataFile.At(folder.Path)), "this is a folder");
    }
}
