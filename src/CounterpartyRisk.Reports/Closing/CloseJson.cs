using System.Text.Json;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;

namespace CounterpartyRisk.Reports.Closing;

/// <summary>A movement or a stress for programs.</summary>
internal static class CloseJson
{
    public static string Of(MovementResult movement) =>
        Utf8Text.Of(stream => RecordWriter.WriteDocument(stream, json => Write(json, movement)));

    public static string Of(StressResult stress) =>
        Utf8Text.Of(stream => RecordWriter.WriteDocument(stream, json => Write(json, stress)));

    private static void Write(Utf8JsonWriter json, MovementResult movement)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        WriteRecord(json, "old", movement.Old);
        WriteRecord(json, "new", movement.New);
        json.WriteStartObject("bridge");
        json.WriteString("figure", movement.Figure);
        RecordWriter.Write(json, "old", movement.From);
        RecordWriter.WriteArray(json, "steps", movement.Steps, step => Write(json, step));
        RecordWriter.Write(json, "new", movement.To);
        json.WriteEndObject();
        if (movement.Movers is { } movers)
        {
            RecordWriter.WriteArray(json, "movers", movers.Rows, mover => Write(json, movers, mover));
        }

        RecordWriter.WriteArray(json, "remarks", movement.Remarks, json.WriteStringValue);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, StressResult stress)
    {
        json.WriteStartObject();
        json.WriteNumber("format", 1);
        WriteRecord(json, "base", stress.Base);
        RecordWriter.WriteArray(json, "scenarios", stress.Scenarios, scenario => Write(json, scenario));
        var byRow = stress.Series.SelectMany(series => series.Rows);
        RecordWriter.WriteArray(json, "scenarios_by_row", byRow, scenario => Write(json, scenario));
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, StepEffect step)
    {
        json.WriteStartObject();
        json.WriteString("id", step.Id);
        json.WriteString("label", step.Label);
        RecordWriter.Write(json, "effect", step.Effect);
        WriteIfAny(json, "joined", step.Joined);
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, Movers movers, Mover mover)
    {
        var names = movers.Columns.Select(column => column.Name);
        json.WriteStartObject();
        json.WriteString("name", mover.Name);
        RecordWriter.Write(json, "change", mover.Change);
        WriteValues(json, "old", names.Zip(mover.Old, KeyValuePair.Create));
        WriteValues(json, "new", names.Zip(mover.New, KeyValuePair.Create));
        json.WriteEndObject();
    }

    private static void Write(Utf8JsonWriter json, ScenarioResult scenario)
    {
        json.WriteStartObject();
        json.WriteString("id", scenario.Id);
        json.WriteString("title", scenario.Title);
        if (scenario.Row is { } row)
        {
            json.WriteString("row", row);
        }

        WriteValues(json, "outputs", scenario.Outputs);
        WriteIfAny(json, "remarks", scenario.Remarks);
        WriteIfAny(json, "problems", scenario.Problems);
        json.WriteEndObject();
    }

    private static void WriteRecord(Utf8JsonWriter json, string name, RunResult run)
    {
        json.WritePropertyName(name);
        RecordWriter.Write(json, run);
    }

    private static void WriteValues(Utf8JsonWriter json, string name, IEnumerable<KeyValuePair<string, Value>> values)
    {
        json.WriteStartObject(name);
        foreach (var (key, value) in values)
        {
            RecordWriter.Write(json, key, value);
        }

        json.WriteEndObject();
    }

    private static void WriteIfAny(Utf8JsonWriter json, string name, IReadOnlyList<string> texts)
    {
        if (texts.Count > 0)
        {
            RecordWriter.WriteArray(json, name, texts, json.WriteStringValue);
        }
    }
}
