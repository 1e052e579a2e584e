using System.Diagnostics;
using System.Text;

namespace CounterpartyRisk.Cli.Tests;

public sealed class InputFileTests : IDisposable
{
    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    // 15% of 2,150,000 and 650,000, and 90% of 850,000 and 350,000, make 1,500,000.
    [Theory]
    [InlineData("plain.csv", 4_300_000, "differs from the law")]
    [InlineData("pasted-utf16.txt", 4_300_000, "the column '#' was not read")]
    [InlineData("german-excel.csv", 4_300_000, "the totals row on line 9")]
    [InlineData("accounting.csv", 4_298_750, "credit balance")]
    public void A_ledger_gives_the_same_charge_however_it_was_saved(string name, int gross, string finding)
    {
        var run = Ageing(Saved(name)).ShouldSucceed();

        (run.Output("scr"), run.Output("gross_total")).ShouldBe((1_500_000, gross));
        run.Json.GetProperty("findings")
            .EnumerateArray()
            .ShouldContain(found => found.GetProperty("message").ToString().Contains(finding));
    }

    [Theory]
    [InlineData("ambiguous-number.csv", ":2: error CR4401", "--decimal comma")]
    [InlineData("misspelt-column.csv", "'colateral' is nearly the absent column 'collateral'")]
    [InlineData(
        "bad-cell.csv",
        ":3: error CR4404",
        "'#N/A'",
        ":4: error CR4003",
        "'brokerr'",
        "policyholder, intermediary or other")]
    [InlineData("unquoted-thousands.csv", ":3: error CR4301: the row has more fields than the header")]
    public void A_doubtful_ledger_is_refused_with_the_cause(string name, params string[] parts) =>
        Ageing(Saved(name)).ShouldBeRefused(parts);

    [Theory]
    [InlineData("ambiguous-number.csv", "--decimal", "comma", "562.5")]
    [InlineData("ambiguous-number.csv", "--decimal", "point", "0.5625")]
    [InlineData("misspelt-column.csv", "--map", "collateral=colateral", "322500")]
    [InlineData("misspelt-column.csv", "--map", "collateral=", "360000")]
    public void The_option_that_a_message_names_settles_the_doubt(
        string name, string option, string value, string scr) =>
        Ageing(Saved(name), option, value)
            .ShouldSucceed()
            .Output("scr")
            .ShouldBe(decimal.Parse(scr, CultureInfo.InvariantCulture));

    [Theory]
    [InlineData("day-first", "2026-10-09")]
    [InlineData("month-first", "2026-09-10")]
    public void The_order_of_dates_can_be_stated(string order, string date) => Cprisk.RunWithInput(
        "category,due_date,gross\nintermediary,09/10/2026,100"u8.ToArray(),
        "run",
        "counterparty-default",
        "--as-of",
        "2026-12-31",
        "--table",
        "receivables=-",
        "--dates",
        order,
        "--show",
        "receivables",
        "--format", "csv")
        .ShouldSucceed().Out.ShouldContain(date);

    [Fact]
    public void A_code_page_can_be_stated()
    {
        byte[] polish = [.. "name,lgd,pd\n"u8, 0xA3, 0xF3, (byte)'d', 0x9F, .. ",100,0.01"u8];
        string[] arguments = ["run", "type1", "--table", "names=-", "--format", "csv", "--encoding"];

        Cprisk.RunWithInput(polish, [.. arguments, "cp1250"]).ShouldSucceed().Out.ShouldContain("Łódź");
        Cprisk.RunWithInput(polish, [.. arguments, "polish"]).ShouldBeRefused("--encoding does not know 'polish'");
    }

    [Fact]
    public void Standard_input_can_be_read_again_to_look_ahead()
    {
        var ledger = "category;overdue;gross\nother;no;1.000\nother;no;0,5"u8.ToArray();

        Cprisk.RunWithInput(ledger, "run", "type2-ageing", "--table", "receivables=-", "--format", "json")
            .Output("gross_total")
            .ShouldBe(1000.5m);
        Cprisk.RunWithInput(ledger, "run", "type2-ageing", "--table", "receivables=-", "--input", "-")
            .ShouldBeRefused("standard input");
    }

    [Fact]
    public void A_table_that_an_input_file_names_is_never_written_over()
    {
        var table = folder.Write("ledger.html", File.ReadAllBytes(Saved("plain.csv")));
        var inputs = folder.Write("inputs.yaml", "receivables: ledger.html");

        Cprisk.Run("report", "type2-ageing", "--input", inputs, "--out", table)
            .ShouldBeRefused("this file is an input");

        File.ReadAllText(table).ShouldStartWith("category");
    }

    [Fact]
    public void A_rulebook_saved_by_Notepad_loads()
    {
        var text = File.ReadAllText(Repository.PathOf("rules/type2-ageing/2016.1.yaml")).ReplaceLineEndings("\r\n");
        foreach (var encoding in new[] { Encoding.UTF8, Encoding.Unicode, Encoding.BigEndianUnicode })
        {
            var rulebook = folder.Write("mine.yaml", [.. encoding.Preamble, .. encoding.GetBytes(text)]);

            Cprisk.Run("run", rulebook, "--table", $"receivables={Saved("plain.csv")}", "--format", "json")
                .Output("scr")
                .ShouldBe(1_500_000);
        }
    }

    [Theory]
    [InlineData("  current_factor:", "\tcurrent_factor:", "a tab or a non-breaking space indents this line")]
    [InlineData("\"2016.1\"", "“2016.1”", "curly quote")]
    [InlineData("[\"> 3 Months\"]", "[“> 3 Months”]", "curly quote")]
    [InlineData("!= 'intermediary'", "!= ‘intermediary’", "curly quote")]
    public void A_word_processors_slip_in_a_rulebook_gets_a_plain_message(string right, string wrong, string message)
    {
        folder.Write("mine.yaml", File.ReadAllText(Repository.PathOf("rules/type2-ageing/2016.1.yaml")));
        folder.Edit("mine.yaml", right, wrong);

        Cprisk.Run("run", folder.PathOf("mine.yaml"), "--table", $"receivables={Saved("plain.csv")}")
            .ShouldBeRefused(message);
    }

    [Fact]
    public void Control_characters_in_a_file_do_not_reach_the_terminal()
    {
        var refused = Ageing(folder.Write("a.csv", "category,overdue,gross,\e[2Jx\nother\e[31m,no,1,1"));
        var read = Cprisk.Run(
            "run", "type1", "--table", $"names={folder.Write("b.csv", "name,lgd,pd,\e[2Jx\nA\e[31m,1,0.01,1")}");

        refused.ShouldBeRefused("[31m");
        read.ShouldSucceed().Out.ShouldContain("[31m");
        (refused.Error + read.Out + read.Error).ShouldNotContain('\e');
    }

    [Fact]
    public void A_template_reads_back_and_is_never_written_over()
    {
        var path = folder.PathOf("inputs.xlsx");

        Cprisk.Run("template", "type2-ageing", "--out", path).ShouldSucceed();

        Cprisk.Run("run", "type2-ageing", "--input", path)
            .ShouldSucceed().Out.ShouldContain("inputs.xlsx#receivables: there are");
        Cprisk.Run("template", "type2-ageing", "--out", path).ShouldBeRefused("exists already");
        Cprisk.Run("template", "type2-ageing", "--out", folder.PathOf("inputs.csv")).ShouldBeRefused(".xlsx");
    }

    [FactWith(InstalledProgram.LibreOffice)]
    public void The_example_saved_by_LibreOffice_gives_the_same_record()
    {
        string[] tables = ["exposures", "receivables", "loans"];
        string[] Files(string from, string extension) =>
            [.. tables.Select(table => Path.Join(from, $"{table}.{extension}"))];
        var example = Files(Repository.PathOf("rules/counterparty-default/example"), "csv");
        var expected = Record(example);

        LibreOffice("en-US", "xlsx", ["--infilter=CSV:44,34,76,1,,1033,false,true", .. example]);
        LibreOffice("en-US", "xls", Files(folder.Path, "xlsx"));
        LibreOffice(
            "de-DE", "csv:Text - txt - csv (StarCalc):59,34,1,1,,1031,false,true,true", Files(folder.Path, "xlsx"));

        File.ReadAllText(folder.PathOf("exposures.csv")).ShouldMatch(@";[\d.]+,\d+;");
        Array.ForEach(
            ["xlsx", "xls", "csv"], extension => Record(Files(folder.Path, extension)).ShouldBe(expected, extension));

        (decimal, string?) Record(string[] files)
        {
            var given = tables.Zip(files).SelectMany(table => new[] { "--table", $"{table.First}={table.Second}" });
            var run = Cprisk.Run(["run", "counterparty-default", "--as-of", "2026-12-31", "--format", "json", .. given])
                .ShouldSucceed();
            return (run.Output("scr"), run.Json.GetProperty("inputs_sha256").GetString());
        }
    }

    private static string Saved(string name) => Repository.PathOf($"tests/CounterpartyRisk.Cli.Tests/Files/{name}");

    private static Cprisk Ageing(string path, params string[] options) =>
        Cprisk.Run(["run", "type2-ageing", "--table", $"receivables={path}", "--format", "json", .. options]);

    private void LibreOffice(string locale, string format, string[] arguments)
    {
        folder.Write("profile/user/registrymodifications.xcu", $"""
            <oor:items xmlns:oor="http://openoffice.org/2001/registry">
              <item oor:path="/org.openoffice.Setup/L10N">
                <prop oor:name="ooSetupSystemLocale"><value>{locale}</value></prop>
              </item>
            </oor:items>
            """);
        var profile = $"-env:UserInstallation={new Uri(folder.PathOf("profile")).AbsoluteUri}";
        string[] all = [profile, "--headless", "--convert-to", format, "--outdir", folder.Path, .. arguments];
        using var office = Process.Start(InstalledPrograms.PathOf(InstalledProgram.LibreOffice), all);
        office.WaitForExit();
    }
}
