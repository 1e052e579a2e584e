using System.Text;
using CounterpartyRisk.Reports.Html;
using Microsoft.AspNetCore.Http;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>The files that pages load, all from inside this assembly.</summary>
internal static class Assets
{
    private static readonly Dictionary<string, Response> Files = typeof(Assets).Assembly.GetManifestResourceNames()
        .ToDictionary(name => name, Load);

    public static Response Named(string? name) =>
        Files.GetValueOrDefault(name ?? "") ?? Problem.Response(Problem.OfStatus(StatusCodes.Status404NotFound));

    private static Response Load(string name)
    {
        using var reader = new StreamReader(typeof(Assets).Assembly.GetManifestResourceStream(name)!);
        var (type, before) = Path.GetExtension(name) switch
        {
            ".css" => ("text/css", HtmlReport.Stylesheet),
            ".js" => ("text/javascript", ""),
            ".svg" => ("image/svg+xml", ""),
            _ => (Response.JsonType, ""),
        };
        return new Response($"{type}; charset=utf-8", Encoding.UTF8.GetBytes(before + reader.ReadToEnd()));
    }
}
