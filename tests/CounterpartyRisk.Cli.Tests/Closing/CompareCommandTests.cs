using System.IO.Compression;

namespace CounterpartyRisk.Cli.Tests.Closing;

public sealed class CompareCommandTests : IDisposable
{
    private const string Module = "counterparty-default";

    private readonly TempFolder folder = new();

    public void Dispose() => folder.Dispose();

    [Fact]
    public void The_JSON_has_both_records_and_the_bridge()
    {
        var (old, @new) = (Owed("2026-09-30", 1_000), Owed("2026-12-31", 3_000));

        var json = Cprisk.Run("compare", Module, old, @new, "--format", "json").ShouldSucceed().Json;

        // 15% of each amount
        var bridge = json.GetProperty("bridge");
        bridge.GetProperty("figure").GetString().ShouldBe("scr");
        (bridge.GetProperty("old").GetDecimal(), bridge.GetProperty("new").GetDecimal()).ShouldBe((150, 450));
        var steps = bridge.GetProperty("steps").EnumerateArray().ToArray();
        steps.Select(step => step.GetProperty("effect").GetDecimal()).ShouldBe([0, 0, 0, 0, 0, 0, 300, 0, 0]);
        steps[6].GetProperty("id").GetString().ShouldBe("receivables");
        var record = Cprisk.Run("run", Module, "--input", @new, "--format", "json").Json;
        System.Text.Json.JsonElement.DeepEquals(json.GetProperty("new"), record).ShouldBeTrue();
    }

    [Fact]
    public void A_side_with_no_reporting_date_is_refused_by_name()
    {
        var undated = folder.Write("undated.yaml", "inputs: { receivables: [] }");
        Cprisk.Run("compare", Module, Owed("2026-09-30", 1), undated)
            .ShouldBeRefused("undated.yaml", "no reporting date", "as_of");
    }

    [Fact]
    public void A_refusal_says_on_which_side_it_is()
    {
        var bad = folder.Write("bad.yaml", "as_of: 2026-09-30\nreceivables: [{ category: other, gross: x }]");
        Cprisk.Run("compare", Module, bad, Owed("2026-12-31", 1)).ShouldBeRefused("bad.yaml", "old side");
    }

    [Fact]
    public void Closes_in_the_wrong_order_or_in_two_currencies_get_a_remark()
    {
        var old = Owed("2026-12-31", 1, "about: { currency: EUR }");
        var text = Cprisk.Run("compare", Module, old, Owed("2026-09-30", 1, "about: { currency: CHF }")).Out;

        text.ShouldContain("backwards in time");
        text.ShouldContain("The currency is 'EUR' in the old close and 'CHF' in the new one.");
    }

    [Fact]
    public void An_archive_brings_its_own_rules_and_they_are_marked_as_changed()
    {
        var rules = folder.CopyRules();
        folder.Edit("rules/type2/2019.1.yaml", "other_factor: { value: 15%", "other_factor: { value: 20%");
        var archive = folder.PathOf("old.zip");
        Cprisk.Run("archive", Module, "--rules", rules, "--input", Owed("2026-09-30", 1_000), "--out", archive)
            .ShouldSucceed().Out.ShouldContain("Changed rules");

        var text = Cprisk.Run("compare", Module, archive, Owed("2026-12-31", 1_000)).ShouldSucceed().Out;

        // (15% - 20%) of 1,000
        text.ShouldMatch(@"Rules +-50\.00");
        text.ShouldContain("Changed rules in the old close: type2@2019.1 differs");
        Cprisk.Run("compare", "type2-ageing", archive, archive).ShouldBeRefused($"an archive of '{Module}'");
    }

    [Fact]
    public void Names_stay_text_in_the_page_and_in_the_workbook()
    {
        const string Name = "=1+1<script>";
        string[] sides = [Bank("2026-09-30", 1_000), Bank("2026-12-31", 2_000)];
        var (page, workbook) = (folder.PathOf("moved.html"), folder.PathOf("moved.xlsx"));

        Cprisk.Run(["compare", Module, .. sides, "--out", page]).ShouldSucceed();
        Cprisk.Run(["compare", Module, .. sides, "--out", workbook]).ShouldSucceed();

        var html = File.ReadAllText(page);
        html.ShouldContain("=1+1&lt;script&gt;");
        html.ShouldNotContain("<script");
        html.ShouldContain("<rect class=\"rise\"");
        using var zip = ZipFile.OpenRead(workbook);
        var xml = string.Concat(zip.Entries.Select(entry => new StreamReader(entry.Open()).ReadToEnd()));
        xml.ShouldContain("=1+1&lt;script&gt;");
        xml.ShouldNotContain("<f>");

        string Bank(string date, int value) => folder.Write(
            $"{date}.yaml",
            $"as_of: {date}\ninputs: {{ exposures: [{{ counterparty: '{Name}', kind: cash, value: {value} }}] }}");
    }

    [Fact]
    public void The_pages_to_sign_give_the_warnings_that_only_the_previous_close_has()
    {
        var old = folder.Write("old.yaml", "as_of: 2026-09-30\ninputs: { loans: [] }");
        var page = folder.PathOf("brief.html");

        Cprisk.Run("report", Module, "--input", Owed("2026-12-31", 1), "--previous", old, "--brief", "--out", page)
            .ShouldSucceed();

        // Neither close has exposures, so that warning is not counted.
        File.ReadAllText(page).ShouldContain("It has 1 warning that this close has not. The table receivables is not");
    }

    [Fact]
    public void A_file_that_a_close_names_is_never_written_over()
    {
        const string Rows = "category,overdue,gross\nother,no,5\n";
        var ledger = folder.Write("ledger.xlsx", Rows);
        var old = folder.Write("old.yaml", "as_of: 2026-09-30\ninputs: { receivables: ledger.xlsx }");

        Cprisk.Run("compare", Module, old, old, "--out", ledger).Exit.ShouldBe(2);

        File.ReadAllText(ledger).ShouldBe(Rows);
        Directory.GetFiles(folder.Path).Length.ShouldBe(2);
    }

    [Fact]
    public void A_filing_is_compared_and_stressed_on_the_exposures_that_are_built_from_it()
    {
        const string Id = "counterparty-default-qrt";
        var example = Path.Join(folder.CopyRules(), Id, "example", "inputs.yaml");
        var old = folder.PathOf("old.zip");
        Cprisk.Run("archive", Id, "--input", example, "--out", old).ShouldSucceed();
        folder.Edit($"rules/{Id}/example/counterparties.csv", "insurer,175%", "insurer,100%");

        var bridge = Cprisk.Run("compare", Id, old, example, "--format", "json").Json.GetProperty("bridge");
        var stress = Cprisk.Run("stress", Id, "--input", example, "--scenario", "largest_name_down_one_step");

        bridge.GetProperty("steps").EnumerateArray()
            .Where(step => step.GetProperty("effect").GetDecimal() != 0)
            .Select(step => step.GetProperty("id").GetString())
            .ShouldBe(["standing"]);
        stress.ShouldSucceed().Out.ShouldMatch(@"one step down: North Re +[\d,.]+ +\+");
    }

    [Theory]
    [InlineData("--set", "exclude_unit_linked=yes", "index-linked positions' changes from yes to no. Any effect")]
    [InlineData("--param", "tie_tolerance=1%", "The rules of 'counterparty-default-qrt' itself change. Any effect")]
    [InlineData("--set", "simplified_pools=yes", null)]
    [InlineData("--param", "type2.other_factor=20%", null)]
    [InlineData("--set", "overdue_intermediaries=400001", null)]
    public void A_change_in_how_a_filing_becomes_exposures_gets_a_remark(string option, string value, string? said)
    {
        const string Id = "counterparty-default-qrt";
        var (example, old) = (Repository.PathOf($"rules/{Id}/example/inputs.yaml"), folder.PathOf("old.zip"));
        Cprisk.Run("archive", Id, "--input", example, option, value, "--out", old).ShouldSucceed();

        var remarks = Cprisk.Run("compare", Id, old, example, "--format", "json").Json.GetProperty("remarks");

        remarks.GetArrayLength().ShouldBe(said is null ? 0 : 1, $"{remarks}");
        remarks.EnumerateArray().ShouldAllBe(remark => $"{remark}".Contains($"{said}"));
    }

    [Fact]
    public void Stress_gives_the_chosen_scenarios_with_their_outputs()
    {
        string[] command = ["stress", Module, "--input", Owed("2026-12-31", 1_000), "--format", "json"];

        var json = Cprisk.Run([.. command, "--scenario", "intermediaries_overdue"]).ShouldSucceed().Json;

        // 15% and 90% of 1,000
        json.GetProperty("base").GetProperty("outputs").GetProperty("scr").GetDecimal().ShouldBe(150);
        var scenario = json.GetProperty("scenarios").EnumerateArray().ShouldHaveSingleItem();
        scenario.GetProperty("title").GetString().ShouldBe("All intermediaries overdue");
        scenario.GetProperty("outputs").GetProperty("scr").GetDecimal().ShouldBe(900);
    }

    [Theory]
    [InlineData("", true)]
    [InlineData(", cqs: 2", false)]
    public void A_scenario_that_affects_no_input_says_so(string rating, bool isSaid)
    {
        var input = folder.Write("bank.yaml", $$"""
            as_of: 2026-12-31
            inputs: { exposures: [{ counterparty: Fir, kind: cash, value: 9{{rating}} }] }
            """);

        var text = Cprisk.Run("stress", Module, "--input", input, "--scenario", "largest_name_down_one_step")
            .ShouldSucceed().Out;

        text.Contains("No input is affected under 'Largest single name one step down: Fir'.").ShouldBe(isSaid, text);
    }

    [Fact]
    public void An_unknown_scenario_is_refused_with_the_known_ones()
    {
        Cprisk.Run("stress", Module, "--example", "--scenario", "no_colateral")
            .ShouldBeRefused("Did you mean 'no_collateral'", "all_down_one_step");
        Cprisk.Run("stress", "aggregation", "--example").ShouldBeRefused("has no scenarios");
    }

    private string Owed(string date, int amount, string more = "") => folder.Write($"{date}.yaml", $$"""
        as_of: {{date}}
        {{more}}
        inputs: { receivables: [{ category: intermediary, overdue: no, gross: {{amount}} }] }
        """);
}
