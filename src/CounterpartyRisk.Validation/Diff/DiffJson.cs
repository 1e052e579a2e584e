using System.Text.Json;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>A diff for programs. Like the record of a run, it names no file, time or machine.</summary>
internal static class DiffJson
{
    public static void Write(Stream stream, Comparison comparison, Impact? impact) =>
        RecordWriter.WriteDocument(stream, json =>
        {
            json.WriteStartObject();
            json.WriteNumber("format", 1);
            var differing = comparison.Rulebooks.Where(rulebook => rulebook.Differs);
            RecordWriter.WriteObjects(json, "rulebooks", differing, rulebook =>
            {
                json.WriteString("id", rulebook.Id);
                json.WriteString("old", rulebook.Old?.Version);
                json.WriteString("new", rulebook.New?.Version);
                json.WriteString("old_origin", OriginOf(rulebook.Old));
                json.WriteString("new_origin", OriginOf(rulebook.New));
                json.WriteBoolean("changed_under_same_version", rulebook.IsUnversioned);
            });
            RecordWriter.WriteObjects(json, "changes", comparison.Changes, change => Write(json, change));
            if (impact is not null)
            {
                json.WritePropertyName("old");
                RecordWriter.Write(json, impact.Old);
                json.WritePropertyName("new");
                RecordWriter.Write(json, impact.New);
                Write(json, impact.Bridge);
            }

            json.WriteEndObject();
        });

    private static string? OriginOf(Definition? version) => version is null ? null : Phrases.Keyword(version.Origin);

    private static void Write(Utf8JsonWriter json, Change change)
    {
        json.WriteString("rulebook", change.Rulebook);
        json.WriteString("entry", change.Name);
        json.WriteString("kind", Phrases.Keyword(change.Kind));
        json.WriteString("label", change.Label);
        json.WriteString("source", change.Source);
        RecordWriter.WriteObjects(json, "details", change.Details, detail =>
        {
            json.WriteString("key", detail.Key);
            json.WriteString("old", detail.Old);
            json.WriteString("new", detail.New);
        });
    }

    private static void Write(Utf8JsonWriter json, Bridge? bridge)
    {
        if (bridge is null)
        {
            json.WriteNull("bridge");
            return;
        }

        json.WriteStartObject("bridge");
        json.WriteString("figure", bridge.Figure);
        RecordWriter.Write(json, "old", bridge.Old);
        RecordWriter.WriteObjects(json, "steps", bridge.Steps, step =>
        {
            json.WriteString("label", step.Label);
            RecordWriter.Write(json, "effect", step.Effect);
            RecordWriter.WriteArray(json, "entries", step.Changes, change => json.WriteStringValue(change.FullName));
        });
        RecordWriter.Write(json, "interaction", bridge.Interaction);
        RecordWriter.Write(json, "new", bridge.New);
        json.WriteEndObject();
    }
}
