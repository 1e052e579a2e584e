using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Cli.Commands;

internal static class ListCommand
{
    private const int VersionsWidth = 14;

    public static Command Create(RulesOption rules, Terminal terminal) =>
        new Command("list", "Lists the rulebooks and their versions.")
            .Does(parsed => List(rules.Library(parsed), terminal));

    private static string NameOf(Definition version) =>
        version.Origin == Origin.Changed ? $"{version.Version} (changed)" : version.Version;

    private static ExitCode List(RulebookLibrary library, Terminal terminal)
    {
        var topics = library.ByTopic().ToArray();
        var width = topics.SelectMany(topic => topic).Max(history => history.Versions[0].Id.Length);
        foreach (var topic in topics)
        {
            terminal.Out.Line(topic.Key, Style.Strong);
            Grid.Write(terminal.Out, topic.Select(history => new[]
            {
                history.Versions[^1].Id.PadRight(width),
                new Cell(string.Join(", ", history.Versions.Select(NameOf)).PadRight(VersionsWidth), Style.Faint),
                history.Versions[^1].Title,
            }));
            terminal.Out.Line();
        }

        terminal.Out.Line(
            "'cprisk run RULEBOOK --help' lists its inputs, and 'cprisk run RULEBOOK --example' runs a sample.",
            Style.Faint);
        return ExitCode.Done;
    }
}
