using System.Text;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using static CounterpartyRisk.Data.Tests.Sample;

namespace CounterpartyRisk.Data.Tests;

public sealed class QuoteTests
{
    [Theory]
    [InlineData("name,amount\nPipes 12\" Ltd,1\nDock,2", "Pipes 12\" Ltd|Dock")]
    [InlineData("name;amount\n5\" pipe;1\n7\" pipe;2\n", "5\" pipe|7\" pipe")]
    [InlineData("amount\tname\r\n1\tRohr 3\"\r\n2\tRohr 4\"", "Rohr 3\"|Rohr 4\"")]
    [InlineData("name,amount\n\"Pipes 12\" Ltd\",1\n\"Dock\",2", "Pipes 12\" Ltd|Dock")]
    [InlineData("name,amount\n\"Pipes 12\"\",1\n\"Dock\",2", "Pipes 12\"|Dock")]
    [InlineData("name,amount\n\"Pipes 12\"\", Ltd\",1\nUAB \"Lapė\",2", "Pipes 12\", Ltd|UAB \"Lapė\"")]
    [InlineData("name,amount\n\"Lapė\" UAB,1\n=\"0,7\",2", "\"Lapė\" UAB|0,7")]
    public void A_quote_inside_a_field_is_text(string csv, string names)
    {
        var result = Read(csv);

        (result.Column("name"), result.Column("amount")).ShouldBe((names, "1|2"));
        result.Findings.ShouldBeEmpty();
    }

    [Theory]
    [InlineData("name,amount\n\"Mill,1\nDock,2\nPier 4\",4", "lines 2 to 4")]
    [InlineData("name;amount;paid\r\nA;7;ja\r\n\"Mühle;1,5;ja\r\nRohr 4\";4;nein", "lines 3 to 4")]
    [InlineData("amount|paid|name\n1|y|\"late\n2|n|pipe 4\"\n3|n|x", "lines 2 to 3")]
    [InlineData("amount\tname\tpaid\n1\t\"\ty\n2\t\"\tn", "lines 2 to 3")]
    [InlineData("name, amount\n\"Mill, 1\nPier 4\", 4", "lines 2 to 3")]
    [InlineData("name,amount,paid\n\"Mill, Lane,1,y\nPier 4\",4,n", "lines 2 to 3")]
    public void Rows_that_stray_quotes_have_joined_are_refused(string csv, string lines) =>
        Refused(csv, "CR4302", lines, "look like rows");

    [Theory]
    [InlineData("name,amount\n\"Via Roma, 5\nMilano\",1")]
    [InlineData("name,amount,paid\n\"Mill Lane, Unit 4, Leeds\nc/o Smith\",1,y")]
    [InlineData("amount;paid;name\n1;y;\"called twice; no answer; again\n2 letters sent\"")]
    public void A_text_of_several_lines_is_one_field(string csv) => Read(csv).Column("amount").ShouldBe("1");

    // The rows are long enough to cross the ends of the reader's buffer at every kind of place.
    [Theory]
    [InlineData(1, "\n")]
    [InlineData(2, "\r\n")]
    [InlineData(3, "\r")]
    public void Whatever_a_writer_quotes_comes_back_on_its_line(int seed, string lineEnd)
    {
        var random = new Random(seed);
        string[] pieces = ["a", "é", "€", "Ļ", "\"", ";", "x y", "b\nc", new string('w', 70)];
        var (text, line, rows) = (new StringBuilder(), 1L, new List<(long, string)>());
        while (text.Length < 400_000)
        {
            var cells = Enumerable.Range(0, random.Next(1, 90) / random.Next(1, 20))
                .Select(_ => string.Concat(random.GetItems(pieces, random.Next(3))))
                .Prepend("r")
                .ToArray();
            rows.Add((line, string.Join('¦', cells)));
            line += 1 + cells.Sum(cell => cell.Count('\n'));
            text.AppendJoin(';', cells.Select(Quoted)).Append(lineEnd);
        }

        var dialect = new CsvDialect([], null, ';', HasSeparatorLine: false);
        using var grid = new CsvGrid(File("a.csv", text.ToString()), dialect, Limits.Default, CancellationToken.None);
        List<(long, string)> read = [];
        while (grid.MoveNext())
        {
            read.Add((grid.Line, string.Join('¦', grid.Texts())));
        }

        read.ShouldBe(rows);

        static string Quoted(string cell) => cell.AsSpan().ContainsAny("\";\n")
            ? $"\"{cell.Replace("\"", "\"\"", StringComparison.Ordinal)}\""
            : cell;
    }
}
