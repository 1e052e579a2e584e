using System.Buffers;
using System.Text;
using System.Text.Json;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation.Golden;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>
/// A page's inputs as an input file, which the command line runs and the page opens again. They are saved as they were
/// typed, right or wrong, so that unfinished work can be saved too.
/// </summary>
internal sealed class SavedInputs(Calculation calculation)
{
    private const int MostRowsInYaml = 2_000;

    private static readonly SearchValues<char> NumberSigns = SearchValues.Create("0123456789.-%");

    private readonly PageState state = calculation.State;

    private IEnumerable<(string Name, PageTable Table)> Tables =>
        from given in state.Tables
        let declared = calculation.Described.Tables.FirstOrDefault(table => table.Name == given.Key)
        select (given.Key, given.Value.Filled(declared));

    /// <summary>YAML, which people can edit. Many rows are written as JSON, which has no limit on its size.</summary>
    public Response File()
    {
        var name = $"{calculation.Request.Id}-inputs";
        return state.Tables.Values.Sum(table => table.Rows.Count) <= MostRowsInYaml
            && Encoding.UTF8.GetBytes(Yaml()) is var yaml
            && yaml.Length <= Limits.Default.MaxRulebookBytes
                ? new(Response.YamlType, yaml) { FileName = $"{name}.yaml" }
                : Response.Json(WriteJson) with { FileName = $"{name}.json" };
    }

    private static IEnumerable<(string Name, string Text)> Given(Dictionary<string, string> texts) =>
        texts.Where(text => text.Value != "").Select(text => (text.Key, text.Value));

    // Numbers and dates need no quotes, since an input file is read as text whatever it looks like.
    private static string Pair((string Name, string Text) pair)
    {
        var isPlain = pair.Text is "true" or "false"
            || (pair.Text is [>= '0' and <= '9', ..] or ['-', >= '0' and <= '9', ..]
                && !pair.Text.AsSpan().ContainsAnyExcept(NumberSigns));
        return $"{YamlText.Quote(pair.Name)}: {(isPlain ? pair.Text : YamlText.Quote(pair.Text))}";
    }

    private string Yaml()
    {
        var (asOf, about) = (state.AsOf == "" ? null : state.AsOf, Given(state.About).ToArray());
        List<string?> lines =
        [
            $"# Inputs for {calculation.Reference}, saved in the workbench.",
            calculation.IsExample ? "# Some of these figures are illustrative." : null,
            asOf is null ? null : Pair((Problem.DateField, asOf)),
            about is [] ? null : "about:",
            .. about.Select(name => $"  {Pair(name)}"),
            "inputs:",
            .. Given(state.Values).Select(value => $"  {Pair(value)}"),
        ];
        foreach (var (name, table) in Tables)
        {
            lines.Add($"  {YamlText.Quote(name)}:{(table.Rows is [] ? " []" : "")}");
            var rows = table.Rows.Select(row => string.Join(", ", table.CellsOf(row).Select(Pair)));
            lines.AddRange(rows.Select(cells => $"    - {{ {cells} }}"));
        }

        return string.Concat(lines.OfType<string>().Select(line => $"{line}\n"));
    }

    private void WriteJson(Utf8JsonWriter json)
    {
        json.WriteStartObject();
        WriteAll(state.AsOf == "" ? [] : [(Problem.DateField, state.AsOf)]);
        if (Given(state.About).Any())
        {
            json.WriteStartObject("about");
            WriteAll(Given(state.About));
            json.WriteEndObject();
        }

        json.WriteStartObject("inputs");
        WriteAll(Given(state.Values));
        foreach (var (name, table) in Tables)
        {
            json.WritePropertyName(name);
            table.WriteTo(json);
        }

        json.WriteEndObject();
        json.WriteEndObject();

        void WriteAll(IEnumerable<(string Name, string Text)> pairs)
        {
            foreach (var (name, text) in pairs)
            {
                json.WriteString(name, text);
            }
        }
    }
}
