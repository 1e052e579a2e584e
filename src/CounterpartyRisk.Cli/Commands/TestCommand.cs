using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation;
using CounterpartyRisk.Validation.Golden;
using CounterpartyRisk.Validation.Mutation;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class TestCommand(RulesOption rules, Terminal terminal)
{
    private readonly PathArgument path = new();
    private readonly Option<string> junit = new("--junit")
    {
        HelpName = "FILE",
        Description = "Also writes the results as JUnit XML, for a build server.",
    };
    private readonly Option<bool> mutate = new("--mutate")
    {
        Description = "Alters each rule in turn, and lists the changes that no case notices.",
    };

    public static Command Create(RulesOption rules, Terminal terminal) => new TestCommand(rules, terminal).Create();

    private Command Create() => new Command("test", "Runs golden cases.") { path, junit, mutate }.Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        var set = path.Find(parsed, rules);
        var suite = new GoldenSuite(set);
        set = set with { Ids = [.. set.Ids.Union(suite.Files.Select(file => file.Id).Intersect(set.Library.Ids))] };
        if (set.Errors() is [_, ..] errors)
        {
            throw new RulebookException(errors);
        }

        terminal.Report(set.Library.MisplacedFiles.Select(file => file.Warning));
        terminal.Report(suite.Files.SelectMany(file => file.Warnings));
        var results = suite.RunAll(terminal.Cancellation);
        terminal.Report(results.SelectMany(result => result.Warnings));
        var tests = results.Select(ReportedTest.Of).ToList();
        if (results.IsEmpty)
        {
            terminal.Report([GoldenSuite.NoCases]);
            tests.Add(new("golden", "There are cases", [GoldenSuite.NoCases]));
        }
        else
        {
            GoldenText.Write(terminal.Out, results);
        }

        if (parsed.GetValue(mutate))
        {
            tests.AddRange(Mutate(set, suite, casesPass: tests.TrueForAll(test => test.Failures.Count == 0)));
        }

        if (parsed.GetValue(junit) is { } file)
        {
            var read = set.Golden
                .SelectMany(source => source.Neighbours.Append(source.RuleFile))
                .Select(input => input.Path)
                .Distinct();
            var inputs = read.Where(input => !input.EndsWith(".xml", StringComparison.OrdinalIgnoreCase));
            OutputFile.Write(file, inputs, stream => JUnitReport.Write(stream, tests));
        }

        return tests.Exists(test => test.Failures.Count > 0) ? ExitCode.Failed : ExitCode.Done;
    }

    private IEnumerable<ReportedTest> Mutate(RuleSet set, GoldenSuite suite, bool casesPass)
    {
        if (!casesPass)
        {
            terminal.Error.Line("Nothing was mutated: that needs cases that all pass.");
            return [];
        }

        terminal.Out.Writer.Flush();
        var report = new MutationRun(set, suite.Files, terminal.Cancellation).Run();
        MutationText.Write(terminal.Out, report);
        return [new("mutation", "Every mutant is noticed or declared", [.. report.Failures])];
    }
}
