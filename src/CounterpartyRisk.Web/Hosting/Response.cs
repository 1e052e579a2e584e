using System.Text;
using System.Text.Json;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Html;
using Microsoft.AspNetCore.Http;
using Microsoft.Net.Http.Headers;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>A response, made whole before any of it is sent, so that no client is left with part of a result.</summary>
internal sealed record Response(string ContentType, ReadOnlyMemory<byte> Body)
{
    public const string JsonType = "application/json";
    public const string YamlType = "application/yaml";
    public const string HtmlType = "text/html; charset=utf-8";

    public int Status { get; init; } = StatusCodes.Status200OK;

    /// <summary>The name under which a download is saved.</summary>
    public string? FileName { get; init; }

    /// <summary>The hash of a download that the user should keep.</summary>
    public string? Sha256 { get; init; }

    public static Response Written(string contentType, Action<Stream> write)
    {
        using var stream = new MemoryStream();
        write(stream);
        return new(contentType, stream.ToArray());
    }

    public static Response Json(Action<Utf8JsonWriter> write) => Written(JsonType, stream =>
    {
        using var json = new Utf8JsonWriter(stream, RecordWriter.Options);
        write(json);
    });

    public static Response Html(Markup page) => new(HtmlType, Encoding.UTF8.GetBytes(page.ToString()));

    public Task Send(HttpContext context)
    {
        var response = context.Response;
        (response.StatusCode, response.ContentType, response.ContentLength) = (Status, ContentType, Body.Length);
        if (FileName is not null)
        {
            var disposition = new ContentDispositionHeaderValue("attachment");
            disposition.SetHttpFileName(FileName);
            response.Headers.ContentDisposition = disposition.ToString();
            response.Headers["Content-SHA256"] = Sha256;
        }

        return response.Body.WriteAsync(Body).AsTask();
    }
}
