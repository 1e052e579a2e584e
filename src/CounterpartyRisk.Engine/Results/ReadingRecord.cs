using System.Text.Json;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Results;

/// <summary>Writes the part of a run's record that tells how the tables given by sources were read.</summary>
internal static class ReadingRecord
{
    public static void Write(Utf8JsonWriter json, IReadOnlyList<FileReading> statement)
    {
        FileReading[] sources = [.. statement.Where(reading => reading.Source is not null)];
        if (sources.Length > 0)
        {
            RecordWriter.WriteArray(json, "sources", sources, reading => Write(json, reading));
        }
    }

    private static void Write(Utf8JsonWriter json, FileReading reading)
    {
        var skipped = reading.LeftOut.Where(left => left.Reason != LeftOutBy.Stop).Sum(left => left.Rows.Rows);
        json.WriteStartObject();
        json.WriteString("table", reading.Input);
        json.WriteString("file", reading.Source?.File);
        json.WriteString("sheet", reading.Source?.Sheet);
        json.WriteString("sha256", reading.Sha256);
        json.WriteNumber("rows_read", reading.Read?.Rows ?? 0);
        json.WriteNumber("rows_skipped", skipped);
        json.WriteStartObject("totals");
        foreach (var total in reading.Totals)
        {
            RecordWriter.Write(json, total.Column, total.Sum);
        }

        json.WriteEndObject();
        RecordWriter.WriteObjects(json, "control_totals", reading.Controls, control =>
        {
            json.WriteString("name", control.Name);
            RecordWriter.Write(json, "expected", control.Expected);
            RecordWriter.Write(json, "found", control.Found);
        });
        WriteAmounts(json, reading.Read?.Amounts ?? []);
        RecordWriter.WriteObjects(json, "rates", reading.Rates, rate =>
        {
            json.WriteString("currency", rate.Currency);
            RecordWriter.Write(json, "rate", rate.Rate);
        });
        RecordWriter.WriteObjects(json, "left_out", reading.LeftOut, left =>
        {
            json.WriteString("by", Phrases.Keyword(left.Reason));
            json.WriteNumber("rows", left.Rows.Rows);
            json.WriteNumber("first_line", left.Rows.FirstLine);
            WriteAmounts(json, left.Rows.Amounts);
        });
        RecordWriter.WriteArray(json, "titles", reading.Titles, json.WriteStringValue);
        RecordWriter.WriteArray(json, "headers_not_read", reading.UnreadHeaders, json.WriteStringValue);
        RecordWriter.WriteObjects(json, "other_values", reading.Caught, caught =>
        {
            json.WriteString("column", caught.Column);
            json.WriteString("value", caught.Spelling);
            json.WriteNumber("rows", caught.Rows);
        });
        json.WriteEndObject();
    }

    private static void WriteAmounts(Utf8JsonWriter json, IEnumerable<Amount> amounts) =>
        RecordWriter.WriteObjects(json, "amounts", amounts, amount =>
        {
            json.WriteString("column", amount.Column);
            json.WriteString("currency", amount.Currency);
            RecordWriter.Write(json, "sum", amount.Sum);
        });
}
