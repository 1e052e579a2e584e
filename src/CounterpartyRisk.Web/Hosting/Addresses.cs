using System.Net;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using Microsoft.AspNetCore.Server.Kestrel.Core;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>The addresses that a server listens on, and the host names under which it answers.</summary>
internal sealed class Addresses
{
    private const int MinKeyLength = 16;

    private readonly Uri[] urls;

    /// <exception cref="RulebookException">
    /// An address is malformed, or lies beyond loopback with no key to guard it.
    /// </exception>
    public Addresses(ServerSettings settings)
    {
        urls = [.. settings.Urls.Split(';', StringSplitOptions.TrimEntries).Select(Parse)];
        var fix =
            $"set the environment variable {ServerSettings.KeyVariable} to {MinKeyLength} or more random characters.";
        if (settings.AccessKey is { Length: < MinKeyLength })
        {
            throw new RulebookException(WebCodes.NeedsKey, "the access key is too short.", fix);
        }

        if (settings.AccessKey is null && Array.Find(urls, url => !IsLoopback(url.Host)) is { } open)
        {
            throw new RulebookException(
                WebCodes.NeedsKey, $"other machines could reach {open.Authority}, so it needs an access key.", fix);
        }
    }

    public void Listen(KestrelServerOptions kestrel)
    {
        foreach (var url in urls)
        {
            if (IPAddress.TryParse(url.Host, out var address) || IsLoopback(url.Host))
            {
                kestrel.Listen(address ?? IPAddress.Loopback, url.Port);
            }
            else
            {
                kestrel.ListenAnyIP(url.Port);
            }
        }
    }

    /// <summary>
    /// Whether a Host header names this server. Any other name may be another site's, pointed here to read the answers.
    /// </summary>
    public bool IsOwn(string host) => IsLoopback(host) || urls.Any(url => !IsLoopback(url.Host)
        && (IPAddress.TryParse(host, out _) || Same(host, url.Host) || Same(host, Environment.MachineName)));

    private static bool Same(string a, string b) => a.Equals(b, StringComparison.OrdinalIgnoreCase);

    private static bool IsLoopback(string host) =>
        Same(host, "localhost") || (IPAddress.TryParse(host, out var address) && IPAddress.IsLoopback(address));

    // ASP.NET Core's users write * or + for every address.
    private static Uri Parse(string text) =>
        Uri.TryCreate(text.Replace("//*", "//0.0.0.0").Replace("//+", "//0.0.0.0"), UriKind.Absolute, out var url)
        && url is { Scheme: "http", PathAndQuery: "/", UserInfo: "" }
            ? url
            : throw new RulebookException(
                WebCodes.BadAddress,
                $"{Phrases.Quote(text)} is not an address to listen on.",
                "write it as http://HOST:PORT; for HTTPS, put a proxy in front.");
}
