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

    [Fact]
    public void The_brief_report_names_the_undertaking_and_shows_the_movement_from_the_previous_close()
    {
        var old = folder.Write("q3.yaml", "as_of: 2026-09-30\ninputs: { scr_type1: 100, scr_type2: 0 }");
        var now = folder.Write(
            "q4.yaml",
            "as_of: 2026-12-31\nabout: { undertaking: Elm & Oak }\ninputs: { scr_type1: 130, scr_type2: 0 }");
        var path = folder.PathOf("sign.html");

        Cprisk.Run("report", "aggregation", "--input", now, "--previous", old, "--brief", "--out", path)
            .ShouldSucceed();

        var page = File.ReadAllText(path);
        page.ShouldMatch(@"(?s)Elm &amp; Oak.*Movement since 2026-09-30.*\+30\.00");
        page.ShouldNotContain("<h1>Appendix");
    }

    [Fact]
    public void A_failed_check_in_the_previous_close_is_said_and_gives_exit_code_1()
    {
        var old = folder.Write("q3.yaml", "as_of: 2026-09-30\ninputs: { total_lgd: 100, sigma: 90 }");
        var path = folder.PathOf("sign.html");

        var run = Cprisk.Run("report", "type1-simplification", "--example", "--previous", old, "--out", path);

        run.Exit.ShouldBe(1, run.Error);
        File.ReadAllText(path).ShouldContain("the movement is not to be used");
    }

    [Fact]
    public void A_workbook_cannot_be_brief() =>
        Cprisk.Run("report", "aggregation", "--example", "--brief", "--out", folder.PathOf("run.xlsx"))
            .ShouldBeRefused("go with the report to sign");

    private static string SummaryOf(string path)
    {
        using var zip = ZipFile.OpenRead(path);
        return new StreamReader(zip.GetEntry("xl/worksheets/sheet1.xml")!.Open()).ReadToEnd();
    }
}
