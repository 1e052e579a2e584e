using System.CommandLine;
using System.CommandLine.Parsing;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Pages;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Validation;
using CounterpartyRisk.Validation.Diff;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class DiffCommand(RulesOption rules, Terminal terminal)
{
    private const string Shipped = "shipped";

    private readonly Argument<string> old = new("OLD")
    {
        Description =
            "An id, id@version, the path of a YAML file, a rules folder, or 'shipped' for the shipped folder.",
    };
    private readonly Argument<string> @new = new("NEW") { Description = "The same, after the change." };
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string> rulebook = new("--rulebook")
    {
        HelpName = "ID",
        Description = "With two rules folders: the rulebook to compare and run.",
    };
    private readonly TextOrJsonOption format = new();
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE.html",
        Description = "Writes the evidence: what changed, why, its effect, and the golden cases that pin it.",
    };

    public static Command Create(RulesOption rules, Terminal terminal) => new DiffCommand(rules, terminal).Create();

    private static bool IsFolder(string side) => side == Shipped || Directory.Exists(side);

    private Command Create() =>
        inputs.AddTo(new Command("diff", "Shows what changed between two versions, and what each change does.")
        {
            old, @new, rulebook, format, output,
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        if (parsed.GetValue(output) is { } path && !path.EndsWith(".html", StringComparison.OrdinalIgnoreCase))
        {
            throw Tool.Misuse($"--out takes a file that ends in .html, not {Phrases.Quote(path)}.");
        }

        string[] sides = [parsed.GetRequiredValue(old), parsed.GetRequiredValue(@new)];
        if (sides.All(IsFolder))
        {
            return CompareFolders(parsed, sides[0], sides[1]);
        }

        if (parsed.GetValue(rulebook) is not null || sides.Any(side => IsFolder(side) && RulesOption.IsPath(side)))
        {
            throw Tool.Misuse(
                "OLD and NEW must be two rulebooks, or else two rules folders that exist.",
                "--rulebook goes with two folders.");
        }

        return Compare(parsed, rules.Find(parsed, sides[0]), rules.Find(parsed, sides[1]));
    }

    private ExitCode CompareFolders(ParseResult parsed, string first, string second)
    {
        var (before, after) = (Folder(parsed, first), Folder(parsed, second));
        var ids = before.Ids.Union(after.Ids).ToArray();
        if (!before.Ids.IsEmpty && !after.Ids.IsEmpty && !before.Ids.Intersect(after.Ids).Any())
        {
            throw Tool.Misuse(
                "these folders have no rulebook in common.",
                "to compare two different rulebooks, give their ids or files.");
        }

        var chosen = parsed.GetValue(rulebook);
        Option[] others = [format, rules, rulebook, output];
        var hasInputs = parsed.CommandResult.Children.OfType<OptionResult>()
            .Any(given => !given.Implicit && !others.Contains(given.Option));
        if (chosen is null && !hasInputs)
        {
            var comparison = Comparison.Of(before.Library, after.Library, ids);
            return Write(parsed, new($"{first} to {second}", comparison, null, IsExample: false), after.Library, []);
        }

        chosen ??= ids is [var only]
            ? only
            : throw Tool.Misuse(
                "these folders have several rulebooks that the inputs might be for.", "name one with --rulebook ID.");
        return Compare(parsed, new(before.Library, chosen), new(after.Library, chosen));
    }

    // The shipped folder has no ids of its own here, since every other folder falls back on it.
    private RuleSet Folder(ParseResult parsed, string path) =>
        !Directory.Exists(path) ? new(ShippedRules.Library, [], [])
        : RuleSetFinder.Find(path, rules.Library(parsed)) is { Ids: [_, ..] } set ? set
        : throw Tool.Misuse($"{path} has no rulebooks.", "each belongs in id/version.yaml below it.");

    private ExitCode Compare(ParseResult parsed, Target before, Target after)
    {
        // A draft that stands alone has no example of its own, so the old side's serves.
        var isDraft = !after.Library.FilesOf(after.Id).Any(file => file.IsRulebook);
        var hasExample = before.Library.FilesOf(before.Id).Any(file => file.IsExample);
        var given = inputs.Read(parsed, isDraft && hasExample ? before : after);
        var (first, second) = (Get(before), Get(after));
        var comparison = Comparison.Of(first, second);
        var impact = given.IsEmpty ? null : Impact.Of(comparison, first, second, given.For, terminal.Cancellation);
        var sides = $"{first}" == $"{second}"
            ? $"{first}: {parsed.GetValue(old)} to {parsed.GetValue(@new)}"
            : $"{first} to {second}";
        var title = given.AsOf is { } date ? $"{sides}, as of {(Value)date}" : sides;
        return Write(parsed, new(title, comparison, impact, given.IsExample), after.Library, given.Files.Paths);

        Rulebook Get(Target side) =>
            given.IsEmpty ? side.Describe(given.AsOf) : side.Library.Get(side.Reference, given.AsOf);
    }

    private ExitCode Write(ParseResult parsed, DiffResult diff, RulebookLibrary library, IEnumerable<string> read)
    {
        var path = parsed.GetValue(output);
        if (path is not null)
        {
            var golden = new PinFinder(diff.Comparison, GoldenCases(parsed, library), terminal.Cancellation);
            OutputFile.Write(path, read, stream => new DiffPage(diff).Write(stream, golden));
            (parsed.GetValue(format) is null ? terminal.Out : terminal.Error).Line($"Wrote {path}.");
        }

        if (format.IsJson(parsed))
        {
            DiffJson.Write(terminal.Out.Stream, diff.Comparison, diff.Impact);
        }
        else if (path is null || parsed.GetValue(format) == "text")
        {
            new DiffText(terminal.Out).Write(diff);
        }

        return diff.HasErrors ? ExitCode.Failed : ExitCode.Done;
    }

    // Those in the library's folders, and those that lie loose beside the files of NEW.
    private GoldenSuite GoldenCases(ParseResult parsed, RulebookLibrary library)
    {
        var set = RuleSet.Of(library, library.Ids);
        var path = parsed.GetRequiredValue(@new);
        var beside = Path.Exists(path) && (RulesOption.IsPath(path) || IsFolder(parsed.GetRequiredValue(old)))
            ? RuleSetFinder.Find(path, rules.Library(parsed)).Golden
            : [];
        var golden = beside.UnionBy(set.Golden, source => source.RuleFile.Name.ToUpperInvariant());
        return new(set with { Golden = [.. golden] });
    }
}
