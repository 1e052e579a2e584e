using System.Text;
using CounterpartyRisk.Cli.Text;

namespace CounterpartyRisk.Cli.Tests;

public sealed class CsvOutputTests
{
    [Fact]
    public void A_rulebook_with_one_table_gives_its_rows() =>
        Ageing("other,yes,100.50,0.5").ShouldSucceed().Out.ShouldBe(
            "category,overdue,gross,collateral,lgd,factor,charge\nother,true,100.5,0.5,100,0.9,90\n");

    [Fact]
    public void Any_other_rulebook_gives_its_outputs() =>
        Cprisk.Run("run", "aggregation", "--set", "scr_type1=0", "--set", "scr_type2=7", "--format", "csv")
            .ShouldSucceed()
            .Out.ShouldMatch(@"^scr,[\w,]+\n7,[^\n]+\n$");

    [Fact]
    public void Each_gives_a_row_for_a_row()
    {
        var run = Cprisk.RunWithInput(
            "scr_type1;scr_type2\n0;7\n5;0"u8.ToArray(), "run", "aggregation", "--each", "-", "--format", "csv");

        var lines = run.ShouldSucceed().Out.TrimEnd().Split('\n').Select(line => line.Split(',')).ToArray();
        lines.Select(line => line[Array.IndexOf(lines[0], "scr")]).ShouldBe(["scr", "7", "5"]);
    }

    [Fact]
    public void Labels_and_findings_go_to_standard_error()
    {
        var run = Cprisk.Run("run", "type2-ageing", "--example", "--param", "current_factor=20%", "--format", "csv")
            .ShouldSucceed();

        run.Out.TrimEnd().Split('\n').Length.ShouldBe(5);
        Array.ForEach(
            ["Illustrative", "What-if: type2-ageing.current_factor", "differs from the law"],
            part => run.Error.ShouldContain(part));
    }

    [Fact]
    public void A_late_bad_cell_leaves_no_partial_result() =>
        Ageing(string.Concat(Enumerable.Repeat("other,yes,1,0\n", 50_000)) + "other,yes,x,0")
            .ShouldBeRefused("standard input:50002:");

    [Fact]
    public void Two_tables_do_not_fit_one_file() =>
        Cprisk.Run(
            "run", "type2-ageing", "--example", "--format", "csv", "--show", "receivables", "--show", "largest_row")
            .ShouldBeRefused("holds one table");

    [Theory]
    [InlineData("=1+1", "'=1+1")]
    [InlineData("@SUM(A1)", "'@SUM(A1)")]
    [InlineData("-2+3", "'-2+3")]
    [InlineData("a;=1", "\"a;=1\"")]
    [InlineData("\"a, \"\"b\"\"\"", "\"a, \"\"b\"\"\"")]
    [InlineData("a\e[2J", "a\uFFFD[2J")]
    public void Text_stays_text(string given, string written) =>
        Cprisk.RunWithInput(
            Encoding.UTF8.GetBytes($"name,lgd,pd\n{given},100,0.01"),
            "run",
            "type1",
            "--table",
            "names=-",
            "--format",
            "csv")
            .ShouldSucceed().Out.ShouldContain($"\n{written},100,");

    [Fact]
    public void Progress_shows_only_on_a_long_read_and_leaves_nothing_behind()
    {
        using var bytes = new MemoryStream();
        var clock = new Clock();
        var bar = new ProgressBar(new Screen(bytes, flushes: true), clock);

        bar.Show("short.csv", 0.5);
        bar.Show("short.csv", 1);
        bar.Show("a.csv", 0.1);
        clock.Seconds = 1;
        bar.Show("a.csv", 0.25);
        bar.Show("a.csv", 0.26);
        bar.Show("a.csv", 1);

        Encoding.UTF8
            .GetString(bytes.ToArray())
            .ShouldBe($"\r█████░░░░░░░░░░░░░░░  25%  a.csv\r{new string(' ', 32)}\r");
    }

    private static Cprisk Ageing(string rows) => Cprisk.RunWithInput(
        Encoding.UTF8.GetBytes($"category,overdue,gross,collateral\n{rows}"),
        ["run", "type2-ageing", "--table", "receivables=-", "--format", "csv"]);

    private sealed class Clock : TimeProvider
    {
        public int Seconds { get; set; }

        public override long GetTimestamp() => Seconds * TimestampFrequency;
    }
}
