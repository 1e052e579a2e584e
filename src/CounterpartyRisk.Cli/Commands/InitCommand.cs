using System.CommandLine;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Cli.Commands;

internal static class InitCommand
{
    public static Command Create(Terminal terminal)
    {
        var argument = new Argument<string>("DIR") { Description = "The folder in which to make rules/ and schemas/." };
        var command = new Command("init", "Copies the shipped rulebooks, golden cases and schemas, to edit.");
        command.Add(argument);
        return command.Does(parsed =>
        {
            var folder = parsed.GetRequiredValue(argument);
            var library = ShippedRules.Library;
            DataFile[] files =
            [
                .. from file in library.Ids.SelectMany(id => library.FilesOf(id))
                   select new DataFile(Path.Join(folder, "rules", file.Name), file.Open),
                .. from name in DocumentSchema.FileNames
                   select new DataFile(Path.Join(folder, "schemas", name), () => DocumentSchema.Open(name)),
            ];
            if (Array.Find(files, file => Path.Exists(file.Name)) is { } existing)
            {
                throw Tool.Misuse($"{existing.Name} already exists, so nothing was copied.", "choose an empty folder.");
            }

            foreach (var file in files)
            {
                using var content = file.Open();
                Directory.CreateDirectory(Path.GetDirectoryName(file.Name) ?? folder);
                OutputFile.Write(file.Name, [], content.CopyTo);
            }

            var rules = Path.Join(folder, "rules");
            terminal.Out.Line($"Copied {Phrases.Count(library.Ids.Count, "rulebook")} to {rules}.");
            terminal.Out.Line(
                $"Run them with 'cprisk run RULEBOOK --rules {rules}', and test them with 'cprisk test {rules}'.");
            terminal.Out.Line("Delete the rulebooks that you do not change, so that later corrections reach you.");
            return ExitCode.Done;
        });
    }
}
