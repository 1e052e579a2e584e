using System.Net;
using System.Text.Json;
using CounterpartyRisk.Cli.Tests;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Web.Tests;

/// <summary>The requests that a page makes, without a browser.</summary>
public sealed class PageRequestTests(TestServer server) : IClassFixture<TestServer>
{
    private const string Charges = """ "values": {"scr_type1": "3", "scr_type2": "4"} """;
    private const string PasteNames = "/rulebooks/counterparty-default/paste?table=exposures&column=counterparty";

    [Theory]
    [MemberData(nameof(ApiTests.Ids), MemberType = typeof(ApiTests))]
    public async Task Every_page_opens_with_its_example_computed_and_labelled(string id)
    {
        var example = InputFile.ExampleOf(ShippedRules.Library, id)!;
        var rulebook = ShippedRules.Library.Get(id, example.AsOf);
        var headline = rulebook.Run(example.For(rulebook)).State.ValueOf(rulebook.Plan.Presentation.Headline[0]);

        var page = (await server.Get($"/rulebooks/{id}")).ShouldBeOk().Text;

        page.ShouldContain("<strong>Illustrative</strong>");
        var figures = Reports.Html.Figures.Live with { Currency = example.About.Currency };
        WebUtility.HtmlDecode(page).ShouldContain($"<strong>{figures.Text(headline)}</strong>");
        page.ShouldNotContain(" style=");
    }

    [Fact]
    public async Task The_list_has_every_rulebook_and_the_module_first()
    {
        var links = (await server.Get("/")).Text
            .Split("href=\"/rulebooks/")
            .Skip(1)
            .Select(rest => rest.Split('"')[0])
            .ToArray();

        links[0].ShouldBe("counterparty-default");
        links.ShouldBe(ShippedRules.Library.Ids, ignoreOrder: true);
    }

    [Fact]
    public async Task A_downloaded_record_is_the_command_lines()
    {
        var record = await server.Post("/rulebooks/aggregation/download?kind=record", $$"""{{{Charges}}}""");

        record.Text.ShouldBe(
            Cprisk.Run("run", "aggregation", "--set", "scr_type1=3", "--set", "scr_type2=4", "--format", "json").Out);
    }

    [Fact]
    public async Task A_download_made_with_a_draft_says_so()
    {
        var draft = JsonSerializer.Serialize(SavedAggregation().Replace("value: 1.5,", "value: 0,"));

        var record = await server.Post(
            "/rulebooks/aggregation/download?kind=record",
            $$$"""{{{{Charges}}}, "drafts": {"aggregation/2016.1.yaml": {{{draft}}}}}""");

        record.Output("scr").ShouldBe(5);
        record.Text.ShouldContain("rests on a draft of aggregation/2016.1.yaml");
    }

    [Fact]
    public async Task Changed_rules_are_marked_in_the_list_the_heading_the_result_and_the_bar()
    {
        using var rules = new TempFolder();
        rules.Write("aggregation/2016.1.yaml", SavedAggregation().Replace("value: 1.5,", "value: 0,"));
        await using var own = await TestServer.Start(settings => settings with { RulesFolder = rules.Path });

        var parts = (await own.Post("/rulebooks/aggregation/results", $$"""{{{Charges}}}""")).Json.GetProperty("html");

        (await own.Get("/")).Text.ShouldContain("Changed rules");
        (await server.Get("/")).Text.ShouldNotContain("Changed rules");
        foreach (var part in (string[])["heading", "summary", "glance"])
        {
            parts.GetProperty(part).GetString()!.ShouldContain("Changed rules", customMessage: part);
        }
    }

    [Fact]
    public async Task A_what_if_is_written_into_the_draft_and_nothing_else_changes()
    {
        var draft = await server.Post(
            "/rulebooks/aggregation/download?kind=draft&file=aggregation/2016.1.yaml",
            """{"parameters": {"aggregation.cross_term": "1.25", "aggregation.cross_pairs": "10"}}""");

        draft.Text.ShouldBe(
            SavedAggregation().Replace("value: 1.5,", "value: 1.25,").Replace("value: 2\n", "value: 10\n"));
    }

    [Theory]
    [InlineData("results", """{"values": {"scr_type1": null}}""", "not one that a calculator")]
    [InlineData("results", """{"values": {"scr_type1": 1}}""", "not one that a calculator")]
    [InlineData("results", """{"asOf": "incomplete"}""", "not a whole date")]
    [InlineData("results", """{"drafts": {"aggregation/1.yaml": ""}}""", "no rulebook file")]
    [InlineData("source?file=aggregation/example/inputs.yaml", "{}", "no rulebook file")]
    public async Task A_state_that_will_not_do_is_refused_in_words(string action, string state, string message) =>
        (await server.Post($"/rulebooks/aggregation/{action}", state)).ShouldBeOk().Json.GetProperty("refused")
            .GetString()!.ShouldContain(message);

    [Fact]
    public async Task What_was_entered_for_another_version_is_left_out_with_a_warning()
    {
        var reply = await server.Post(
            "/rulebooks/aggregation/results", """{"values": {"scr_type1": "3", "scr_type2": "4", "former": "5"}}""");

        reply.Json.GetProperty("html").GetProperty("summary").GetString()!.ShouldContain("does not take former");
    }

    [Fact]
    public async Task A_paste_without_headings_keeps_its_empty_lines_in_place()
    {
        var reply = await server.Post(
            "/rulebooks/counterparty-default/paste?table=exposures&column=nominal", "1,250.50\r\n\r\n3\r\n");

        Rows(reply, "exposures").Select(row => row.TryGetProperty("nominal", out var cell) ? cell.GetString() : null)
            .ShouldBe(["1250.5", null, "3"]);
    }

    [Fact]
    public async Task A_paste_wider_than_the_grid_is_refused_and_not_cut()
    {
        var reply = await server.Post("/rulebooks/type2-ageing/paste?table=receivables&column=collateral", "1\t2\n");

        reply.Json.GetProperty("refused").GetString()!.ShouldContain("past the last column");
    }

    [Fact]
    public async Task A_paste_without_headings_is_read_whatever_is_stated_about_the_headings_of_files()
    {
        var reply = await server.Post(
            "/rulebooks/type2-ageing/paste?table=receivables&column=collateral&map=collateral%3D", "7\n");

        Rows(reply, "receivables").Single().GetProperty("collateral").GetString().ShouldBe("7");
    }

    [Fact]
    public async Task One_column_pasted_with_its_heading_is_refused_and_does_not_move_its_cells_down()
    {
        var reply = await server.Post(PasteNames, "Counterparty\nA\nB\n");

        reply.Json.GetProperty("refused").GetString()!.ShouldContain("is the heading of its column");
    }

    [Fact]
    public async Task A_line_separator_inside_a_pasted_cell_does_not_start_a_row() =>
        Rows(await server.Post(PasteNames, "A\u2028B\r\nC\r\n"), "exposures").Length.ShouldBe(2);

    [Fact]
    public async Task A_last_row_with_no_cell_counts_where_every_column_may_be_blank()
    {
        await using var own = await TestServer.Start(
            settings => settings with { Shipped = RulebookLibrary.FromText(SampleRules.FailedRows) });
        var upload = await own.Post(
            "/rulebooks/tally/upload?name=visits.json&table=visits", """[{"minutes": 5}, {}]""");

        var record = await own.Post(
            "/rulebooks/tally/download?kind=record", $"{upload.Json.GetProperty("loaded").GetProperty("inputs")}");

        record.Output("total").ShouldBe(2);
    }

    [Fact]
    public async Task A_bad_cell_in_a_paste_is_named_by_its_line_there()
    {
        var reply = await server.Post("/rulebooks/type2-ageing/paste?table=receivables&column=gross", "1\nn/a\n");

        reply.Json.GetProperty("refused").GetString()!.ShouldContain("pasted cells, row 2:");
    }

    [Fact]
    public async Task An_ambiguous_file_is_refused_until_its_decimal_mark_is_stated()
    {
        const string Path = "/rulebooks/type2-ageing/upload?name=ledger.csv&table=receivables&map=gross%3DBetrag";
        const string File = "category;overdue;Betrag\nother;no;1.250\n";

        (await server.Post(Path, File)).Json.GetProperty("refused").GetString()!.ShouldContain("data-reading-helps");
        Rows(await server.Post($"{Path}&decimal=comma", File), "receivables")
            .Single()
            .GetProperty("gross")
            .GetString()
            .ShouldBe("1250");
    }

    [Fact]
    public async Task An_uploaded_file_cannot_name_a_file_on_the_server()
    {
        var named = JsonSerializer.Serialize(Repository.PathOf("rules/type2-ageing/example/receivables.csv"));

        var reply = await server.Post("/rulebooks/type2-ageing/upload?name=inputs.yaml", $"receivables: {named}");

        reply.Json.GetProperty("refused").GetString()!.ShouldContain("give the table as a list of rows");
    }

    private static string SavedAggregation() =>
        File.ReadAllText(Repository.PathOf("rules/aggregation/2016.1.yaml")).ReplaceLineEndings("\n");

    private static JsonElement[] Rows(Response reply, string table) =>
        reply.Json.TryGetProperty("loaded", out var loaded)
            ? [.. loaded.GetProperty("inputs").GetProperty("tables").GetProperty(table).EnumerateArray()]
            : throw new InvalidOperationException(reply.Text);
}
