using System.CommandLine;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Options;

internal enum ResultFormat
{
    Text,
    Json,
    Csv,
}

/// <summary>
/// Where the result of <c>run</c> goes, and in which format. With no path, it goes to standard output.
/// </summary>
internal sealed record ResultOutput(string? Path, ResultFormat Format, CsvStyle Style);

/// <summary>The options that say how the result of <c>run</c> is written.</summary>
internal sealed class OutputOptions
{
    private readonly Option<string> format =
        new Option<string>("--format")
        {
            Description = "text for people (the default), json for the record, csv for rows.",
        }.AcceptOnlyFromAmong("text", "json", "csv");

    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "Writes the result to FILE.csv (for Excel), FILE.json or FILE.txt.",
    };

    private readonly Option<string> separator =
        new Option<string>("--separator")
        {
            Description = "For CSV. semicolon also writes decimal commas. With --out, the default follows Windows.",
        }.AcceptOnlyFromAmong("comma", "semicolon");

    public IEnumerable<Option> All => [format, output, separator];

    public ResultOutput Read(ParseResult parsed)
    {
        var (path, stated) = (parsed.GetValue(output), parsed.GetValue(format));
        var implied = path is null ? ResultFormat.Text : FormatOf(path, isStated: stated is not null);
        var chosen = stated is null ? implied : Enum.Parse<ResultFormat>(stated, ignoreCase: true);
        var style = parsed.GetValue(separator) switch
        {
            not null when chosen != ResultFormat.Csv => throw Tool.Misuse("--separator goes with CSV output."),
            "semicolon" => CsvStyle.Semicolons,
            null when path is not null => CsvStyle.OfThisMachine(),
            _ => CsvStyle.Commas,
        };
        return new(path, chosen, style);
    }

    private static ResultFormat FormatOf(string path, bool isStated) =>
        Path.GetExtension(path).ToUpperInvariant() switch
        {
            ".CSV" => ResultFormat.Csv,
            ".JSON" => ResultFormat.Json,
            ".TXT" => ResultFormat.Text,

            // A slip must not put a result in the place of a workbook or a rulebook.
            not (".XLSX" or ".XLSM" or ".XLSB" or ".XLS" or ".HTML" or ".YAML" or ".YML") when isStated =>
                ResultFormat.Text,
            _ => throw Tool.Misuse(
                $"--out takes a file that ends in .csv, .json or .txt, not {Phrases.Quote(path)}.",
                "for a workbook or a page, use 'cprisk report'."),
        };
}
