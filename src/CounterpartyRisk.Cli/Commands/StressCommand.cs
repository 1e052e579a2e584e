using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Validation.Reruns;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class StressCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string[]> scenarios =
        InputOptions.Repeated("--scenario", "ID", "A scenario to run. The default is all that the rulebook has.");
    private readonly TextOrJsonOption format = new();

    public static Command Create(RulesOption rules, Terminal terminal) => new StressCommand(rules, terminal).Create();

    private Command Create() =>
        inputs.AddTo(new Command("stress", "Shows what each of a rulebook's scenarios would do to the figure.")
        {
            rulebook, scenarios, format,
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var given = inputs.Read(parsed, target);
        var run = new Rerun(target.Library.Get(target.Reference, given.AsOf), given.For);
        var stress = StressBuilder.Build(run, parsed.GetValue(scenarios) ?? [], terminal.Cancellation);
        if (format.IsJson(parsed))
        {
            terminal.Out.Writer.Write(stress.ToJson());
        }
        else
        {
            StressText.Write(terminal.Out, stress, given.IsExample);
        }

        return stress.HasErrors ? ExitCode.Failed : ExitCode.Done;
    }
}
