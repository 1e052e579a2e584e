using System.Text.Json;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>An explanation for programs. A key that does not apply to a node is left out.</summary>
internal static class ExplanationJson
{
    /// <summary>The tree, with the record of the run that it explains.</summary>
    public static void Write(Stream stream, Explanation explanation, RunResult result, bool isExample) =>
        RecordWriter.WriteDocument(stream, json =>
        {
            json.WriteStartObject();
            json.WriteNumber("format", 1);
            json.WriteBoolean("example", isExample);
            json.WritePropertyName("explanation");
            Write(json, explanation);
            json.WritePropertyName("run");
            RecordWriter.Write(json, result);
            json.WriteEndObject();
        });

    public static void Write(Utf8JsonWriter json, Explanation node)
    {
        json.WriteStartObject();
        json.WriteString("label", node.Label);
        json.WriteString("kind", Phrases.Keyword(node.Kind));
        RecordWriter.Write(json, "value", node.Value);
        Text(json, "name", node.Name);
        Row(json, "row", node.Row);
        Row(json, "row_in_total", node.RowInTotal);
        List(json, "through", node.Through, json.WriteStringValue);
        Text(json, "made_by", node.MadeBy);
        Text(json, "title", node.Title);
        Text(json, "source", node.Source);
        Text(json, "place", node.Location);
        if (node.Kind == FigureKind.Parameter)
        {
            json.WriteBoolean("what_if", node.IsWhatIf);
        }

        if (node.TookDefault)
        {
            json.WriteBoolean("took_default", true);
        }

        json.WriteString("expansion", Phrases.Keyword(node.Expansion));
        List(json, "conditions", node.Conditions, condition =>
        {
            json.WriteStartObject();
            json.WriteString("formula", condition.Formula);
            json.WriteString("with_values", condition.WithValues);
            json.WriteBoolean("holds", condition.Holds);
            json.WriteEndObject();
        });
        Text(json, "formula", node.Formula);
        Text(json, "with_values", node.WithValues);
        Text(json, "remark", node.Remark);
        if (node.Total is { } total)
        {
            json.WriteStartObject("total");
            json.WriteNumber("rows", total.Count);
            json.WriteNumber("omitted", total.Omitted);
            RecordWriter.Write(json, "omitted_sum", total.OmittedSum);
            json.WriteEndObject();
        }

        List(json, "parts", node.Parts, part => Write(json, part));
        json.WriteEndObject();
    }

    private static void Text(Utf8JsonWriter json, string name, string? text)
    {
        if (text is not null)
        {
            json.WriteString(name, text);
        }
    }

    private static void List<T>(Utf8JsonWriter json, string name, ImmutableArray<T> items, Action<T> write)
    {
        if (!items.IsEmpty)
        {
            RecordWriter.WriteArray(json, name, items, write);
        }
    }

    private static void Row(Utf8JsonWriter json, string name, ExplainedRow? row)
    {
        if (row is not null)
        {
            json.WriteStartObject(name);
            json.WriteString("table", row.Table);
            json.WriteNumber("number", row.Number);
            Text(json, "key", row.Key);
            json.WriteEndObject();
        }
    }
}
