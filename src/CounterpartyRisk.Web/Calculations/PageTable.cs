using System.Text.Json;
using System.Text.Json.Serialization;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>The rows of a grid, as text. In JSON each row is an object with the cells that are not blank.</summary>
/// <param name="Columns">The names of the columns.</param>
/// <param name="Rows">The cells of each row, null where blank. A row may end before the last column.</param>
[JsonConverter(typeof(Converter))]
internal sealed record PageTable(List<string> Columns, List<string?[]> Rows)
{
    /// <summary>The cells of a row that are not blank.</summary>
    public IEnumerable<(string Column, string Text)> CellsOf(string?[] row) =>
        Columns.Zip(row).Where(cell => cell.Second is not null)!;

    /// <summary>The table without the empty rows that were just added at its end, if they need a cell.</summary>
    public PageTable Filled(InputTable? table)
    {
        var mayBeEmpty = table?.Columns.Any(column => column.IsRequired) == false;
        var last = Rows.FindLastIndex(row => mayBeEmpty || Array.Exists(row, cell => cell is not null));
        return this with { Rows = Rows[..(last + 1)] };
    }

    /// <summary>The rows as a run takes them. A problem in one names the table and the row's number.</summary>
    public TableSource SourceFor(InputTable table)
    {
        string[] names = [.. table.Columns.Select(column => column.Name)];
        var positions = Array.ConvertAll(names, Columns.IndexOf);
        return new NamedRows(Filled(table).Rows.Select(Arrange));

        (IReadOnlyList<string>, IReadOnlyList<object?>) Arrange(string?[] row)
        {
            var cells = new object?[names.Length];
            for (var column = 0; column < cells.Length; column++)
            {
                cells[column] = (uint)positions[column] < row.Length ? row[positions[column]] : null;
            }

            return (names, cells);
        }
    }

    public void WriteTo(Utf8JsonWriter json)
    {
        json.WriteStartArray();
        foreach (var row in Rows)
        {
            json.WriteStartObject();
            foreach (var (column, text) in CellsOf(row))
            {
                json.WriteString(column, text);
            }

            json.WriteEndObject();
        }

        json.WriteEndArray();
    }

    // A dictionary for each row would take several times the time and the memory.
    internal sealed class Converter : JsonConverter<PageTable>
    {
        private const int MaxColumns = 256;

        public override PageTable Read(ref Utf8JsonReader reader, Type typeToConvert, JsonSerializerOptions options)
        {
            var table = new PageTable([], []);
            var positions = new Dictionary<string, int>();
            var cells = new string?[MaxColumns];
            Require(reader.TokenType == JsonTokenType.StartArray);
            while (reader.Read() && reader.TokenType != JsonTokenType.EndArray)
            {
                Require(reader.TokenType == JsonTokenType.StartObject);
                while (reader.Read() && reader.TokenType == JsonTokenType.PropertyName)
                {
                    var name = reader.GetString()!;
                    if (!positions.TryGetValue(name, out var position))
                    {
                        Require(positions.Count < MaxColumns);
                        positions[name] = position = positions.Count;
                        table.Columns.Add(name);
                    }

                    Require(reader.Read() && reader.TokenType == JsonTokenType.String);
                    cells[position] = reader.GetString();
                }

                table.Rows.Add(cells[..positions.Count]);
                Array.Clear(cells, 0, positions.Count);
            }

            return table;
        }

        public override void Write(Utf8JsonWriter writer, PageTable value, JsonSerializerOptions options) =>
            value.WriteTo(writer);

        private static void Require(bool isRight)
        {
            if (!isRight)
            {
                throw new JsonException();
            }
        }
    }
}
