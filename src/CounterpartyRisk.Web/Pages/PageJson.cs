using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using System.Text.Json.Serialization.Metadata;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Calculations;

namespace CounterpartyRisk.Web.Pages;

/// <summary>The JSON that passes between a page's script and the server.</summary>
[JsonSerializable(typeof(PageState))]
[JsonSerializable(typeof(Reply))]
[JsonSerializable(typeof(Dictionary<string, string[]>), TypeInfoPropertyName = "Answers")]
internal sealed partial class PageJson : JsonSerializerContext
{
    private static readonly PageJson Shared = new(new(JsonSerializerDefaults.Web)
    {
        DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull,
        RespectRequiredConstructorParameters = true,
        Converters = { new MarkupConverter() },

        // It is never put into a page unescaped, and this keeps the HTML in a reply at its own size.
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
    });

    public static string Write(PageState state) => JsonSerializer.Serialize(state, Shared.PageState);

    public static byte[] Write(Reply reply) => JsonSerializer.SerializeToUtf8Bytes(reply, Shared.Reply);

    /// <exception cref="RulebookException">It is not a page's state.</exception>
    public static PageState ReadState(byte[] json) => Read(json, Shared.PageState);

    /// <exception cref="RulebookException">It is not the answers in a form.</exception>
    public static Dictionary<string, string[]> ReadAnswers(byte[] json) => Read(json, Shared.Answers);

    private static T Read<T>(byte[] json, JsonTypeInfo<T> type)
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

            return JsonSerializer.Deserialize(json, type) ?? throw new JsonException();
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
