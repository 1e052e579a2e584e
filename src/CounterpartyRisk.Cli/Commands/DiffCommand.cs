using System.CommandLine;
using System.CommandLine.Parsing;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Validation;
using CounterpartyRisk.Validation.Diff;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class DiffCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> old = new("OLD")
    {
        Description = "An id, id@version, the path of a YAML file, or a rules folder.",
    };
    private readonly Argument<string> @new = new("NEW") { Description = "The same, after the change." };
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string> rulebook = new("--rulebook")
    {
        HelpName = "ID",
        Description = "With two rules folders: the rulebook to compare and run.",
    };
    private readonly Option<string> format = new Option<string>("--format")
    {
        Description = "text for people (the default), or json.",
    }
        .AcceptOnlyFromAmong("text", "json");

    public static Command Create(RulesOption rules, Terminal terminal) => new DiffCommand(rules, terminal).Create();

    private Command Create() =>
        inputs.AddTo(new Command("diff", "Shows what changed between two versions, and what each change does.")
        {
            old, @new, rulebook, format,
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        var (first, second, chosen) =
            (parsed.GetRequiredValue(old), parsed.GetRequiredValue(@new), parsed.GetValue(rulebook));
        var areFolders = Directory.Exists(first) && Directory.Exists(second);
        if (!areFolders)
        {
            return chosen is null
                && !((string[])[first, second]).Any(side => Directory.Exists(side) && RulesOption.IsPath(side))
                ? Compare(parsed, rules.Find(parsed, first), rules.Find(parsed, second))
                : throw Tool.Misuse(
                    "OLD and NEW must be two rulebooks, or else two rules folders that exist.",
                    "--rulebook goes with two folders.");
        }

        var (before, after) = (Folder(first), Folder(second));
        var ids = before.Ids.Union(after.Ids).ToArray();
        if (!before.Ids.Intersect(after.Ids).Any())
        {
            throw Tool.Misuse(
                "these folders have no rulebook in common.",
                "to compare two different rulebooks, give their ids or files.");
        }

        var hasInputs = parsed.CommandResult.Children.OfType<OptionResult>()
            .Any(given =>
                !given.Implicit && given.Option != format && given.Option != rules && given.Option != rulebook);
        if (chosen is null && !hasInputs)
        {
            return Write(
                parsed,
                $"{first} to {second}",
                Comparison.Of(before.Library, after.Library, ids),
                null,
                isExample: false);
        }

        chosen ??= ids is [var only]
            ? only
            : throw Tool.Misuse(
                "these folders have several rulebooks that the inputs might be for.", "name one with --rulebook ID.");
        return Compare(parsed, new(before.Library, chosen), new(after.Library, chosen));

        RuleSet Folder(string path) => RuleSetFinder.Find(path, rules.Library(parsed)) is { Ids: [_, ..] } set
            ? set
            : throw Tool.Misuse($"{path} has no rulebooks.", "each belongs in id/version.yaml below it.");
    }

    private ExitCode Compare(ParseResult parsed, Target before, Target after)
    {
        // A draft that stands alone has no example of its own, so the old side's serves.
        var isDraft = !after.Library.FilesOf(after.Id).Any(file => file.IsRulebook);
        var hasExample = before.Library.FilesOf(before.Id).Any(file => file.IsExample);
        var given = inputs.Read(parsed, isDraft && hasExample ? before : after);
        var (first, second) = (Get(before), Get(after));
        var comparison = Comparison.Of(first, second);
        var impact = given.IsEmpty ? null : Impact.Of(comparison, first, second, given.For, terminal.Cancellation);
        var title = $"{first} to {second}{(given.AsOf is { } date ? $", as of {(Value)date}" : "")}";
        return Write(parsed, title, comparison, impact, given.IsExample);

        Rulebook Get(Target side) =>
            given.IsEmpty ? side.Describe(given.AsOf) : side.Library.Get(side.Reference, given.AsOf);
    }

    private ExitCode Write(ParseResult parsed, string title, Comparison comparison, Impact? impact, bool isExample)
    {
        if (parsed.GetValue(format) == "json")
        {
            DiffJson.Write(terminal.Out.Stream, comparison, impact);
        }
        else
        {
            new DiffText(terminal.Out).Write(title, comparison, impact, isExample);
        }

        return impact is { Old.HasErrors: true } or { New.HasErrors: true } ? ExitCode.Failed : ExitCode.Done;
    }
}
