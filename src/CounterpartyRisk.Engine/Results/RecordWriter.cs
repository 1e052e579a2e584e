using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Unicode;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Results;

/// <summary>
/// Writes the record of a run, as schemas/result.schema.json describes it. It names no file, time or machine.
/// </summary>
internal static class RecordWriter
{
    public static JsonWriterOptions Options { get; } =
        new() { Indented = true, NewLine = "\n", Encoder = JavaScriptEncoder.Create(UnicodeRanges.All) };

    public static string EngineVersion { get; } = typeof(RecordWriter).Assembly.GetName().Version?.ToString(3) ?? "";

    /// <summary>Writes one JSON value as the whole of a file, with its last line ended.</summary>
    public static void WriteDocument(Stream stream, Action<Utf8JsonWriter> write)
    {
        using (var json = new Utf8JsonWriter(stream, Options))
        {
            write(json);
        }

        stream.WriteByte((byte)'\n');
    }

    public static void Write(Utf8JsonWriter json, RunResult result)
    {
        var definitions = result.Rulebook.Plan.Definitions;
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        json.WritePropertyName("rulebook");
        Write(json, definitions[0]);
        Write(json, "as_of", result.Rulebook.AsOf is { } date ? date : default(Value));
        WriteObject(json, "outputs", result.Outputs);

        json.WriteStartObject("tables");
        foreach (var (name, table) in result.Tables)
        {
            var rows = table.Rows.Select(row => table.Columns.Zip(row, KeyValuePair.Create));
            WriteArray(json, name, rows, cells => WriteObject(json, null, cells));
        }

        json.WriteEndObject();
        var leftOut = result.Tables.Values
            .Where(table => table.Rows.Count < table.RowCount)
            .Select(table => new KeyValuePair<string, Value>(table.Name, (decimal)(table.RowCount - table.Rows.Count)))
            .ToArray();
        if (leftOut.Length > 0)
        {
            WriteObject(json, "rows_left_out", leftOut);
        }

        WriteArray(json, "findings", result.Findings, finding => Write(json, finding));
        WriteObject(json, "overrides", result.Overrides);
        WriteArray(json, "uses", definitions.Skip(1), definition => Write(json, definition));
        ReadingRecord.Write(json, result.Statement);
        json.WriteString("inputs_sha256", result.InputsSha256);
        json.WriteString("engine", EngineVersion);
        json.WriteEndObject();
    }

    public static void Write(Utf8JsonWriter json, string name, Value value)
    {
        json.WritePropertyName(name);
        switch (value.Kind)
        {
            case ValueKind.Blank:
                json.WriteNullValue();
                break;
            case ValueKind.Flag:
                json.WriteBooleanValue(value.AsFlag());
                break;
            case ValueKind.Text or ValueKind.Date:
                json.WriteStringValue(value.ToString());
                break;
            default:
                json.WriteNumberValue(DecimalBits.Trim(value.Code));
                break;
        }
    }

    public static void WriteArray<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> write)
    {
        json.WriteStartArray(name);
        foreach (var item in items)
        {
            write(item);
            if (json.BytesPending > 1 << 16)
            {
                json.Flush();
            }
        }

        json.WriteEndArray();
    }

    /// <summary>Writes an array with one object for each item.</summary>
    public static void WriteObjects<T>(Utf8JsonWriter json, string name, IEnumerable<T> items, Action<T> writeKeys) =>
        WriteArray(json, name, items, item =>
        {
            json.WriteStartObject();
            writeKeys(item);
            json.WriteEndObject();
        });

    private static void WriteObject(Utf8JsonWriter json, string? name, IEnumerable<KeyValuePair<string, Value>> values)
    {
        if (name is not null)
        {
            json.WritePropertyName(name);
        }

        json.WriteStartObject();
        foreach (var (key, value) in values)
        {
            Write(json, key, value);
        }

        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Definition definition) => WriteObject(json, null,
    [
        new("id", definition.Id),
        new("version", definition.Version),
        new("sha256", definition.Sha256),
        new("origin", Phrases.Keyword(definition.Origin)),
    ]);

    private static void Write(Utf8JsonWriter json, Finding finding)
    {
        json.WriteStartObject();
        json.WriteString("severity", Phrases.Keyword(finding.Severity));
        json.WriteString("message", finding.Message);
        json.WriteString("code", finding.Code);
        json.WriteString("rulebook", finding.Rulebook);
        json.WriteString("source", finding.Source);
        if (finding.Amount is { } amount)
        {
            Write(json, "amount", amount);
        }

        if (finding.Places is [var first, ..])
        {
            json.WriteString("table", first.Table);
            json.WriteNumber("count", finding.Count);
            WriteArray(json, "rows", finding.Places, place => json.WriteNumberValue(place.Row));
            WriteArray(json, "largest", finding.Items, item => WriteObject(json, null,
            [
                new("name", item.Name),
                new("amount", item.Amount ?? default(Value)),
                new("table", item.Location.Table),
                new("row", (decimal)item.Location.Row),
            ]));
        }

        json.WriteEndObject();
    }
}
