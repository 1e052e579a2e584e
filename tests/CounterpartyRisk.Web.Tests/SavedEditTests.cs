using System.Net;
using CounterpartyRisk.Cli.Tests;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Web.Tests;

public sealed class SavedEditTests : IDisposable
{
    private const string Thousand = """{"inputs": {"amount": 1000}}""";

    private readonly TempFolder rules = new();

    public SavedEditTests() => rules.Write(SampleRules.FeeFile, SampleRules.Fee());

    public void Dispose() => rules.Dispose();

    [Fact]
    public async Task A_saved_edit_and_a_new_file_show_on_the_next_request()
    {
        await using var server = await TestServer.Of(rules);
        (await server.Run("fee", Thousand)).Output("fee").ShouldBe(30);

        rules.Write(SampleRules.FeeFile, SampleRules.Fee("4%"));
        rules.Write("pairs/1.yaml", SampleRules.Pairs);

        (await server.Run("fee", Thousand)).Output("fee").ShouldBe(40);
        (await server.Get("/")).Text.ShouldContain("/rulebooks/pairs");
        (await server.Get("/rulebooks/fee")).ShouldBeOk().Text.ShouldContain(
            "<h1>Fee &lt;b&gt;&amp; more&lt;/b&gt;</h1>");
    }

    [Fact]
    public async Task A_broken_edit_shows_its_diagnostics_everywhere_and_no_figure_until_it_is_mended()
    {
        await using var server = await TestServer.Of(rules);

        rules.Write(SampleRules.FeeFile, SampleRules.Fee(formula: "amount * rat"));

        (await server.Run("fee", Thousand)).ShouldBeProblem(503).Json.GetProperty("diagnostics")[0]
            .GetProperty("line")
            .GetInt32()
            .ShouldBe(11);
        (await server.Get("/health")).ShouldBeProblem(503);
        var page = await server.Get("/rulebooks/fee");
        page.Status.ShouldBe(HttpStatusCode.ServiceUnavailable);
        page.Text.ShouldContain("^^^ did you mean &#39;rate&#39;?");
        var reply = (await server.Post("/rulebooks/fee/results", """{"values": {"amount": "1000"}}""")).Json;
        reply.GetProperty("refused").GetString()!.ShouldContain("CR2003");
        reply.GetProperty("html").EnumerateObject().ShouldBeEmpty();

        rules.Write(SampleRules.FeeFile, SampleRules.Fee("5%"));
        (await server.Run("fee", Thousand)).Output("fee").ShouldBe(50);
    }

    [Fact]
    public void A_folder_that_is_broken_from_the_start_is_refused()
    {
        rules.Write(SampleRules.FeeFile, SampleRules.Fee(formula: "amount * rat"));

        Cprisk.Run("serve", "--rules", rules.Path, "--urls", "http://127.0.0.1:0").ShouldBeRefused("CR2003");
    }

    [Fact]
    public async Task A_thousand_requests_sixteen_at_a_time_are_all_right_while_a_rulebook_is_being_saved()
    {
        // On a busy machine the thread that saves may stand still for long, with the file half written.
        await using var server = await TestServer.Of(rules, saveGrace: TimeSpan.FromMinutes(1));
        var rateOf = Enumerable.Range(3, 5).ToDictionary(
            percent => RulebookLibrary.FromText(SampleRules.Fee($"{percent}%")).Get("fee").Definition.Sha256,
            percent => percent / 100m);
        var seen = new System.Collections.Concurrent.ConcurrentDictionary<decimal, bool>();
        var saving = new Lock();

        await Parallel.ForAsync(0, 1000, new ParallelOptions { MaxDegreeOfParallelism = 16 }, async (amount, _) =>
        {
            if (amount % 20 == 0)
            {
                lock (saving)
                {
                    SaveInPlace(SampleRules.Fee($"{3 + (amount / 20 % 5)}%"));
                }
            }

            var answer = (await server.Run("fee", $$$"""{"inputs": {"amount": {{{amount}}}}}""")).ShouldBeOk();

            // Either version may answer, but the figure must be that of the version which the record names.
            var rate = rateOf[answer.Json.GetProperty("rulebook").GetProperty("sha256").GetString()!];
            answer.Output("fee").ShouldBe(amount * rate);
            seen[rate] = true;
        });

        seen.Count.ShouldBeGreaterThan(1);
    }

    // As an editor saves: the file is emptied, and is for a moment half written.
    private void SaveInPlace(string text)
    {
        using var file = new StreamWriter(
            new FileStream(rules.PathOf(SampleRules.FeeFile), FileMode.Create, FileAccess.Write, FileShare.ReadWrite));
        file.Write(text[..(text.Length / 2)]);
        file.Flush();
        Thread.Sleep(2);
        file.Write(text[(text.Length / 2)..]);
    }
}
