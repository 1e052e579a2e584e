using System.CommandLine;
using System.Text;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Drafts;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Commands;

internal static class MapCommand
{
    public static Command Create(RulesOption rules, Terminal terminal)
    {
        var rulebook = RulesOption.NewArgument();
        var tables = InputOptions.Repeated("--table", "NAME=FILE", "A table and your file: CSV, or FILE#Sheet.");
        tables.Required = true;
        var output = new Option<string>("--out")
        {
            HelpName = "FILE.yaml",
            Description = "The input file to write.",
            Required = true,
        };
        var asOf = InputOptions.NewDateOption();
        var files = new Options.FileOptions(terminal);
        var command = new Command("map", "Drafts a source, which says how your own export is read.")
        {
            rulebook, tables, output, asOf,
        };
        files.All.ToList().ForEach(command.Add);
        return command.Does(parsed =>
        {
            var (name, path) = (parsed.GetRequiredValue(rulebook), NewYamlPath(parsed.GetRequiredValue(output)));
            var (date, reader) = (InputOptions.Date(parsed, asOf), files.Read(parsed));
            var book = rules.Find(parsed, name).Describe(date);
            var drafts = InputOptions.Pairs(parsed, tables)
                .Select(pair => (Table: TableOf(book, pair.Key), File: FileOf(reader, pair.Value)))
                .Select(given => (Draft: SourceDraft.Of(given.File, given.Table, reader.Options), given.File))
                .ToArray();
            var named = drafts.Select(made => (made.Draft, NameFrom(path, made.File)));
            var text = Head(date) + SourceDraft.ToInputFile(named);
            OutputFile.Write(path, reader.Paths, stream => stream.Write(Encoding.UTF8.GetBytes(text)));
            foreach (var (draft, file) in drafts)
            {
                DraftSummary.Write(terminal.Out, draft, file.Name);
            }

            var open = drafts.Sum(made => made.Draft.OpenPoints);
            var task = open == 0 ? "Check it" : $"Check it, and settle the {Phrases.Count(open, "point")} marked TODO";
            terminal.Out.Line($"Wrote {path}. {task}. Then run:");
            terminal.Out.Line($"  cprisk run {name} --input {path}{(date is null ? " --as-of YYYY-MM-DD" : "")}");
            return ExitCode.Done;
        });
    }

    private static string Head(DateOnly? date) =>
        "# A draft from cprisk map. The comments show what to check and what to fill in.\n"
            + (date is { } day ? $"as_of: {(Value)day}\n" : "# as_of: YYYY-MM-DD\n");

    private static string NewYamlPath(string path)
    {
        if (!RuleFile.IsYamlName(path))
        {
            throw Tool.Misuse("a source is written as YAML.", "give --out a name that ends in .yaml.");
        }

        // It may be the last draft, with someone's answers in it.
        return new FileInfo(path) is { Exists: true, Length: > 0 }
            ? throw Tool.Misuse(
                $"{path} exists already, and a draft would replace it.", "delete it, or choose another name.")
            : path;
    }

    private static InputTable TableOf(Rulebook rulebook, string name)
    {
        string[] names = [.. rulebook.Tables.Select(table => table.Name)];
        return rulebook.Tables.FirstOrDefault(table => table.Name == name) ?? throw Tool.Misuse(
            $"'{rulebook.Id}' has no input table {Phrases.Quote(name)}.",
            Phrases.DidYouMean(name, names) ?? (names is [] ? null : $"its tables are {Phrases.List(names, "and")}."));
    }

    private static DataFile FileOf(FileReader reader, string path) => path == FileReader.StandardInput
        ? throw Tool.Misuse("a source names its file, so it cannot read standard input.", "save the file, and name it.")
        : reader.File(path);

    // A path in an input file starts from that file's folder.
    private static string NameFrom(string output, DataFile file) =>
        Path.GetRelativePath(Path.GetDirectoryName(Path.GetFullPath(output)) ?? ".", file.Name);
}
