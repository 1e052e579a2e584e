using System.Text;
using CounterpartyRisk.Cli.Text;

namespace CounterpartyRisk.Cli.Tests;

public sealed class RunOutTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Theory]
    [InlineData("comma", "name,lgd,pd,", "\nMünchen,100.5,0.01,", "\n'=1+1,7,0.01,")]
    [InlineData("semicolon", "name;lgd;pd;", "\nMünchen;100,5;0,01;", "\n'=1+1;7;0,01;")]
    public void A_CSV_file_is_written_for_Excel(string separator, string header, string first, string second)
    {
        var path = folder.PathOf("out.csv");

        Names("München,100.5,0.01\n=1+1,7,0.01", "--out", path, "--show", "names", "--separator", separator)
            .ShouldSucceed()
            .Out.ShouldBe($"Wrote {path}.\n");

        var text = Encoding.UTF8.GetString(File.ReadAllBytes(path));
        text.ShouldStartWith($"\uFEFF{header}", Case.Sensitive);
        text[0].ShouldBe('\uFEFF');
        Array.ForEach([first, second], row => text.ShouldContain(row));
    }

    [Theory]
    [InlineData("json", "out.json")]
    [InlineData("text", "out.txt")]
    public void The_name_gives_the_format(string format, string name)
    {
        Names("A,100,0.01", "--out", folder.PathOf(name)).ShouldSucceed();

        Encoding.UTF8.GetString(File.ReadAllBytes(folder.PathOf(name)))
            .ShouldBe(Names("A,100,0.01", "--format", format).Out);
    }

    [Fact]
    public void A_refused_run_leaves_the_old_file_and_nothing_else()
    {
        var path = folder.Write("out.csv", "old");

        Names("A,x,0.01", "--out", path).ShouldBeRefused("holds 'x'");

        File.ReadAllText(path).ShouldBe("old");
        Directory.GetFiles(folder.Path).Select(Path.GetFileName).ShouldBe(["names.csv", "out.csv"], ignoreOrder: true);
    }

    [Theory]
    [InlineData("names.csv", "this file is an input")]
    [InlineData("out.xlsx", "use 'cprisk report'")]
    [InlineData("rules.yaml", "ends in .csv, .json or .txt")]
    public void An_input_or_a_file_of_another_kind_is_not_written(string name, string message) =>
        Names("A,100,0.01", "--out", folder.PathOf(name), "--format", "csv").ShouldBeRefused(message);

    [Fact]
    public void Findings_are_shown_although_the_result_goes_to_a_file()
    {
        var run = Cprisk.Run(
            "run",
            "type1-simplification",
            "--set",
            "total_lgd=200",
            "--set",
            "sigma=41",
            "--out",
            folder.PathOf("a.json"));

        run.Exit.ShouldBe(1);
        run.Error.ShouldContain("error");
    }

    [Theory]
    [InlineData(";", ",", ';', ',')]
    [InlineData(";", ".", ';', '.')]
    [InlineData(",", ".", ',', '.')]
    [InlineData(",", ",", ';', ',')]
    [InlineData(null, null, ',', '.')]
    public void The_style_follows_the_regional_settings(string? list, string? mark, char separator, char written) =>
        CsvStyle.Of(list, mark).ShouldBe(new(separator, written));

    [Fact]
    public void Each_shows_rows_that_are_blank_throughout() =>
        Cprisk.RunWithInput("rating\nNR\nNR"u8.ToArray(), "run", "credit-quality-step", "--each", "-")
            .ShouldSucceed()
            .Out.ShouldContain("2 rows");

    private Cprisk Names(string rows, params string[] options) =>
        Cprisk.Run(
            ["run", "type1", "--table", $"names={folder.Write("names.csv", $"name,lgd,pd\n{rows}")}", .. options]);
}
