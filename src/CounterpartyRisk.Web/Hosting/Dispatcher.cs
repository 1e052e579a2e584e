using System.Threading.RateLimiting;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>
/// Takes requests to their handlers, within the bounds on size, time and concurrent runs, and turns every failure into
/// an answer.
/// </summary>
internal sealed class Dispatcher(ServerSettings settings) : IDisposable
{
    private readonly SavedRules rules = new(settings);
    private readonly ConcurrencyLimiter turns = new(
        new() { PermitLimit = settings.MaxRuns, QueueLimit = settings.MaxWaiting });

    /// <summary>A route's work, with the form in which its problems are shown.</summary>
    public RequestDelegate To(Func<Request, Response> handler, Func<Problem, Response> refusal) =>
        context => Respond(context, Run(context, handler), refusal);

    /// <summary>
    /// Says whether rulebooks can be served. It waits for no turn, so a busy server is still healthy.
    /// </summary>
    public Task Health(HttpContext context) => Respond(context, Healthy(context.RequestAborted), Problem.Response);

    public void Dispose() => turns.Dispose();

    private async Task Respond(HttpContext context, Task<Response> work, Func<Problem, Response> refusal)
    {
        Response answer;
        try
        {
            answer = await work;
        }
        catch (Exception) when (context.RequestAborted.IsCancellationRequested)
        {
            return;
        }
        catch (Exception e)
        {
            answer = refusal(Explain(e));
        }

        await answer.Send(context);
    }

    private Problem Explain(Exception failure)
    {
        switch (failure)
        {
            case Problem problem:
                return problem;
            case RulebookException refused:
                return Problem.Of(refused);
            case BadHttpRequestException malformed:
                return new Problem(malformed.StatusCode, malformed.Message);
            case OperationCanceledException:
                return new Problem(
                    StatusCodes.Status503ServiceUnavailable,
                    "The work took too long and was stopped. Use the command line for it.");
            default:
                settings.OnFault?.Invoke(failure);
                return new Problem(
                    StatusCodes.Status500InternalServerError,
                    "The server met a fault of its own. Nothing was computed.");
        }
    }

    private async Task<Response> Healthy(CancellationToken cancellation)
    {
        await rules.Current(cancellation);
        return new Response(Response.JsonType, """{"status":"ok"}"""u8.ToArray());
    }

    private async Task<Response> Run(HttpContext context, Func<Request, Response> handler)
    {
        using var turn = await turns.AcquireAsync(1, context.RequestAborted);
        if (!turn.IsAcquired)
        {
            context.Response.Headers.RetryAfter = "1";
            throw new Problem(StatusCodes.Status503ServiceUnavailable, "The server is busy. Try again in a moment.");
        }

        using var stop = CancellationTokenSource.CreateLinkedTokenSource(context.RequestAborted);
        stop.CancelAfter(settings.MaxDuration);
        var http = context.Request;
        var body = await Read(http, stop.Token);
        var (library, reference) = (await rules.Current(stop.Token), http.RouteValues["id"] as string ?? "");
        var whole = new Request(library, reference, http.Query, body, http.HasJsonContentType(), stop.Token);
        var request = await FormParts.Split(whole with { Shipped = settings.Shipped }, http.ContentType);

        // On threads of their own, long runs leave the pool free to notice that their clients have gone.
        return await Task.Factory.StartNew(
            () => handler(request), stop.Token, TaskCreationOptions.LongRunning, TaskScheduler.Default);
    }

    private async Task<byte[]> Read(HttpRequest request, CancellationToken cancellation)
    {
        using var body = new MemoryStream();
        var buffer = new byte[16_384];
        for (int count; !IsTooLarge() && (count = await request.Body.ReadAsync(buffer, cancellation)) > 0;)
        {
            body.Write(buffer, 0, count);
        }

        return !IsTooLarge() ? body.ToArray() : throw new Problem(
            StatusCodes.Status413PayloadTooLarge,
            $"The request is larger than the limit of {Phrases.Count(settings.MaxBodyBytes)} bytes. "
                + "Use the command line for it.");

        bool IsTooLarge() => Math.Max(request.ContentLength ?? 0, body.Length) > settings.MaxBodyBytes;
    }
}
