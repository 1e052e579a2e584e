using System.CommandLine;
using System.Text;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Cli.Commands;

internal static class SnapshotCommand
{
    public static Command Create(RulesOption rules, Terminal terminal)
    {
        var rulebook = RulesOption.NewArgument();
        var inputs = new InputOptions(terminal);
        var output = new Option<string>("--out")
        {
            HelpName = "FILE",
            Description = "A new NAME.golden.yaml. Without it, the file's text is printed.",
        };
        var command = new Command("snapshot", "Records a run as a golden case, to notice when its result changes.")
        {
            rulebook, output,
        };
        return inputs.AddTo(command).Does(parsed =>
        {
            var path = parsed.GetValue(output);
            if (path is not null && (!RuleFile.IsGoldenName(path) || Path.Exists(path)))
            {
                throw Tool.Misuse("--out takes a file that ends in .golden.yaml and does not exist yet.");
            }

            var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
            var given = inputs.Read(parsed, target);
            var name = given.IsExample
                ? "The example gives what it gave before"
                : "A recorded run gives what it gave before";
            var text = Encoding.UTF8.GetBytes(
                Snapshot.Record(target.Library, target.Reference, given.AsOf, given.For, name, terminal.Cancellation));
            if (path is null)
            {
                terminal.Out.Stream.Write(text);
                return ExitCode.Done;
            }

            OutputFile.Write(path, [], stream => stream.Write(text));
            terminal.Out.Line($"Wrote {path}.");
            return ExitCode.Done;
        });
    }
}
