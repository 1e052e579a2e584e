using System.Net.Http.Headers;
using System.Security.Cryptography;
using System.Text;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>
/// What every request passes first: the checks of its host, origin and key, and the headers that protect its answer.
/// </summary>
internal sealed class RequestFilter(Addresses addresses, string? key)
{
    private const string Policy =
        "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self'; connect-src 'self'; "
            + "base-uri 'none'; form-action 'none'; frame-ancestors 'none'";

    public Task Admit(HttpContext context, RequestDelegate next)
    {
        var (request, headers) = (context.Request, context.Response.Headers);
        headers.ContentSecurityPolicy = Policy;
        headers.XContentTypeOptions = "nosniff";
        headers.CacheControl = "no-store";
        headers["Referrer-Policy"] = "same-origin";
        headers["Cross-Origin-Resource-Policy"] = "same-origin";
        if (!addresses.IsOwn(request.Host.Host))
        {
            return Refuse(StatusCodes.Status400BadRequest, "The Host header does not name this server.");
        }

        if (!HttpMethods.IsGet(request.Method) && IsCrossOrigin(request))
        {
            return Refuse(StatusCodes.Status403Forbidden, "Requests from other sites are turned away.");
        }

        if (key is not null && !Matches(KeyOf(request), key))
        {
            headers.WWWAuthenticate = "Basic realm=\"cprisk\", charset=\"UTF-8\"";
            const string AskForKey = "Give the access key, as a bearer token or as the password.";
            return Refuse(StatusCodes.Status401Unauthorized, AskForKey);
        }

        return next(context);

        Task Refuse(int status, string detail) => new Problem(status, detail).Send(context);
    }

    // Programs send neither header. The scheme is not compared, since a proxy may have ended HTTPS.
    private static bool IsCrossOrigin(HttpRequest request) =>
        request.Headers["Sec-Fetch-Site"].Any(site => site is not ("same-origin" or "none"))
        || request.Headers.Origin.Any(origin =>
            origin?.Split("://", 2) is not [_, var host]
                || !host.Equals(request.Host.Value, StringComparison.OrdinalIgnoreCase));

    private static string KeyOf(HttpRequest request)
    {
        if (!AuthenticationHeaderValue.TryParse(request.Headers.Authorization, out var header)
            || header.Parameter is not { } given)
        {
            return "";
        }

        var bytes = new byte[given.Length];
        return header.Scheme.ToUpperInvariant() switch
        {
            "BEARER" => given,
            "BASIC" when Convert.TryFromBase64String(given, bytes, out var length) =>
                Encoding.UTF8.GetString(bytes, 0, length).Split(':', 2)[^1],
            _ => "",
        };
    }

    // Hashes are compared, so that the time taken tells nothing of the key, not even its length.
    private static bool Matches(string given, string key) => CryptographicOperations.FixedTimeEquals(
        SHA256.HashData(Encoding.UTF8.GetBytes(given)),
        SHA256.HashData(Encoding.UTF8.GetBytes(key)));
}
