using System.IO.Compression;

namespace CounterpartyRisk.Cli.Tests;

public sealed class ReportCommandTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_workbook_of_an_example_says_that_it_is_one()
    {
        var path = folder.PathOf("run.XLSX");

        Cprisk.Run("report", "aggregation", "--example", "--out", path)
            .ShouldSucceed().Out.ShouldBe($"Wrote {path}.\n");

        SummaryOf(path).ShouldContain("Illustrative: these are sample inputs.");
    }

    [Fact]
    public void A_failed_check_still_writes_the_workbook_but_marks_it_and_gives_exit_code_1()
    {
        var path = folder.PathOf("run.xlsx");

        var run = Cprisk.Run(
            "report", "type1-simplification", "--set", "total_lgd=100", "--set", "sigma=90", "--out", path);

        run.Exit.ShouldBe(1, run.Error);
        run.Error.ShouldContain("error");
        SummaryOf(path).ShouldContain("<v>A check of severity error fails");
    }

    [Fact]
    public void A_refused_run_leaves_an_earlier_file_as_it_was()
    {
        var path = folder.Write("run.xlsx", "earlier");

        Cprisk.Run("report", "aggregation", "--out", path).ShouldBeRefused("scr_type1");

        Directory.GetFiles(folder.Path).Select(File.ReadAllText).ShouldBe(["earlier"]);
    }

    [Fact]
    public void An_input_is_never_written_over()
    {
        var path = folder.Write("names.xlsx", "name,lgd,pd\nA,1,1%\n");

        Cprisk.Run("report", "type1", "--table", $"names={path}", "--out", path).Exit.ShouldBe(2);

        File.ReadAllText(path).ShouldStartWith("name,lgd,pd");
    }

    [Fact]
    public void A_file_of_another_kind_is_refused() =>
        Cprisk.Run("report", "aggregation", "--example", "--out", folder.PathOf("run.pdf"))
            .ShouldBeRefused(".html or .xlsx");

    private static string SummaryOf(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        return new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open()).ReadToEnd();
    }
}
