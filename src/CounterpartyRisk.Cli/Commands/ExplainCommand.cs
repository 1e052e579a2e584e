using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Reports.Explaining;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class ExplainCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly Argument<string> step = new("STEP")
    {
        Description = "A step, input or parameter, or a column as TABLE.COLUMN.",
    };
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string> row = new("--row")
    {
        HelpName = "ROW",
        Description = "For a column: the row's number or key.",
    };
    private readonly Option<int> depth = new("--depth")
    {
        HelpName = "N",
        Description = "How many levels of steps show their working.",
        DefaultValueFactory = _ => Explainer.DefaultDepth,
    };

    private readonly TextOrJsonOption format = new() { Description = "text (the default) or json." };

    public static Command Create(RulesOption rules, Terminal terminal) => new ExplainCommand(rules, terminal).Create();

    private Command Create() =>
        inputs.AddTo(new Command("explain", "Traces a figure down to its inputs and parameters.")
        {
            rulebook, step, row, depth, format,
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        if (parsed.GetValue(depth) is < 1 or > Explainer.MaxDepth)
        {
            throw Tool.Misuse($"--depth takes a number from 1 to {Explainer.MaxDepth}.");
        }

        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var given = inputs.Read(parsed, target);
        var book = target.Library.Get(target.Reference, given.AsOf);
        var name = parsed.GetRequiredValue(step);

        // A slip in the name should not wait for a long run, or hide behind a missing input.
        StepNames.Find(book.Plan, name);
        var result = book.Run(given.For(book), Explainer.Options, terminal.Cancellation);
        var explanation = new Explainer(result).Explain(name, parsed.GetValue(row), parsed.GetValue(depth));
        if (format.IsJson(parsed))
        {
            ExplanationJson.Write(terminal.Out.Stream, explanation, result, given.IsExample);
        }
        else
        {
            new ExplanationText(terminal.Out, given.IsExample).Write(explanation, result);
        }

        return result.HasErrors ? ExitCode.Failed : ExitCode.Done;
    }
}
