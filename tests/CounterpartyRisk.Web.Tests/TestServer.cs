using System.Net;
using System.Text;
using System.Text.Json;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Web.Tests;

/// <summary>
/// A server on a free port of the loopback address, with a client for it. A fault inside it fails the test.
/// </summary>
public sealed class TestServer : IAsyncLifetime, IAsyncDisposable
{
    private readonly System.Collections.Concurrent.ConcurrentQueue<Exception> faults = [];
    private Func<ServerSettings, ServerSettings> configure = settings => settings;
    private Server? server;

    public HttpClient Client { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public string Url => server!.Urls[0];

    public async Task InitializeAsync()
    {
        server = await Server.Start(
            configure(new ServerSettings(ShippedRules.Library, "http://127.0.0.1:0") { OnFault = faults.Enqueue }));
        Client.BaseAddress = new Uri(Url);
    }

    public async Task DisposeAsync()
    {
        Client.Dispose();
        await server!.DisposeAsync();
        faults.ShouldBeEmpty();
    }

    async ValueTask IAsyncDisposable.DisposeAsync() => await DisposeAsync();

    internal static async Task<TestServer> Start(Func<ServerSettings, ServerSettings> configure)
    {
        var started = new TestServer { configure = configure };
        await started.InitializeAsync();
        return started;
    }

    /// <summary>
    /// A server of just the rulebooks in a folder. Unless told to, it does not wait for a broken one to be fixed.
    /// </summary>
    internal static Task<TestServer> Of(TempFolder rules, TimeSpan saveGrace = default) =>
        Start(settings => settings with
        {
            RulesFolder = rules.Path,
            Shipped = RulebookLibrary.FromFiles([], null),
            SaveGrace = saveGrace,
        });

    internal Task<Response> Get(string path, params (string Name, string Value)[] headers) =>
        Send(new(HttpMethod.Get, path), headers);

    internal Task<Response> Post(string path, string json, params (string Name, string Value)[] headers) =>
        Send(
            new(HttpMethod.Post, path) { Content = new StringContent(json, Encoding.UTF8, "application/json") },
            headers);

    internal Task<Response> Run(string reference, string json) => Post($"/api/rulebooks/{reference}/run", json);

    internal async Task<Response> Send(HttpRequestMessage request, params (string Name, string Value)[] headers)
    {
        Array.ForEach(headers, header => request.Headers.TryAddWithoutValidation(header.Name, header.Value));
        var message = await Client.SendAsync(request);
        return new Response(message, await message.Content.ReadAsStringAsync());
    }
}

internal sealed record Response(HttpResponseMessage Message, string Text)
{
    public HttpStatusCode Status => Message.StatusCode;

    public JsonElement Json => JsonDocument.Parse(Text).RootElement;

    public Response ShouldBeOk()
    {
        Status.ShouldBe(HttpStatusCode.OK, Text);
        return this;
    }

    public decimal Output(string name) => ShouldBeOk().Json.GetProperty("outputs").GetProperty(name).GetDecimal();

    /// <summary>Requires problem+json with a status, that names just these fields.</summary>
    public Response ShouldBeProblem(int status, params string[] fields)
    {
        ((int)Status, Message.Content.Headers.ContentType?.MediaType).ShouldBe(
            (status, "application/problem+json"), Text);
        Json.GetProperty("status").GetInt32().ShouldBe(status);
        Json.GetProperty("errors")
            .EnumerateObject()
            .Select(field => field.Name)
            .ShouldBe(fields, ignoreOrder: true, Text);
        return this;
    }
}
