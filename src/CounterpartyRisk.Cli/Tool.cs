using System.CommandLine;
using CounterpartyRisk.Cli.Commands;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Cli;

/// <summary>The command line as a function, with every failure turned into a message and an exit code.</summary>
internal static class Tool
{
    public static ExitCode Run(IReadOnlyList<string> arguments, Terminal terminal)
    {
        try
        {
            var parsed = Root(terminal)
                .Parse(arguments.Count > 0 ? arguments : ["--help"], new() { ResponseFileTokenReplacer = null });
            if (parsed.Errors.Count > 0)
            {
                var help = parsed.CommandResult.Command is RootCommand
                    ? "cprisk"
                    : $"cprisk {parsed.CommandResult.Command.Name}";
                throw Misuse(string.Join(' ', parsed.Errors.Select(error => error.Message)), $"see '{help} --help'.");
            }

            var code = parsed.Invoke(new()
            {
                Output = terminal.Out.Writer,
                Error = terminal.Error.Writer,
                EnableDefaultExceptionHandler = false,
            });
            terminal.Out.Writer.Flush();
            return (ExitCode)code;
        }
        catch (RulebookException e)
        {
            terminal.Report(e.Diagnostics);
            return ExitCode.Refused;
        }
        catch (Exception e) when (e is IOException or UnauthorizedAccessException or OutOfMemoryException)
        {
            var problem = e is OutOfMemoryException ? "the work needs more memory than there is." : e.Message;
            terminal.Report([new Diagnostic(CliCodes.System, problem)]);
            return ExitCode.Refused;
        }
        catch (OperationCanceledException)
        {
            terminal.Error.Line("Stopped. Nothing was computed.");
            return ExitCode.Cancelled;
        }
        catch (Exception e)
        {
            var problem = $"cprisk met a fault of its own, and computed nothing ({e.GetType().Name}: {e.Message})";
            var fault = new Diagnostic(CliCodes.Fault, problem);
            terminal.Report([fault with { Mend = "please report it, with the command and its files." }]);
            return ExitCode.Refused;
        }
    }

    /// <summary>The refusal of a command line that cannot be carried out as it is written.</summary>
    public static RulebookException Misuse(string message, string? fix = null) => new(CliCodes.Usage, message, fix);

    public static Command Does(this Command command, Func<ParseResult, ExitCode> action)
    {
        command.SetAction(parsed => (int)action(parsed));
        return command;
    }

    private static RootCommand Root(Terminal terminal)
    {
        var rules = new RulesOption();
        var root = new RootCommand("Runs, tests and explains versioned YAML rulebooks.")
        {
            rules,
            ListCommand.Create(rules, terminal),
            RunCommand.Create(rules, terminal),
            CheckCommand.Create(rules, terminal),
            TestCommand.Create(rules, terminal),
            SnapshotCommand.Create(rules, terminal),
            DiffCommand.Create(rules, terminal),
            ExplainCommand.Create(rules, terminal),
            ReportCommand.Create(rules, terminal),
            MapCommand.Create(rules, terminal),
            CompareCommand.Create(rules, terminal),
            StressCommand.Create(rules, terminal),
            ArchiveCommand.Create(rules, terminal),
            VerifyCommand.Create(terminal),
            TemplateCommand.Create(rules, terminal),
            InitCommand.Create(terminal),
            ServeCommand.Create(rules, terminal),
        };
        root.Directives.Clear();
        return root;
    }
}
