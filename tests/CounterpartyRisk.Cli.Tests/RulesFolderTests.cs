using System.Security.Cryptography;
using System.Text.Json;
using CounterpartyRisk.Cli.Tests.Release;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Cli.Tests;

/// <summary>Whose rules run when a user has a rules folder, and what the user is told.</summary>
public sealed class RulesFolderTests : IDisposable
{
    private const string Aggregation = "rules/aggregation/2016.1.yaml";
    private const string Type2 = "rules/type2/2019.1.yaml";

    // With a cross term of 2 the charges add up to 5. With the shipped 1.5, the root of 1 + 6 + 16 is 4.80.
    private static readonly string[] Charges = ["--set", "scr_type1=1", "--set", "scr_type2=4"];

    private readonly TempFolder folder = new();

    private string Rules => folder.PathOf("rules");

    public void Dispose() => folder.Dispose();

    [Fact]
    public void A_copy_is_shipped_whatever_its_line_ends_and_encoding()
    {
        folder.Write(Aggregation, System.Text.Encoding.Unicode.GetBytes(Shipped(Aggregation).Replace("\n", "\r\n")));
        OriginOf(Json(["aggregation", .. Charges]).GetProperty("rulebook")).ShouldBe("shipped");
        Run(["aggregation", .. Charges]).ShouldSucceed().Out.ShouldNotContain("Changed rules");
    }

    [Fact]
    public void The_engine_knows_every_shipped_text_without_the_package()
    {
        var library = RulebookLibrary.FromFolder(Repository.PathOf("rules"));
        library.Ids.ShouldBe(ShippedRules.Library.Ids);
        library.Ids.SelectMany(id => library.HistoryOf(id).Versions).ShouldAllBe(one => one.Origin == Origin.Shipped);
    }

    [Fact]
    public void The_record_marks_the_changed_rulebook_among_the_uses()
    {
        WriteChangedAggregation(Aggregation);
        var record = Json("counterparty-default", "--example");
        OriginOf(record.GetProperty("rulebook")).ShouldBe("shipped");
        record.GetProperty("uses").EnumerateArray().Where(used => OriginOf(used) != "shipped")
            .Select(used => $"{used.GetProperty("id")} {OriginOf(used)}").ShouldBe(["aggregation changed"]);
    }

    [Fact]
    public void A_version_that_extends_a_changed_one_is_changed_and_a_new_id_is_own()
    {
        Copy("rules/type2/2027.1.yaml");
        folder.Write(Type2, Shipped(Type2) + "# Reviewed\n");
        folder.Write(
            "rules/fee/1.yaml", Version("fee", "1", "2026-01-01", "title: Fee\nsteps: { x: 1 }\noutputs: [x]"));
        var library = RulebookLibrary.FromFolder(Rules);
        library.HistoryOf("type2").Versions.Select(one => one.Origin).ShouldBe([Origin.Changed, Origin.Changed]);
        library.Get("fee").Run(new()).ToJson().ShouldContain("\"origin\": \"own\"");
    }

    [Theory]
    [InlineData("run")]
    [InlineData("run", "--format", "csv")]
    [InlineData("explain", "scr")]
    public void Every_text_output_marks_changed_rules(string command, params string[] more)
    {
        WriteChangedAggregation(Aggregation);
        var run = Cprisk.Run([command, "aggregation", .. more, .. Charges, "--rules", Rules]).ShouldSucceed();
        (more.Contains("csv") ? run.Error : run.Out)
            .ShouldContain("Changed rules: aggregation@2016.1 differs from the shipped text.");
    }

    [Theory]
    [InlineData("--example")]
    [InlineData("--as-of=2026-12-31")]
    public void A_report_marks_changed_rules_with_or_without_a_run(string option)
    {
        WriteChangedAggregation(Aggregation);
        var page = folder.PathOf("report.html");
        Cprisk.Run("report", "aggregation", option, "--rules", Rules, "--out", page).ShouldSucceed();
        File.ReadAllText(page).ShouldContain("aggregation@2016.1 differs from the shipped text.");
    }

    [Theory]
    [InlineData("rules/Aggregation/2016.1.yaml")]
    [InlineData("rules/AGGREGATION/2016.1.YAML")]
    public void The_letter_case_of_a_folder_does_not_decide_which_rules_run(string name)
    {
        WriteChangedAggregation(name);
        Scr("2026-12-31").ShouldBe(5);
    }

    [Fact]
    public void A_file_finds_its_uses_in_its_rules_folder_in_any_letter_case()
    {
        WriteChangedAggregation(Aggregation);
        var module = folder.Write(
            "rules/Counterparty-Default/2019.1.yaml", Shipped("rules/counterparty-default/2019.1.yaml"));
        Cprisk.Run("run", module, "--example").ShouldSucceed().Out.ShouldContain("Changed rules: aggregation@2016.1");
    }

    [Theory]
    [InlineData("rules/.aggregation/2016.1.yaml")]
    [InlineData("rules/aggregation/.2016.1.yaml")]
    public void A_hidden_rulebook_is_refused(string name)
    {
        WriteChangedAggregation(name);
        Run(["aggregation", .. Charges]).ShouldBeRefused("CR1001", "is hidden");
        Cprisk.Run("check", Rules).ShouldBeRefused("is hidden");
    }

    [Theory]
    [InlineData("rules/.github/dependabot.yml")]
    [InlineData("rules/aggregation/._2016.1.yaml")]
    [InlineData("rules/aggregation/.2016.1.yaml.swp")]
    public void The_hidden_files_of_other_tools_are_left_alone(string name)
    {
        WriteChangedAggregation(Aggregation);
        folder.Write(name, "[");
        Scr("2026-12-31").ShouldBe(5);
        Cprisk.Run("check", Rules).ShouldSucceed();
    }

    [Theory]
    [InlineData("agregation/2016.1.yaml")]
    [InlineData("aggregation/2016.1.yaml.txt")]
    [InlineData("aggregation/new/2016.1.yaml")]
    [InlineData("2016.1.yaml")]
    public void A_rulebook_that_is_not_used_because_of_its_place_is_a_warning_unless_it_is_a_backup(string name)
    {
        Copy(Aggregation);
        WriteChangedAggregation($"rules/{name}");
        Run(["aggregation", .. Charges]).ShouldSucceed().Out
            .ShouldContain($"The file {name} holds aggregation@2016.1, but is not used.");

        folder.Write(Aggregation, Shipped(Aggregation) + "# Reviewed\n");
        Json(["aggregation", .. Charges]).GetProperty("findings").GetArrayLength().ShouldBe(0);
    }

    [Theory]
    [InlineData("check")]
    [InlineData("test")]
    public void Check_and_test_name_a_rulebook_that_is_not_used(string command)
    {
        Copy(Aggregation);
        WriteChangedAggregation($"{Aggregation}.txt");
        Cprisk.Run(command, Rules).Error.ShouldContain("warning CR1104");
    }

    [Fact]
    public void A_version_that_takes_back_a_shipped_amendment_by_extending_an_older_one_is_a_warning()
    {
        const string Change = "other_factor: { value: 20%, source: A test }";
        AddVersion("type2", "2028.1", "2028-01-01", "2019.1", Change);
        FolderFindings("2027-12-31").ShouldBeEmpty();
        FolderFindings("2028-01-01").ShouldBe(["warning CR1105"]);
        Cprisk.Run("check", Rules).ShouldSucceed().Error.ShouldContain("lacks the changes of version 2027.1");

        AddVersion("type2", "2028.1", "2028-01-01", "2027.1", Change);
        FolderFindings("2028-01-01").ShouldBeEmpty();
    }

    [Fact]
    public void Tests_the_list_and_a_diff_without_inputs_mark_changed_rules()
    {
        const string Mark = "Changed rules: aggregation@2016.1 differs";
        folder.Write(Aggregation, Shipped(Aggregation) + "# Reviewed\n");
        Copy("rules/aggregation/aggregation.golden.yaml");
        var junit = folder.PathOf("junit.xml");
        Cprisk.Run("test", Rules, "--junit", junit).ShouldSucceed().Out.ShouldStartWith(Mark);
        File.ReadAllText(junit).ShouldContain($"<system-out>{Mark}");
        Cprisk.Run("list", "--rules", Rules).ShouldSucceed().Out.ShouldContain("2016.1 (changed)");

        WriteChangedAggregation(Aggregation);
        var pair = Cprisk.Run("diff", "shipped", Rules, "--format", "json").Json.GetProperty("rulebooks")[0];
        $"{pair.GetProperty("old_origin")} to {pair.GetProperty("new_origin")}".ShouldBe("shipped to changed");
    }

    [Fact]
    public void A_folder_may_hold_only_the_change()
    {
        AddVersion("aggregation", "2028.1", "2028-01-01", "2016.1", "cross_term: { value: 2, source: A test }");
        Scr("2028-01-01").ShouldBe(5);
        Scr("2027-12-31").ShouldBe(4.80m, 0.005m);
        Json("aggregation", "--example", "--as-of", "2027-12-31").GetProperty("findings").GetArrayLength().ShouldBe(0);
        Cprisk.Run("check", Rules).ShouldSucceed().Out.ShouldContain("0 errors, 0 warnings");
        RulebookLibrary.FromFolder(Rules).WithFallback(ShippedRules.Library).VersionsOf("aggregation")
            .ShouldBe([("2016.1", new DateOnly(2016, 1, 1)), ("2028.1", new DateOnly(2028, 1, 1))]);
    }

    [Fact]
    public void A_change_may_start_on_the_first_day_of_the_version_that_it_extends()
    {
        AddVersion("aggregation", "2016.2", "2016-01-01", "2016.1", "cross_term: { value: 2, source: A test }");
        Scr("2026-12-31").ShouldBe(5);
        Json(["aggregation@2016.1", .. Charges]).GetProperty("outputs").GetProperty("scr").GetDecimal()
            .ShouldBe(4.80m, 0.005m);
    }

    [Fact]
    public void A_hidden_shipped_version_is_a_warning_from_its_first_day()
    {
        Copy("rules/reinsurance-lgd/2019.1.yaml");
        FolderFindings("2027-01-29").ShouldBeEmpty();
        FolderFindings("2027-01-30").ShouldBe(["warning CR1101"]);
        Cprisk.Run("check", Rules).ShouldSucceed().Error.ShouldContain("hide the shipped reinsurance-lgd@2027.1");
    }

    [Fact]
    public void A_change_that_lapses_is_a_note_before_and_a_warning_after_until_it_is_stated_again()
    {
        const string Change = "other_factor: { value: 20%, source: A test }";
        AddVersion("type2", "2026.1", "2026-01-01", "2019.1", Change);
        FolderFindings("2025-12-31").ShouldBeEmpty();
        FolderFindings("2026-12-31").ShouldBe(["note CR1103"]);
        FolderFindings("2027-03-31").ShouldBe(["warning CR1103"]);
        Cprisk.Run("check", Rules).ShouldSucceed().Error.ShouldContain("'other_factor' ends on 2027-01-29");

        AddVersion("type2", "2027.2", "2027-01-30", "2027.1", Change);
        FolderFindings("2027-03-31").ShouldBeEmpty();
        Cprisk.Run("check", Rules).ShouldSucceed().Error.ShouldNotContain("CR1103");
    }

    [Fact]
    public void The_list_of_released_texts_is_that_of_the_stored_release()
    {
        var stored =
            from name in Release1.Ids.SelectMany(id => Release1.FilesOf(Release1.Rules, id)).Where(Release1.IsVersion)
            where !RuleFile.IsGoldenName(name)
            let text = new SourceFile(name, File.ReadAllText(Path.Join(Release1.Rules, name))).Text
            select $"{Convert.ToHexStringLower(SHA256.HashData(System.Text.Encoding.UTF8.GetBytes(text)))}  {name}";
        File.ReadAllLines(Repository.PathOf("src/CounterpartyRisk.Engine/Definitions/released.sha256"))
            .ShouldBe(stored, ignoreOrder: true);
    }

    [Fact]
    public void A_copy_from_the_earlier_release_is_a_warning()
    {
        Release1.Copy(folder, Release1.PathOf(""), ["rules/exposure-list/2019.1.yaml"]);
        FolderFindings("2026-12-31").ShouldBe(["warning CR1102"]);
        Cprisk.Run("check", Rules).ShouldSucceed().Error.ShouldContain("CR1102: exposure-list@2019.1 is a copy");
    }

    [Fact]
    public void Text_from_a_host_is_named_by_its_id_and_version() =>
        RulebookLibrary.FromText(Version("fee", "1", "2026-01-01", "title: Fee\nsteps: { x: y }\noutputs: [x]"))
            .Check().ShouldHaveSingleItem().File.ShouldBe("fee/1.yaml");

    private static string Shipped(string name) => File.ReadAllText(Repository.PathOf(name));

    private static string? OriginOf(JsonElement rulebook) => rulebook.GetProperty("origin").GetString();

    private static string Version(string id, string version, string from, string body) =>
        $"format: 1\nid: {id}\nversion: \"{version}\"\neffective_from: {from}\n{body}\n";

    private void Copy(string name) => folder.Write(name, Shipped(name));

    private void WriteChangedAggregation(string name) =>
        folder.Write(name, Shipped(Aggregation).Replace("value: 1.5,", "value: 2,"));

    private void AddVersion(string id, string version, string from, string extends, string parameter) => folder.Write(
        $"rules/{id}/{version}.yaml",
        Version(id, version, from, $"extends: \"{extends}\"\nparameters:\n  {parameter}"));

    private Cprisk Run(string[] arguments) => Cprisk.Run(["run", .. arguments, "--rules", Rules]);

    private JsonElement Json(params string[] arguments) => Run([.. arguments, "--format", "json"]).ShouldSucceed().Json;

    private decimal Scr(string date) =>
        Json(["aggregation", .. Charges, "--as-of", date]).GetProperty("outputs").GetProperty("scr").GetDecimal();

    private string[] FolderFindings(string date) =>
    [
        .. from finding in Json("counterparty-default", "--example", "--as-of", date)
            .GetProperty("findings")
            .EnumerateArray()
           let code = finding.TryGetProperty("code", out var found) ? found.ToString() : ""
           where code.StartsWith("CR11", StringComparison.Ordinal)
           select $"{finding.GetProperty("severity")} {code}",
    ];
}
