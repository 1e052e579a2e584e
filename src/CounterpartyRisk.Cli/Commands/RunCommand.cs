using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class RunCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string[]> show = InputOptions.Repeated(
        "--show", "TABLE", "A table or reporting template to give in full.");
    private readonly Option<string> each =
        new("--each")
        {
            HelpName = "FILE",
            Description = "Runs a calculator of single values once for each row of a file.",
        };
    private readonly Option<string[]> keep = InputOptions.Repeated(
        "--keep", "COLUMN", "With --each: a column that names each row.");
    private readonly Option<string> format =
        new Option<string>("--format")
        {
            Description = "text for people (the default), json for the record, csv for rows.",
        }
            .AcceptOnlyFromAmong("text", "json", "csv");

    public static Command Create(RulesOption rules, Terminal terminal) => new RunCommand(rules, terminal).Create();

    private Command Create() =>
        inputs.AddTo(new Command("run", "Computes a rulebook. With --help after its name, lists its inputs.")
        {
            rulebook, format, show, each, keep, new HelpOption("--help", "-h") { Action = new Help(this) },
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var given = inputs.Read(parsed, target);
        var chosen = parsed.GetValue(show) ?? [];
        var kept = parsed.GetValue(keep) ?? [];
        var book = target.Library.Get(target.Reference, given.AsOf);
        var values = given.For(book);
        if (parsed.GetValue(each) is { } file)
        {
            book = target.Library.GetForEachRow(
                target.Reference, given.AsOf, new EachRow(values.Values.Keys.ToHashSet(), kept));
            values.SetTable(InputBinder.RowsTable, given.Files.Table(file));
            chosen = [InputBinder.RowsTable];
        }
        else if (kept.Length > 0)
        {
            throw Tool.Misuse("--keep goes with --each.");
        }

        var result = parsed.GetValue(format) switch
        {
            "json" => WriteJson(book, values, chosen),
            "csv" => CsvOutput.Write(terminal, book, values, chosen, given.IsExample),
            _ => WriteText(book, values, chosen, given.IsExample),
        };
        return result.HasErrors ? ExitCode.Failed : ExitCode.Done;
    }

    private RunResult WriteJson(Rulebook book, RunInputs values, string[] chosen)
    {
        var result = book.Run(values, new RunOptions { Tables = chosen, HashInputs = true }, terminal.Cancellation);
        result.WriteJson(terminal.Out.Stream);
        return result;
    }

    private RunResult WriteText(Rulebook book, RunInputs values, string[] chosen, bool isExample)
    {
        var featured = book.Plan.Presentation.Featured.Select(table => table.View.Name);
        var options = chosen.Length > 0
            ? new RunOptions { Tables = chosen }
            : new RunOptions { Tables = [.. featured], MaxRows = ResultText.FirstRows };
        var result = book.Run(values, options, terminal.Cancellation);
        new ResultText(terminal.Out, result).Write(isExample, showsChosenTables: chosen.Length > 0);
        return result;
    }

    private int WriteHelp(ParseResult parsed)
    {
        if (parsed.GetResult(rulebook)?.Tokens is not [var name])
        {
            return new HelpAction().Invoke(parsed);
        }

        RulebookHelp.Write(terminal.Out, rules.Find(parsed, name.Value).Describe(inputs.Date(parsed)));
        return (int)ExitCode.Done;
    }

    private sealed class Help(RunCommand command) : SynchronousCommandLineAction
    {
        public override bool ClearsParseErrors => true;

        public override int Invoke(ParseResult parseResult) => command.WriteHelp(parseResult);
    }
}
