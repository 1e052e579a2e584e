using System.Text.Json;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Web.Api;

/// <summary>Describes rulebooks to programs: enough to build a request and to read its record.</summary>
internal sealed class RulebookJson(Utf8JsonWriter json)
{
    public void WriteList(IEnumerable<History> histories)
    {
        json.WriteStartArray();
        foreach (var history in histories)
        {
            json.WriteStartObject();
            WriteIdentity(history.Versions[^1], history);
            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    public void Write(Rulebook rulebook, History history)
    {
        json.WriteStartObject();
        WriteIdentity(rulebook.Definition, history);
        Write(
            ("version", rulebook.Version),
            ("description", rulebook.Description),
            ("source", rulebook.Definition.Source),
            ("origin", Phrases.Keyword(rulebook.Definition.Origin)));
        WriteObjects("uses", rulebook.Plan.Definitions.Skip(1), used =>
        {
            Write(("id", used.Id), ("version", used.Version));
            WriteOrigin(used);
        });
        WriteObjects("inputs", rulebook.Inputs, WriteField);
        WriteObjects("tables", rulebook.Tables, table =>
        {
            Write(
                ("name", table.Name),
                ("title", table.Title),
                ("description", table.Description),
                ("required", table.IsRequired));
            WriteObjects("columns", table.Columns, WriteField);
        });
        WriteObjects("outputs", rulebook.Plan.Outputs, output => Write(
            ("name", output.Name),
            ("title", output.Slot.Title),
            ("type", Phrases.Keyword(output.Slot.Type.Kind))));
        var shown = rulebook.Plan.Presentation;
        var names = shown.Tables.Select(table => table.View.Name).Concat(shown.Forms.Select(form => form.Name));
        RecordWriter.WriteArray(json, "show", names, json.WriteStringValue);
        json.WriteEndObject();
    }

    private void WriteIdentity(Definition definition, History history)
    {
        Write(("id", definition.Id), ("title", definition.Title), ("topic", definition.Topic));
        WriteObjects("versions", history.Versions, version =>
        {
            Write(("version", version.Version), ("effective_from", version.EffectiveFrom));
            WriteOrigin(version);
        });
    }

    private void WriteOrigin(Definition definition) =>
        Write(("sha256", definition.Sha256), ("origin", Phrases.Keyword(definition.Origin)));

    private void WriteField(InputField field)
    {
        Write(
            ("name", field.Name),
            ("title", field.Title),
            ("description", field.Description),
            ("type", Phrases.Keyword(field.Kind)));
        Write(("required", field.IsRequired), ("default", field.Default), ("min", field.Min), ("max", field.Max));
        RecordWriter.WriteArray(json, "choices", field.Choices, choice =>
        {
            if (choice.IsNumeric)
            {
                json.WriteRawValue(choice.ToString());
            }
            else
            {
                json.WriteStringValue(choice.ToString());
            }
        });
    }

    private void Write(params (string Name, Value Value)[] members) =>
        Array.ForEach(members, member => RecordWriter.Write(json, member.Name, member.Value));

    private void WriteObjects<T>(string name, IEnumerable<T> items, Action<T> writeMembers) =>
        RecordWriter.WriteArray(json, name, items, item =>
        {
            json.WriteStartObject();
            writeMembers(item);
            json.WriteEndObject();
        });
}
