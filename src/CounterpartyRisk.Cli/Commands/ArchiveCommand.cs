using System.CommandLine;
using System.Diagnostics;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Archives;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class ArchiveCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE.zip",
        Description = "The archive. It must not exist yet.",
        Required = true,
    };

    public static Command Create(RulesOption rules, Terminal terminal) => new ArchiveCommand(rules, terminal).Create();

    // An earlier archive may be the only evidence of an earlier close.
    private static void RequireNewName(string path)
    {
        if (File.Exists(path))
        {
            var problem = new Diagnostic(DataCodes.Unwritable, "this file exists, and an archive never replaces one.");
            throw new RulebookException(problem with { File = path, Mend = "choose another name." });
        }
    }

    private Command Create() =>
        inputs.AddTo(new Command("archive", "Stores a run with its input files and rules, so that it can be repeated.")
        {
            rulebook, output,
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(output);
        if (!path.EndsWith(".zip", StringComparison.OrdinalIgnoreCase))
        {
            throw Tool.Misuse($"--out takes a file that ends in .zip, not {Phrases.Quote(path)}.");
        }

        RequireNewName(path);
        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var given = inputs.Read(parsed, target);
        WrittenArchive? written = null;
        OutputFile.Write(path, given.Files.Paths, stream =>
        {
            var (library, reference) = target;
            written = ArchiveWriter.Write(stream, library, reference, given.Request, terminal.Cancellation);
            RequireNewName(path);
        });

        var (result, hash) = written ?? throw new UnreachableException();
        new ResultText(terminal.Out, result).WriteSummary(given.IsExample);
        terminal.Out.Line();
        terminal.Out.Line($"Wrote {path}.");
        VerificationText.WriteHash(terminal.Out, hash, "Keep this hash in another place than the archive.");
        ResultText.WriteFindings(terminal.Error, result.Findings);
        return result.HasErrors ? ExitCode.Failed : ExitCode.Done;
    }
}
