using System.Buffers;
using System.Text.Json;
using CounterpartyRisk.Engine.Text;
using Json.Schema;

namespace CounterpartyRisk.Engine.Yaml;

/// <summary>
/// One of the files in schemas/, with its failures put in the author's words. The schemas avoid <c>oneOf</c> and
/// <c>anyOf</c>, whose failures include branches that do not matter.
/// </summary>
internal sealed class DocumentSchema
{
    private readonly JsonElement json;
    private readonly JsonSchema schema;

    /// <summary>
    /// Builds a schema by name, in a registry of its own: the global one refuses to build a schema twice.
    /// </summary>
    public DocumentSchema(string name)
    {
        using var stream = Open($"{name}.schema.json");
        json = JsonDocument.Parse(stream).RootElement;
        schema = JsonSchema.Build(json, new BuildOptions { SchemaRegistry = new SchemaRegistry() });
    }

    public static IEnumerable<string> FileNames => typeof(DocumentSchema).Assembly.GetManifestResourceNames();

    public static Stream Open(string fileName) =>
        typeof(DocumentSchema).Assembly.GetManifestResourceStream(fileName)
            ?? throw new FileNotFoundException(null, fileName);

    /// <summary>Each failure, with the path of keys and list positions that leads to it.</summary>
    public IEnumerable<(string[] Path, Diagnostic Problem)> Validate(YamlNode root)
    {
        var buffer = new ArrayBufferWriter<byte>();
        using (var writer = new Utf8JsonWriter(buffer))
        {
            Write(writer, root);
        }

        var anyDepth = new JsonDocumentOptions { MaxDepth = int.MaxValue };
        using var instance = JsonDocument.Parse(buffer.WrittenMemory, anyDepth);
        if (schema.Evaluate(instance.RootElement).IsValid)
        {
            return [];
        }

        var results = schema.Evaluate(instance.RootElement, new EvaluationOptions { OutputFormat = OutputFormat.List });
        return
            from detail in results.Details ?? []
            from keyword in detail.Errors?.Keys.AsEnumerable() ?? []
            let path = Segments(detail.InstanceLocation.ToString())
            from problem in Describe(root, path, Segments(detail.EvaluationPath.ToString()), keyword)
            select (path, problem);
    }

    private static string[] Segments(string pointer) => [.. pointer.Split('/').Skip(1).Select(Unescaped)];

    private static string Unescaped(string segment) =>
        segment.Replace("~1", "/", StringComparison.Ordinal).Replace("~0", "~", StringComparison.Ordinal);

    // Only what a schema can ask about is typed here. Values are read from the YAML text, never from this JSON.
    private static void Write(Utf8JsonWriter writer, YamlNode node)
    {
        switch (node)
        {
            case YamlMap:
                writer.WriteStartObject();
                foreach (var (key, value) in node.Pairs)
                {
                    writer.WritePropertyName(key.Text);
                    Write(writer, value);
                }

                writer.WriteEndObject();
                break;
            case YamlList:
                writer.WriteStartArray();
                foreach (var item in node.Items)
                {
                    Write(writer, item);
                }

                writer.WriteEndArray();
                break;
            case YamlScalar { IsNull: true }:
                writer.WriteNullValue();
                break;
            case YamlScalar { IsPlain: true } scalar when bool.TryParse(scalar.Text, out var flag):
                writer.WriteBooleanValue(flag);
                break;
            case YamlScalar { IsPlain: true } scalar when PlainValue.TryNumber(scalar.Text, out var number):
                writer.WriteNumberValue(number);
                break;
            case YamlScalar scalar:
                writer.WriteStringValue(scalar.Text);
                break;
        }
    }

    private static string[] Strings(JsonElement element) =>
        element.ValueKind == JsonValueKind.Array
            ? [.. element.EnumerateArray().Select(item => item.ToString())]
            : [element.ToString()];

    private static string Shape(string type) => type switch
    {
        "object" => "a block of keys",
        "array" => "a list",
        "string" => "text",
        "boolean" => "true or false",
        "integer" => "a whole number",
        "null" => "nothing",
        _ => "a number",
    };

    private static string? Help(JsonElement rule) =>
        rule.TryGetProperty("description", out var text) ? text.GetString() : null;

    // A key that is there but misspelt already has its message.
    private static IEnumerable<Diagnostic> MissingKeys(
        YamlNode node, string[] wanted, JsonElement properties, string subject, TextSpan at)
    {
        var unknown = node.Pairs.Select(pair => pair.Key.Text).Where(key => !properties.TryGetProperty(key, out _));
        var start = node.Pairs is [var first, ..] ? first.Key.Span : at;
        return
            from key in wanted
            where node[key] is null && Phrases.Nearest(key, unknown) is null
            let help = Help(properties.GetProperty(key))
            select start.Error(Codes.MissingKey, $"{subject} needs the key '{key}'.", help);
    }

    private IEnumerable<Diagnostic> Describe(YamlNode root, string[] path, string[] schemaPath, string keyword)
    {
        YamlNode node = root, label = root;
        foreach (var segment in path)
        {
            (label, node) = node is YamlList
                ? (label, node.Items[int.Parse(segment, CultureInfo.InvariantCulture)])
                : node.Pairs.FirstOrDefault(pair => pair.Key.Text == segment) is { Key: not null } pair ? pair
                : (label, node);
        }

        var subject = label is YamlScalar name && path.Length > 0 ? Phrases.Quote(name.Text) : "the file";
        if (keyword == "")
        {
            var properties = Follow(schemaPath.AsSpan(..^1)).GetProperty("properties");
            string[] known = [.. properties.EnumerateObject().Select(property => property.Name)];
            var fix = Phrases.DidYouMean(path[^1], known) ?? $"the keys here are {Phrases.List(known, "and")}.";
            return [label.Span.Error(Codes.UnknownKey, $"{subject} is not a key here.", fix)];
        }

        var rule = Follow(schemaPath);
        var wanted = rule.TryGetProperty(keyword, out var argument) ? Strings(argument) : [];
        var at = node is YamlScalar { IsNull: false } ? node.Span : label.Span;
        var given = (node as YamlScalar)?.Text ?? "";
        return keyword switch
        {
            "required" => MissingKeys(node, wanted, rule.GetProperty("properties"), subject, at),
            "type" when wanted is ["string"] && node is YamlScalar { IsNull: false } =>
                Bad("must be text", $"write \"{given}\", in quotes."),
            "type" => Bad($"must be {Phrases.List(wanted.Select(Shape))}"),
            "enum" or "const" => Bad($"must be {Phrases.List(wanted)}", Phrases.DidYouMean(given, wanted)),
            "minItems" or "minProperties" or "minLength" => Bad("is empty or too short"),
            "properties" or "additionalProperties" or "items" or "$ref" => [],
            _ => Bad($"cannot be {(node is YamlScalar ? Phrases.Quote(given) : "written like this")}"),
        };

        Diagnostic[] Bad(string problem, string? fix = null) =>
            [at.Error(Codes.BadValue, $"{subject} {problem}.", fix ?? Help(rule))];
    }

    private JsonElement Follow(ReadOnlySpan<string> schemaPath) => Follow(json, schemaPath);

    // The library names the keyword "items" twice in a path, once for itself and once for the item.
    private JsonElement Follow(JsonElement rule, ReadOnlySpan<string> path) => path switch
    {
        [] => rule,
        ["$ref", .. var rest] => Follow(Follow(Segments(rule.GetProperty("$ref").ToString())), rest),
        ["properties", var name, .. var rest] => Follow(rule.GetProperty("properties").GetProperty(name), rest),
        ["items", "items", .. var rest] => Follow(rule.GetProperty("items"), rest),
        [var key, .. var rest] => Follow(rule.GetProperty(key), rest),
    };
}
