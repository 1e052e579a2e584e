using System.Text.Json;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using Microsoft.AspNetCore.Http;
using Microsoft.AspNetCore.WebUtilities;

namespace CounterpartyRisk.Web.Hosting;

/// <summary>
/// Why a request has no result. A handler throws it, and its route shows it as a page, in a page or as problem+json.
/// </summary>
internal sealed class Problem(int status, string detail, IReadOnlyList<Diagnostic>? diagnostics = null)
    : Exception(detail)
{
    public const string DateField = "as_of";

    public int Status => status;

    public IReadOnlyList<Diagnostic> Diagnostics => diagnostics ?? [];

    public static Problem Of(RulebookException refusal) =>
        new(StatusCodes.Status400BadRequest, "Nothing was computed.", [.. refusal.Diagnostics.Select(WithDateField)]);

    /// <summary>A refusal of files. The rows that it names are theirs, so it leads to no field of the page.</summary>
    public static Problem Unread(string detail, IEnumerable<Diagnostic> problems) =>
        new(StatusCodes.Status400BadRequest, detail, [.. problems.Select(found => found with { Field = null })]);

    public static Problem OfStatus(int status) => new(
        status,
        status == StatusCodes.Status405MethodNotAllowed
            ? "This address does not take that method."
            : "There is nothing at this address.");

    /// <summary>What is wrong and how to fix it, without its place.</summary>
    public static string Sentences(Diagnostic found) =>
        $"{Phrases.Sentence(found.Message)} {Phrases.Sentence(found.Mend ?? "")}".TrimEnd();

    /// <summary>
    /// The problem as RFC 9457 has it, with the messages of each field under <c>errors</c> as ASP.NET Core's clients
    /// expect.
    /// </summary>
    public static Response Response(Problem problem) =>
        Hosting.Response.Json(problem.Write) with { ContentType = "application/problem+json", Status = problem.Status };

    public Task Send(HttpContext context) => Response(this).Send(context);

    private static Diagnostic WithDateField(Diagnostic found) =>
        found.Code == Codes.NoVersion ? found with { Field = DateField } : found;

    private void Write(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        json.WriteString("type", "about:blank");
        json.WriteString("title", ReasonPhrases.GetReasonPhrase(status));
        json.WriteNumber("status", Status);
        json.WriteString("detail", Diagnostics is [var first, ..] ? $"{Message} {Sentences(first)}" : Message);
        json.WriteStartObject("errors");
        var byField = Diagnostics.Where(found => found.Field is not null).GroupBy(found => found.Field!, Sentences);
        foreach (var field in byField)
        {
            RecordWriter.WriteArray(json, field.Key, field, json.WriteStringValue);
        }

        json.WriteEndObject();
        RecordWriter.WriteArray(json, "diagnostics", Diagnostics, found =>
        {
            json.WriteStartObject();
            json.WriteString("code", found.Code);
            json.WriteString("severity", Phrases.Keyword(found.Severity));
            json.WriteString("message", Sentences(found));
            json.WriteString("field", found.Field);
            json.WriteString("file", found.File);
            RecordWriter.Write(json, "line", found.Line > 0 ? found.Line : default(Value));
            json.WriteEndObject();
        });
        json.WriteEndObject();
    }
}
