using System.Net;
using System.Text;
using CounterpartyRisk.Cli.Tests;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Loading;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace CounterpartyRisk.Web.Tests;

public sealed class SafetyTests(TestServer server) : IClassFixture<TestServer>
{
    private const string Key = "a-key-for-this-test-only";
    private const string RunPath = "/api/rulebooks/aggregation/run";
    private const string Inputs = """{"inputs": {"scr_type1": 3, "scr_type2": 0}}""";

    [Fact]
    public async Task Only_the_servers_own_host_names_are_answered()
    {
        (await server.Get("/", ("Host", "localhost:1"))).ShouldBeOk();
        (await server.Get("/", ("Host", "other.example"))).ShouldBeProblem(400);
        (await server.Get("/", ("Host", "localhost.other.example"))).ShouldBeProblem(400);
    }

    [Theory]
    [InlineData("Origin", "http://other.example")]
    [InlineData("Origin", "http://127.0.0.1:1")]
    [InlineData("Origin", "null")]
    [InlineData("Sec-Fetch-Site", "same-site")]
    public async Task A_post_from_another_origin_is_turned_away(string header, string value) =>
        (await server.Post(RunPath, Inputs, (header, value))).ShouldBeProblem(403);

    [Fact]
    public async Task A_post_from_its_own_origin_is_answered() =>
        (await server.Post(RunPath, Inputs, ("Origin", server.Url))).Output("scr").ShouldBe(3);

    [Theory]
    [InlineData("/")]
    [InlineData("/rulebooks/aggregation")]
    [InlineData("/rulebooks/none")]
    [InlineData("/api/rulebooks")]
    public async Task Every_answer_has_a_policy_that_allows_nothing_inline_or_from_elsewhere(string path)
    {
        var policy = (await server.Get(path)).Message.Headers.GetValues("Content-Security-Policy").Single();

        policy.ShouldStartWith("default-src 'none'");
        policy.Split("; ").SelectMany(directive => directive.Split(' ').Skip(1)).ShouldBeSubsetOf(["'none'", "'self'"]);
    }

    [Fact]
    public async Task With_a_key_every_route_requires_it()
    {
        await using var guarded = await TestServer.Start(settings => settings with { AccessKey = Key });

        foreach (var path in (string[])["/", "/health", "/assets/page.js", "/api/rulebooks"])
        {
            (await guarded.Get(path)).ShouldBeProblem(401);
            (await guarded.Get(path, ("Authorization", $"Bearer {Key}x"))).ShouldBeProblem(401);
            (await guarded.Get(path, ("Authorization", $"Bearer {Key}"))).ShouldBeOk();
            (await guarded.Get(
                path, ("Authorization", $"Basic {Convert.ToBase64String(Encoding.UTF8.GetBytes($"anyone:{Key}"))}")))
                .ShouldBeOk();
        }
    }

    // These only check the settings. Nothing is listened on.
    [Theory]
    [InlineData("http://0.0.0.0:0", null, WebCodes.NeedsKey)]
    [InlineData("http://*:0", null, WebCodes.NeedsKey)]
    [InlineData("http://[::]:0", null, WebCodes.NeedsKey)]
    [InlineData("http://127.0.0.1:0;http://risk.example:0", null, WebCodes.NeedsKey)]
    [InlineData("http://0.0.0.0:0", "short", WebCodes.NeedsKey)]
    [InlineData("https://127.0.0.1:0", null, WebCodes.BadAddress)]
    [InlineData("5080", null, WebCodes.BadAddress)]
    public void An_address_beyond_loopback_needs_a_good_key(string urls, string? key, string code) =>
        Should.Throw<RulebookException>(() => AddressesOf(urls, key)).Diagnostics.Single().Code.ShouldBe(code);

    [Fact]
    public void With_a_key_the_name_in_the_address_is_answered_and_no_other()
    {
        var addresses = AddressesOf("http://risk.example:0", Key);

        (addresses.IsOwn("RISK.example"), addresses.IsOwn("other.example")).ShouldBe((true, false));
    }

    [Fact]
    public void A_port_that_is_taken_is_refused_in_a_sentence() =>
        Cprisk.Run("serve", "--urls", server.Url).ShouldBeRefused("CR7001", "--urls");

    [Fact]
    public async Task A_body_past_the_limit_is_a_413_whether_or_not_it_states_its_length()
    {
        await using var small = await TestServer.Start(settings => settings with { MaxBodyBytes = Inputs.Length });

        (await small.Post(RunPath, Inputs)).ShouldBeOk();
        (await small.Post(RunPath, Inputs + new string(' ', 1 << 20))).ShouldBeProblem(413);
        (await small.Post(RunPath, Inputs + " ", ("Transfer-Encoding", "chunked"))).ShouldBeProblem(413);
    }

    [Fact]
    public async Task Work_past_the_limit_is_refused()
    {
        await using var bounded = await TestServer.Start(
            settings => settings with { Shipped = RulebookLibrary.FromText(SampleRules.Pairs) });

        (await bounded.Run(
            "pairs", SampleRules.Points(60_000))).ShouldBeProblem(400).Text.ShouldContain("2,000,000,000 operations");
    }

    [Fact]
    public async Task A_run_that_outlasts_its_time_is_stopped()
    {
        await using var hasty = await TestServer.Start(
            settings => WithoutWorkLimit(settings) with { MaxDuration = TimeSpan.FromMilliseconds(200) });

        (await hasty.Run("pairs", SampleRules.Points(60_000))).ShouldBeProblem(503).Text.ShouldContain("took too long");
    }

    [Fact]
    public async Task A_full_server_says_so_and_a_dropped_request_gives_up_its_turn()
    {
        await using var single = await TestServer.Start(settings =>
            WithoutWorkLimit(settings) with { MaxRuns = 1, MaxWaiting = 0, MaxDuration = TimeSpan.FromHours(1) });
        using var drop = new CancellationTokenSource();
        using var body = new StringContent(SampleRules.Points(60_000), Encoding.UTF8, "application/json");

        // Billions of roots: this ends only if it is cancelled. It is sent again if a probe happens to have the turn.
        var endless = Task.Run(async () =>
        {
            while (true)
            {
                await single.Client.PostAsync("/api/rulebooks/pairs/run", body, drop.Token);
            }
        });
        await Until(HttpStatusCode.ServiceUnavailable);

        // Lets the request get from its body to its run. The test holds wherever the drop finds it.
        await Task.Delay(500);
        (await single.Get("/health")).ShouldBeOk();
        await drop.CancelAsync();

        await Should.ThrowAsync<OperationCanceledException>(endless);
        await Until(HttpStatusCode.OK);

        async Task Until(HttpStatusCode status)
        {
            using var patience = new CancellationTokenSource(TimeSpan.FromMinutes(2));
            while ((await single.Run("pairs", SampleRules.Points(1))).Status != status)
            {
                await Task.Delay(20, patience.Token);
            }
        }
    }

    [Fact]
    public void A_dropped_upload_stops_before_its_workbook_is_unpacked()
    {
        using var workbook = new MemoryStream();
        TemplateWorkbook.Write(workbook, ShippedRules.Library.Get("aggregation"), default);
        var query = new QueryCollection(QueryHelpers.ParseQuery("name=inputs.xlsx"));
        var dropped = new Request(
            ShippedRules.Library, "aggregation", query, workbook.ToArray(), false, new(canceled: true));

        Should.Throw<OperationCanceledException>(() => new Upload(dropped).Read());
    }

    private static Addresses AddressesOf(string urls, string? key) =>
        new(new ServerSettings(ShippedRules.Library, urls) { AccessKey = key });

    private static ServerSettings WithoutWorkLimit(ServerSettings settings) =>
        settings with
        {
            Shipped = RulebookLibrary.FromText(SampleRules.Pairs),
            Limits = settings.Limits with { MaxWork = long.MaxValue },
        };
}
