using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Closing;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class ReportCommand(RulesOption rules, Terminal terminal)
{
    private const string Page = ".HTML";
    private const string Workbook = ".XLSX";

    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE",
        Description = "FILE.xlsx, or FILE.html, which without inputs documents the rulebook.",
        Required = true,
    };
    private readonly Option<string> previous = new("--previous")
    {
        HelpName = "FILE",
        Description = "An earlier close, to show the movement: an input file that holds its date, or an archive.",
    };
    private readonly Option<bool> brief = new("--brief") { Description = "Writes only the two pages to sign." };

    public static Command Create(RulesOption rules, Terminal terminal) => new ReportCommand(rules, terminal).Create();

    private Command Create() =>
        inputs.AddTo(new Command("report", "Writes a run as a report to sign or as a workbook with live formulas.")
        {
            rulebook, output, previous, brief,
        }).Does(Run);

    private ExitCode Run(ParseResult parsed)
    {
        var path = parsed.GetRequiredValue(output);
        var format = Path.GetExtension(path).ToUpperInvariant();
        if (format is not (Page or Workbook))
        {
            throw Tool.Misuse($"--out takes a file that ends in .html or .xlsx, not {Phrases.Quote(path)}.");
        }

        var target = rules.Find(parsed, parsed.GetRequiredValue(rulebook));
        var given = inputs.Read(parsed, target);
        if ((parsed.GetValue(brief) || parsed.GetValue(previous) is not null) && (format != Page || given.IsEmpty))
        {
            throw Tool.Misuse(
                "--brief and --previous go with the report to sign.",
                "give the inputs, and an --out that ends in .html.");
        }

        var write = format == Workbook ? WorkbookWriter(target, given) : PageWriter(parsed, target, given);
        ReportOutcome? outcome = null;
        OutputFile.Write(path, given.Files.Paths, stream => outcome = write(stream));
        terminal.Out.Line($"Wrote {path}.");
        ResultText.WriteFindings(terminal.Error, outcome?.Result.Findings ?? []);
        if (outcome is { HasErrors: true, Result.HasErrors: false })
        {
            terminal.Error.Line("A check failed in the previous close, so the movement is not to be used.");
        }

        return outcome is { HasErrors: true } ? ExitCode.Failed : ExitCode.Done;
    }

    private Func<Stream, ReportOutcome?> WorkbookWriter(Target target, GivenInputs given)
    {
        var book = target.Library.Get(target.Reference, given.AsOf);
        var values = given.For(book);
        var options = new WorkbookOptions
        {
            IsExample = given.IsExample,
            About = given.File?.About ?? About.Nobody,
            OnValuesOnly = note => ResultText.WriteFindings(terminal.Error, [note]),
        };
        return stream => LiveWorkbook.Write(stream, book, values, options, terminal.Cancellation) is { } result
            ? new(result, result.HasErrors)
            : null;
    }

    private Func<Stream, ReportOutcome?> PageWriter(ParseResult parsed, Target target, GivenInputs given)
    {
        if (given.IsEmpty)
        {
            var described = target.Describe(given.AsOf);
            return stream =>
            {
                HtmlReport.Document(stream, described);
                return null;
            };
        }

        var request = new ReportRequest(new(target.Library.Get(target.Reference, given.AsOf), given.For))
        {
            About = given.File?.About ?? About.Nobody,
            IsExample = given.IsExample,
            IsBrief = parsed.GetValue(brief),
            Previous = parsed.GetValue(previous) is { } earlier
                ? CloseFile.Open(given.Files.Given(earlier), target.Library, target.Reference, given.Files.Options)
                : null,
        };
        return stream => HtmlReport.Write(stream, request, terminal.Cancellation);
    }
}
