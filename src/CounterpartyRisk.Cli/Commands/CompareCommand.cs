using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class CompareCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly Argument<string?> old = new("OLD")
    {
        Description = "The earlier close: an input file that holds its reporting date, or an archive.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Argument<string?> @new = new("NEW")
    {
        Description = "The later close.",
        Arity = ArgumentArity.ZeroOrOne,
    };
    private readonly Option<bool> example = new("--example")
    {
        Description = "The rulebook's two illustrative closes, in place of OLD and NEW.",
    };
    private readonly TextOrJsonOption format = new();
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "FILE.html, with a waterfall, or FILE.xlsx.",
    };
    private readonly Options.FileOptions files = new(terminal);

    public static Command Create(RulesOption rules, Terminal terminal) => new CompareCommand(rules, terminal).Create();

    private Command Create()
    {
        var command = new Command("compare", "Shows why the figure moved from one close to the next.")
        {
            rulebook, old, @new,
        };
        Array.ForEach([example, format, output, .. files.All], command.Add);
        return command.Does(Run);
    }

    private ExitCode Run(ParseResult parsed)
    {
        var path = parsed.GetValue(output);
        var write = path is null ? null : WriterFor(path);
        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var reader = files.Read(parsed);
        var (before, after) = (parsed.GetValue(example), parsed.GetValue(old), parsed.GetValue(@new)) switch
        {
            (false, { } first, { } second) => (Open(reader.Given(first)), Open(reader.Given(second))),
            (true, null, null) => (Example(GivenFile.PreviousExample), Example("")),
            _ => throw Tool.Misuse("compare takes two files, OLD and NEW, or else --example."),
        };

        var movement = CloseFile.Compare(before, after, terminal.Cancellation);
        if (path is not null && write is not null)
        {
            OutputFile.Write(path, reader.Paths, stream => write(stream, movement));
            (parsed.GetValue(format) is null ? terminal.Out : terminal.Error).Line($"Wrote {path}.");
        }

        if (format.IsJson(parsed))
        {
            terminal.Out.Writer.Write(movement.ToJson());
        }
        else if (path is null || parsed.GetValue(format) is not null)
        {
            new MovementText(terminal.Out, movement).Write();
        }
        else
        {
            new MovementText(terminal.Error, movement).WriteNotices();
        }

        return movement.HasErrors ? ExitCode.Failed : ExitCode.Done;

        CloseFile Open(GivenFile file) => CloseFile.Open(file, target.Library, target.Reference, reader.Options);

        CloseFile Example(string folder) => GivenFile.ExampleOf(target.Library, target.Id, folder) is { } file
            ? Open(file) with { IsExample = true }
            : throw Tool.Misuse(
                $"'{target.Id}' has no example of two closes.",
                $"it needs {target.Id}/example/{folder}inputs.yaml in the rules folder.");
    }

    private Action<Stream, MovementResult> WriterFor(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".HTML" => MovementReport.WritePage,
        ".XLSX" => (stream, movement) => MovementReport.WriteWorkbook(stream, movement, terminal.Cancellation),
        _ => throw Tool.Misuse($"--out takes a file that ends in .html or .xlsx, not {Phrases.Quote(path)}."),
    };
}
