using System.CommandLine;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Options;

/// <summary>The options that give a run its inputs, the same for every command that runs a rulebook.</summary>
internal sealed class InputOptions(Terminal terminal)
{
    private readonly Option<string[]> values = Repeated("--set", "NAME=VALUE", "A single input.");
    private readonly Option<string[]> tables =
        Repeated("--table", "NAME=FILE", "An input table: CSV, FILE#Sheet of a workbook, or - for standard input.");
    private readonly Option<string> input = new("--input")
    {
        HelpName = "FILE",
        Description = "All inputs: YAML, JSON, a workbook with a sheet for each table, or an XBRL instance.",
    };
    private readonly Option<bool> example = new("--example")
    {
        Description = "The rulebook's illustrative sample inputs.",
    };
    private readonly Option<string> asOf = NewDateOption();
    private readonly Option<string[]> parameters =
        Repeated("--param", "NAME=VALUE", "Another value for a parameter: a what-if, shown in every output.");
    private readonly FileOptions files = new(terminal);

    public static Option<string> NewDateOption() => new("--as-of")
    {
        HelpName = "YYYY-MM-DD",
        Description = "The reporting date, which decides the versions in force.",
    };

    public static Option<string[]> Repeated(string name, string helpName, string description) =>
        new(name) { HelpName = helpName, Description = description, Arity = ArgumentArity.OneOrMore };

    /// <summary>
    /// The values of a repeated <c>NAME=VALUE</c> option. A name may not come twice, since one value would be lost.
    /// </summary>
    public static OrderedDictionary<string, string> Pairs(ParseResult parsed, Option<string[]> option)
    {
        var pairs = new OrderedDictionary<string, string>();
        foreach (var text in parsed.GetValue(option) ?? [])
        {
            if (text.Split('=', 2) is not [{ Length: > 0 } name, var value])
            {
                throw Tool.Misuse($"{option.Name} takes {option.HelpName}, not {Phrases.Quote(text)}.");
            }

            if (!pairs.TryAdd(name.Trim(), value))
            {
                throw Tool.Misuse($"{option.Name} gives {Phrases.Quote(name)} twice.", "keep one.");
            }
        }

        return pairs;
    }

    public Command AddTo(Command command)
    {
        foreach (var option in (Option[])[values, tables, input, example, asOf, parameters, .. files.All])
        {
            command.Add(option);
        }

        return command;
    }

    public DateOnly? Date(ParseResult parsed) => Date(parsed, asOf);

    public static DateOnly? Date(ParseResult parsed, Option<string> asOf) => parsed.GetValue(asOf) switch
    {
        null => null,
        var text => PlainValue.TryParse(text, ValueKind.Date, out var date)
            ? date.AsDate()
            : throw Tool.Misuse($"--as-of takes a date as YYYY-MM-DD, not {Phrases.Quote(text)}."),
    };

    /// <summary>Reads the options. An example is that of the target.</summary>
    public GivenInputs Read(ParseResult parsed, Target target)
    {
        var reader = files.Read(parsed);
        var file = (parsed.GetValue(example), parsed.GetValue(input)) switch
        {
            (true, null) => GivenFile.ExampleOf(target.Library, target.Id)
                ?? throw Tool.Misuse(
                    $"'{target.Id}' has no example.",
                    $"it belongs in {target.Id}/example/inputs.yaml in the rules folder."),
            (true, _) => throw Tool.Misuse("--example and --input both give all the inputs.", "keep one."),
            (_, { } path) => reader.Given(path),
            _ => null,
        };
        return new(reader, new RunRequest
        {
            Input = file,
            IsExample = parsed.GetValue(example),
            AsOf = Date(parsed),
            Values = Pairs(parsed, values),
            Tables = Pairs(parsed, tables).ToDictionary(pair => pair.Key, pair => reader.GivenTable(pair.Value)),
            Parameters = Pairs(parsed, parameters),
            Reading = reader.Options,
        });
    }
}
