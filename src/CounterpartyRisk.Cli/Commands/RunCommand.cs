using System.CommandLine;
using System.CommandLine.Help;
using System.CommandLine.Invocation;
using System.Diagnostics;
using System.Text;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Binding;
using CounterpartyRisk.Engine.Results;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class RunCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string[]> show =
        InputOptions.Repeated("--show", "TABLE", "A table or reporting template to give in full.");
    private readonly Option<string> each = new("--each")
    {
        HelpName = "FILE",
        Description = "Runs a calculator of single values once for each row of a file.",
    };
    private readonly Option<string[]> keep =
        InputOptions.Repeated("--keep", "COLUMN", "With --each: a column that names each row.");
    private readonly OutputOptions outputs = new();

    public static Command Create(RulesOption rules, Terminal terminal) => new RunCommand(rules, terminal).Create();

    private Command Create()
    {
        var command = new Command("run", "Computes a rulebook. With --help after its name, lists its inputs.");
        command.Add(rulebook);
        Option help = new HelpOption("--help", "-h") { Action = new Help(this) };
        Array.ForEach([.. outputs.All, show, each, keep, help], command.Add);
        return inputs.AddTo(command).Does(Run);
    }

    private ExitCode Run(ParseResult parsed)
    {
        var output = outputs.Read(parsed);
        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var given = inputs.Read(parsed, target);
        var chosen = parsed.GetValue(show) ?? [];
        var kept = parsed.GetValue(keep) ?? [];
        var book = target.Library.Get(target.Reference, given.AsOf);
        var values = given.For(book);
        if (parsed.GetValue(each) is { } file)
        {
            var eachRow = new EachRow(values.Values.Keys.ToHashSet(), kept);
            book = target.Library.GetForEachRow(target.Reference, given.AsOf, eachRow);
            values.SetTable(InputBinder.RowsTable, given.Files.Table(file));
            chosen = [InputBinder.RowsTable];
        }
        else if (kept.Length > 0)
        {
            throw Tool.Misuse("--keep goes with --each.");
        }

        var result = output.Path is { } path ? WriteFile(path) : Write(terminal.Out);

        // The user must see the findings, unless they are in what goes to standard output.
        if (output.Path is not null || output.Format == ResultFormat.Csv)
        {
            WriteRemarks(result, given.IsExample);
        }

        return result.HasErrors ? ExitCode.Failed : ExitCode.Done;

        RunResult Write(Screen screen) => output.Format switch
        {
            ResultFormat.Json => WriteJson(screen, book, values, chosen),
            ResultFormat.Csv => new CsvOutput(screen, output.Style, terminal.Cancellation).Write(book, values, chosen),
            _ => WriteText(screen, book, values, chosen, given.IsExample),
        };

        RunResult WriteFile(string path)
        {
            RunResult? written = null;
            OutputFile.Write(path, given.Files.Paths, stream =>
            {
                // Excel takes a CSV file for UTF-8 only if it has a byte-order mark.
                stream.Write(output.Format == ResultFormat.Csv ? Encoding.UTF8.Preamble : []);
                var screen = new Screen(stream);
                written = Write(screen);
                screen.Writer.Flush();
            });
            terminal.Out.Line($"Wrote {path}.");
            return written ?? throw new UnreachableException();
        }
    }

    private void WriteRemarks(RunResult result, bool isExample)
    {
        if (isExample || Caveat.Of(result).Count > 0)
        {
            new ResultText(terminal.Error, result).WriteTitle(isExample);
        }

        ResultText.WriteFindings(terminal.Error, result.Findings);
    }

    private RunResult WriteJson(Screen screen, Rulebook book, RunInputs values, string[] chosen)
    {
        var result = book.Run(values, new RunOptions { Tables = chosen, HashInputs = true }, terminal.Cancellation);
        result.WriteJson(screen.Stream);
        return result;
    }

    private RunResult WriteText(Screen screen, Rulebook book, RunInputs values, string[] chosen, bool isExample)
    {
        var featured = book.Plan.Presentation.Featured.Select(table => table.View.Name);
        var options = chosen.Length > 0
            ? new RunOptions { Tables = chosen }
            : new RunOptions { Tables = [.. featured], MaxRows = ResultText.FirstRows };
        var result = book.Run(values, options, terminal.Cancellation);
        new ResultText(screen, result).Write(isExample, showsChosenTables: chosen.Length > 0);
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
