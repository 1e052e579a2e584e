using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class ReportCommand(RulesOption rules, Terminal terminal)
{
    private const string Page = ".HTML";

    private static readonly Dictionary<string, Writer> Writers = new()
    {
        [".XLSX"] = LiveWorkbook.Write,
        [Page] = HtmlReport.Write,
    };

    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "FILE.xlsx, or FILE.html, which without inputs documents the rulebook.",
        Required = true,
    };

    private delegate RunResult? Writer(
        Stream stream, Rulebook rulebook, RunInputs? inputs, bool isExample, CancellationToken cancellation);

    public static Command Create(RulesOption rules, Terminal terminal) => new ReportCommand(rules, terminal).Create();

    private Command Create() =>
        inputs.AddTo(new Command("report", "Writes a run as a page or as a workbook with live formulas.")
        {
            rulebook, output,
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(output);
        var format = Path.GetExtension(path).ToUpperInvariant();
        var write = Writers.GetValueOrDefault(format)
            ?? throw Tool.Misuse($"--out takes a file that ends in .html or .xlsx, not {Phrases.Quote(path)}.");
        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var given = inputs.Read(parsed, target);
        var documents = given.IsEmpty && format == Page;
        var book = documents ? target.Describe(given.AsOf) : target.Library.Get(target.Reference, given.AsOf);
        var values = documents ? null : given.For(book);

        RunResult? result = null;
        OutputFile.Write(
            path,
            given.Files.Paths,
            stream => result = write(stream, book, values, given.IsExample, terminal.Cancellation));
        terminal.Out.Line($"Wrote {path}.");
        ResultText.WriteFindings(terminal.Error, result?.Findings ?? []);
        return result is { HasErrors: true } ? ExitCode.Failed : ExitCode.Done;
    }
}
