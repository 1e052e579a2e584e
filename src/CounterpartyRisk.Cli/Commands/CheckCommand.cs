using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation;
using CounterpartyRisk.Validation.Golden;
using CounterpartyRisk.Validation.Linting;

namespace CounterpartyRisk.Cli.Commands;

internal static class CheckCommand
{
    public static Command Create(RulesOption rules, Terminal terminal)
    {
        var path = new PathArgument();
        var command = new Command("check", "Finds errors and likely slips in rulebooks and golden files.") { path };
        return command.Does(parsed =>
        {
            var set = path.Find(parsed, rules);
            if (set is { Ids: [], Golden: [] })
            {
                throw Tool.Misuse(
                    "there are no rulebooks to check there.",
                    "each belongs in id/version.yaml below the rules folder.");
            }

            var problems = Problems(set).Distinct().ToArray();
            terminal.Report(problems);
            var errors = problems.Count(problem => problem.Severity == Severity.Error);
            var rulebooks = Phrases.Count(set.Ids.Length, "rulebook");
            var goldenFiles = Phrases.Count(set.Golden.Length, "golden file");
            var found = $"{Phrases.Count(errors, "error")}, {Phrases.Count(problems.Length - errors, "warning")}";
            var screen = errors > 0 ? terminal.Error : terminal.Out;
            var style = errors > 0 ? Style.Bad : problems.Length > 0 ? Style.Notable : Style.Good;
            screen.Line($"Checked {rulebooks} and {goldenFiles}: {found}.", style);
            return errors > 0 ? ExitCode.Refused : ExitCode.Done;
        });
    }

    private static List<Diagnostic> Problems(RuleSet set)
    {
        var problems = set.Errors().ToList();
        var sound = set.Ids.Where(id => !set.Library.Check(id).Any());
        problems.AddRange(sound.SelectMany(id => set.Library.WarningsOn(id).Concat(Lint.Of(set.Library, id))));
        problems.AddRange(set.Library.MisplacedFiles.Select(file => file.Warning));
        foreach (var file in set.ReadGoldenFiles(problems))
        {
            problems.AddRange(file.Cases.SelectMany(golden => new GoldenCaseRunner(golden, set.Library).Problems));
            problems.AddRange(file.Warnings);
        }

        return problems;
    }
}
