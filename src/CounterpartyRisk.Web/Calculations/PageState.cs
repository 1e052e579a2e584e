using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>What reading a file had to say, kept for as long as what was read is in use.</summary>
/// <param name="Table">The table that was read; empty for the file as a whole.</param>
/// <param name="Severity">How much it matters.</param>
/// <param name="Message">What was said.</param>
internal sealed record ReadingNote(string Table, Severity Severity, string Message);

/// <summary>
/// All that a user has put into a calculator's page. The browser holds it and sends it with each request, so the server
/// stores nothing. Every value is text, as typed: no number passes through a script's floating point.
/// </summary>
internal sealed record PageState
{
    public static JsonSerializerOptions Json { get; } = new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectRequiredConstructorParameters = true,
        Converters = { new MarkupConverter() },

        // It is never put into a page unescaped, and this keeps the HTML in a reply at its own size.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    };

    /// <summary>The pinned version; empty for the one in force on the date.</summary>
    public string Version { get; init; } = "";

    public string AsOf { get; init; } = "";

    /// <summary>The version to compare with, if any.</summary>
    public string Against { get; init; } = "";

    public Dictionary<string, string> Values { get; init; } = [];

    /// <summary>The rows of each table that is given, each with the cells that are not blank.</summary>
    public Dictionary<string, List<Dictionary<string, string>>> Tables { get; init; } = [];

    /// <summary>The inputs, tables and date that still hold sample data.</summary>
    public string[] Samples { get; init; } = [];

    public ReadingNote[] Notes { get; init; } = [];

    /// <summary>The what-ifs, by <c>rulebook.parameter</c>.</summary>
    public Dictionary<string, string> Parameters { get; init; } = [];

    /// <summary>The text of edited rulebooks, by <c>id/version.yaml</c>.</summary>
    public Dictionary<string, string> Drafts { get; init; } = [];

    /// <summary>The page that each table of the result shows, from 0.</summary>
    public Dictionary<string, int> Pages { get; init; } = [];

    /// <exception cref="RulebookException">It is not a page's state.</exception>
    public static PageState Read(byte[] json)
    {
        try
        {
            // The serializer would let a null into any collection.
            var tokens = new Utf8JsonReader(json);
            while (tokens.Read())
            {
                if (tokens.TokenType == JsonTokenType.Null)
                {
                    throw new JsonException();
                }
            }

            return JsonSerializer.Deserialize<PageState>(json, Json) ?? throw new JsonException();
        }
        catch (JsonException)
        {
            throw new RulebookException(
                WebCodes.BadRequest, "the request is not one that a calculator's page makes.", "load the page again.");
        }
    }

    private sealed class MarkupConverter : JsonConverter<Markup>
    {
        public override Markup Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options) =>
            throw new JsonException("Markup is never taken from a client.");

        public override void Write(Utf8JsonWriter writer, Markup value, JsonSerializerOptions options) =>
            writer.WriteStringValue(value.ToString());
    }
}
