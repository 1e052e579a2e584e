using System.IO.Compression;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;
using CounterpartyRisk.Cli.Tests;

namespace CounterpartyRisk.Web.Tests;

/// <summary>Files that are sent together. An overdue row is charged at 90%, and any other at 15%.</summary>
public sealed class UploadTests(TestServer server) : IClassFixture<TestServer>
{
    private const string Page = "/rulebooks/type2-ageing";
    private const string Ledger = "category,overdue,gross\nother,yes,1000\n";
    private const string Close = "as_of: 2026-12-31\ninputs: { receivables: ../exports/ledger.csv }";

    [Theory]
    [InlineData("receivables: { sources: [{ file: PATH }] }")]
    [InlineData("receivables: { sources: [{ file: ledger.csv, layout: PATH }] }")]
    public async Task A_source_names_only_files_that_were_uploaded_with_it(string yaml)
    {
        var path = JsonSerializer.Serialize(Repository.PathOf("rules/type2-ageing/example/receivables.csv"));

        var reply = await Post("upload", "{}", "file", ("in.yaml", yaml.Replace("PATH", path)), ("ledger.csv", Ledger));

        Part(reply, "refused").ShouldContain("must be opened together with it");
    }

    [Fact]
    public async Task Two_paths_that_end_in_one_name_are_refused_and_do_not_read_one_file_twice()
    {
        const string Both = "receivables: { sources: [{ file: a/ledger.csv }, { file: b/ledger.csv }] }";

        var reply = await Post("upload", "{}", "file", ("in.yaml", Both), ("ledger.csv", Ledger));

        Part(reply, "refused").ShouldContain("have the same name");
    }

    [Fact]
    public async Task A_file_that_nothing_names_gets_a_warning() =>
        (await Loaded(("close.yaml", Close), ("ledger.csv", Ledger), ("more.csv", Ledger)))["notes"]![0]!["message"]!
            .ToString().ShouldContain("'more.csv', so nothing was read");

    [Fact]
    public async Task An_archive_holds_the_users_own_files_and_the_command_line_verifies_it()
    {
        (string, string)[] files = [("close.yaml", Close), ("ledger.csv", Ledger)];
        var reply = await Post("download?kind=archive", $"{await Loaded(files)}", "inputs", files);

        using var folder = new TempFolder();
        await File.WriteAllBytesAsync(folder.PathOf("q4.zip"), await reply.Message.Content.ReadAsByteArrayAsync());
        await using var zip = await ZipFile.OpenReadAsync(folder.PathOf("q4.zip"));
        using var stored = new StreamReader(await zip.GetEntry("inputs/ledger.csv")!.OpenAsync());
        (await stored.ReadToEndAsync()).ShouldBe(Ledger);
        var verified = Cprisk.Run("verify", folder.PathOf("q4.zip"));
        verified.Exit.ShouldBe(0);
        verified.Out.ShouldContain(reply.Message.Headers.GetValues("Content-SHA256").Single());
    }

    [Theory]
    [InlineData("""["receivables"]""")]
    [InlineData("[]")]
    public async Task A_download_has_the_pages_figure_whatever_the_files_say(string edited)
    {
        (string, string)[] files = [("close.yaml", Close), ("ledger.csv", Ledger)];
        var state = await Loaded(files);
        state["tables"]!["receivables"]![0]!["gross"] = "2000";
        state["edited"] = JsonNode.Parse(edited);

        (await Post("download?kind=record", $"{state}", "inputs", files)).Output("scr").ShouldBe(1800);
    }

    [Fact]
    public async Task A_previous_close_with_no_date_is_refused_until_one_is_entered()
    {
        var state = await Loaded(("close.yaml", Close), ("ledger.csv", Ledger));
        var previous = ("q3.csv", Ledger.Replace("yes", "no"));

        (await Post("movement", $"{state}", "previous", previous)).Text.ShouldContain("has no reporting date");
        state["previousAsOf"] = "2026-09-30";
        (await Post("movement", $"{state}", "previous", previous)).Text.ShouldContain("+750.00");
    }

    [Fact]
    public async Task A_filing_gives_the_command_lines_record_and_its_counterparties_can_be_completed_and_loaded()
    {
        const string Id = "counterparty-default-qrt";
        var path = Repository.PathOf($"rules/{Id}/example/filing.xbrl");
        var upload = await server.Post($"/rulebooks/{Id}/upload?name=filing.xbrl", await File.ReadAllTextAsync(path));
        var state = $"{upload.Json.GetProperty("loaded").GetProperty("inputs")}";

        var record = await server.Post($"/rulebooks/{Id}/download?kind=record", state);
        var filled = await server.Post($"/rulebooks/{Id}/download?kind=filled", state);
        var loaded = await server.Send(new(HttpMethod.Post, $"/rulebooks/{Id}/upload?name=c.xlsx&table=counterparties")
        {
            Content = new ByteArrayContent(await filled.Message.Content.ReadAsByteArrayAsync()),
        });

        record.Output("scr").ShouldBe(Cprisk.Run("run", Id, "--input", path, "--format", "json").Output("scr"));
        JsonNode.Parse(loaded.Text)!["loaded"]!["inputs"]!["tables"]!["counterparties"]!.AsArray().ShouldNotBeEmpty();
    }

    [Fact]
    public async Task A_file_that_is_no_archive_is_refused_by_its_name() =>
        Part(await Post("verify", "{}", "file", ("q4.zip", Ledger)), "refused").ShouldContain("q4.zip");

    private static string Part(Response reply, string name) => reply.Json.GetProperty(name).GetString()!;

    private async Task<JsonNode> Loaded(params (string Name, string Text)[] files) =>
        JsonNode.Parse((await Post("upload", "{}", "file", files)).Text)!["loaded"]!["inputs"]!;

    private Task<Response> Post(string action, string state, string field, params (string Name, string Text)[] files)
    {
        var form = new MultipartFormDataContent { { new StringContent(state), "state" } };
        foreach (var (name, text) in files)
        {
            form.Add(new ByteArrayContent(Encoding.UTF8.GetBytes(text)), field, name);
        }

        return server.Send(new(HttpMethod.Post, $"{Page}/{action}") { Content = form });
    }
}
