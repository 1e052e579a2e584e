using System.Text.Json;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Archives;

/// <summary>All that says how an archived run was started.</summary>
/// <param name="Reference">The rulebook: an id, or <c>id@version</c>.</param>
/// <param name="Request">Its inputs.</param>
/// <param name="MaxRows">How many rows of each table the record holds.</param>
internal sealed record ArchiveOptions(string Reference, RunRequest Request, int MaxRows)
{
    public const int Format = 1;

    public string Id => Reference.Split('@')[0];

    /// <summary>Reads the options. Whatever a file names is looked for in the archive alone.</summary>
    /// <param name="root">The JSON.</param>
    /// <param name="entry">Gives a file of the archive by its name there.</param>
    /// <param name="reading">The limits and the cancellation.</param>
    public static ArchiveOptions Read(JsonElement root, Func<string, DataFile> entry, ReadOptions reading)
    {
        var request = new RunRequest
        {
            Input = root.TryGetProperty("input", out var input) ? FileOf(input) : null,
            IsExample = root.GetProperty("example").GetBoolean(),
            AsOf = Optional(root, "as_of") is { } date ? DateOnly.Parse(date, CultureInfo.InvariantCulture) : null,
            StatedAbout = root.TryGetProperty(About.Key, out var about) ? About.Of(key => Optional(about, key)) : null,
            Values = Pairs(root, "set", Text),
            Tables = Pairs(root, "tables", FileOf),
            Parameters = Pairs(root, "param", Text),
            Reading = reading with
            {
                Headers = Pairs(root, "map", Text),
                DecimalMark = ReadOptions.MarkNamed(Optional(root, "decimal")),
                DateOrder = ReadOptions.OrderNamed(Optional(root, "dates")),
                Encoding = Optional(root, "encoding") is { } name ? ReadOptions.EncodingNamed(name) : null,
            },
        };
        return new(Text(root.GetProperty("rulebook")), request, root.GetProperty("max_rows").GetInt32());

        GivenFile FileOf(JsonElement given)
        {
            var named = Pairs(given, "names", name => entry(Text(name)));

            // A file that the run did not read is not stored. As on a disk, only opening it is an error.
            return new(
                entry(Text(given.GetProperty("file"))) with { Sheet = Optional(given, "sheet") },
                name => named.GetValueOrDefault(name) ?? new(name, () => throw new FileNotFoundException()));
        }
    }

    /// <summary>Writes the options, whose files must have come from <paramref name="copies"/>.</summary>
    public void Write(Stream stream, InputCopies copies) => RecordWriter.WriteDocument(stream, json =>
    {
        var reading = Request.Reading;
        json.WriteStartObject();
        json.WriteNumber("format", Format);
        json.WriteString("rulebook", Reference);
        RecordWriter.Write(json, "as_of", Request.StatedAsOf is { } date ? date : default(Value));
        json.WriteBoolean("example", Request.IsExample);
        if (Request.Input is { } input)
        {
            WriteFile("input", input);
        }

        if (Request.StatedAbout is { } about)
        {
            WritePairs(About.Key, about.ByKey(), json.WriteString);
        }

        WritePairs("tables", Request.Tables, WriteFile);
        WritePairs("set", Request.Values, json.WriteString);
        WritePairs("param", Request.Parameters, json.WriteString);
        WritePairs("map", reading.Headers, json.WriteString);
        json.WriteString("decimal", reading.DecimalMark is { } mark ? Phrases.Keyword(mark) : null);
        json.WriteString("dates", NameOf(reading.DateOrder));
        json.WriteString("encoding", reading.Encoding?.WebName);
        json.WriteNumber("max_rows", MaxRows);
        json.WriteEndObject();

        void WriteFile(string key, GivenFile given)
        {
            json.WriteStartObject(key);
            json.WriteString("file", copies.EntryOf(given.File));
            json.WriteString("sheet", given.File.Sheet);
            WritePairs("names", copies.NamedBy(given), json.WriteString);
            json.WriteEndObject();
        }

        void WritePairs<T>(string key, IEnumerable<KeyValuePair<string, T>> pairs, Action<string, T> write)
        {
            json.WriteStartObject(key);
            foreach (var (name, value) in pairs)
            {
                write(name, value);
            }

            json.WriteEndObject();
        }
    });

    private static string? NameOf(DateOrder? order) => order switch
    {
        DateOrder.DayFirst => "day-first",
        DateOrder.MonthFirst => "month-first",
        _ => null,
    };

    private static string Text(JsonElement value) => value.GetString() ?? throw new FormatException();

    private static string? Optional(JsonElement parent, string key) => parent.GetProperty(key).GetString();

    private static OrderedDictionary<string, T> Pairs<T>(JsonElement parent, string key, Func<JsonElement, T> read) =>
        new(parent.GetProperty(key).EnumerateObject().Select(pair => KeyValuePair.Create(pair.Name, read(pair.Value))));
}
