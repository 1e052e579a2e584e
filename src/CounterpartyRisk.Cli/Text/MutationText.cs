using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Golden;
using CounterpartyRisk.Validation.Mutation;

namespace CounterpartyRisk.Cli.Text;

/// <summary>
/// The outcome of mutation for people. Survivors are given as declarations, to be pasted into a golden file.
/// </summary>
internal static class MutationText
{
    public static void Write(Screen screen, MutationReport report)
    {
        if (!report.Untaken.IsEmpty)
        {
            screen.Heading("Branches that no case takes");
            foreach (var branch in report.Untaken)
            {
                screen.Line($"  {branch.At}: {branch.Entry}: {branch.Change}");
            }
        }

        if (!report.Survivors.IsEmpty)
        {
            screen.Heading("Changes that no case notices");
            screen.Paragraph(
                "Add a case for each. If no input can show one, copy it below 'equivalent:' with the reason.",
                Style.Faint);
            foreach (var mutant in report.Survivors)
            {
                var version = report.NeedsVersion(mutant) ? $", version: \"{mutant.Version}\"" : "";
                var (entry, change) = (YamlText.Quote(mutant.Entry), YamlText.Quote(mutant.Change));
                screen.Line($"  # {mutant.At}", Style.Faint);
                screen.Line($"  - {{ entry: {entry}{version}, change: {change}, reason: \"\" }}");
            }
        }

        if (!report.StaleDeclarations.IsEmpty)
        {
            screen.Heading("Declarations that do not hold");
            foreach (var problem in report.StaleDeclarations)
            {
                screen.Line($"  {problem.File}:{problem.Line}: {problem.Message}");
            }
        }

        screen.Line();
        screen.Line(
            $"{Phrases.Count(report.Mutants.Length, "mutant")}: {Phrases.Count(report.Killed)} killed, "
                + $"{Phrases.Count(report.Declared)} declared equivalent, "
                + $"{Phrases.Count(report.Survivors.Length)} alive.",
            report.Failures.Any() ? Style.Bad : Style.Good);
    }
}
