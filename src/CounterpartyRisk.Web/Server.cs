using CounterpartyRisk.Engine;
using CounterpartyRisk.Web.Api;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Pages;
using Microsoft.AspNetCore.Builder;
using Microsoft.AspNetCore.Hosting;
using Microsoft.Extensions.DependencyInjection;
using Microsoft.Extensions.Hosting;

namespace CounterpartyRisk.Web;

/// <summary>The workbench and the HTTP API, while they are served.</summary>
internal sealed class Server : IAsyncDisposable
{
    private readonly WebApplication app;
    private readonly Dispatcher dispatcher;

    private Server(ServerSettings settings)
    {
        var addresses = new Addresses(settings);
        dispatcher = new Dispatcher(settings);

        // The empty builder reads no settings file and no variable, so nothing can open an unchecked address.
        var options = new WebApplicationOptions { ContentRootPath = AppContext.BaseDirectory };
        var builder = WebApplication.CreateEmptyBuilder(options);
        builder.Services.AddRoutingCore();
        builder.WebHost.UseKestrelCore().ConfigureKestrel(kestrel =>
        {
            kestrel.AddServerHeader = false;

            // The dispatcher counts the bytes. Kestrel's own limit would cut a client off before it can read why.
            kestrel.Limits.MaxRequestBodySize = null;
            addresses.Listen(kestrel);
        });

        app = builder.Build();
        app.Use(new RequestFilter(addresses, settings.AccessKey).Admit);
        app.UseStatusCodePages(
            refused => Problem.OfStatus(refused.HttpContext.Response.StatusCode).Send(refused.HttpContext));
        app.UseRouting();
        MapRoutes();
    }

    /// <summary>The addresses listened on, with the ports that were chosen for port 0.</summary>
    public IReadOnlyList<string> Urls => [.. app.Urls];

    /// <exception cref="RulebookException">The addresses, the key or the rules folder will not do.</exception>
    public static async Task<Server> Start(ServerSettings settings)
    {
        var server = new Server(settings);
        try
        {
            await server.app.StartAsync();
            return server;
        }
        catch (Exception e) when (e is IOException or System.Net.Sockets.SocketException)
        {
            await server.DisposeAsync();
            var cause = e.GetBaseException().Message.TrimEnd('.');
            throw new RulebookException(
                new Diagnostic(WebCodes.BadAddress, $"cannot listen on {settings.Urls}: {cause}.")
                {
                    Mend = "choose another address.",
                    Option = "--urls URL",
                });
        }
    }

    /// <summary>Serves until it is cancelled or the process is told to end.</summary>
    public Task Serve(CancellationToken cancellation) => app.WaitForShutdownAsync(cancellation);

    public async ValueTask DisposeAsync()
    {
        await app.DisposeAsync();
        dispatcher.Dispose();
    }

    private void MapRoutes()
    {
        app.MapGet(
            "/assets/{name}", context => Assets.Named(context.Request.RouteValues["name"] as string).Send(context));
        app.MapGet("/openapi.json", Assets.Named("openapi.json").Send);
        app.MapGet("/health", dispatcher.Health);

        app.MapGet("/api/rulebooks", dispatcher.To(RulebookApi.List, Problem.Response));
        app.MapGet("/api/rulebooks/{id}", dispatcher.To(RulebookApi.Describe, Problem.Response));
        app.MapPost("/api/rulebooks/{id}/run", dispatcher.To(RulebookApi.Run, Problem.Response));

        app.MapGet("/", dispatcher.To(IndexPage.Get, PageFrame.Refusal));
        app.MapGet("/rulebooks/{id}", dispatcher.To(CalculatorPage.Get, PageFrame.Refusal));
        foreach (var (name, handler) in PageRequests.All)
        {
            app.MapPost($"/rulebooks/{{id}}/{name}", dispatcher.To(handler, Reply.Refusal));
        }
    }
}
