using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Cli.Commands;

internal sealed class TemplateCommand(RulesOption rules, Terminal terminal)
{
    private readonly Argument<string> rulebook = RulesOption.NewArgument();
    private readonly InputOptions inputs = new(terminal);
    private readonly Option<string> output = new("--out")
    {
        HelpName = "FILE.xlsx",
        Description = "The workbook to write.",
        Required = true,
    };

    public static Command Create(RulesOption rules, Terminal terminal) => new TemplateCommand(rules, terminal).Create();

    private Command Create()
    {
        const string Summary = "Writes an empty input workbook or, given some inputs, the table that completes them.";
        return inputs.AddTo(new Command("template", Summary) { rulebook, output }).Does(Run);
    }

    private ExitCode Run(ParseResult parsed)
    {
        var (name, path) = (parsed.GetRequiredValue(rulebook), parsed.GetRequiredValue(output));
        if (!Path.GetExtension(path).Equals(".xlsx", StringComparison.OrdinalIgnoreCase))
        {
            throw Tool.Misuse("a template is a workbook.", "give --out a name that ends in .xlsx.");
        }

        // It may be the last template, with someone's figures in it.
        if (File.Exists(path))
        {
            throw Tool.Misuse(
                $"{path} exists already, and a template would empty it.", "delete it, or choose another name.");
        }

        var target = rules.Find(parsed, name);
        var given = inputs.Read(parsed, target);
        if (!given.IsEmpty)
        {
            return WriteFilled(target, given, path);
        }

        var book = target.Describe(given.AsOf);
        OutputFile.Write(path, [], stream => TemplateWorkbook.Write(stream, book, terminal.Cancellation));
        terminal.Out.Line($"Wrote {path}. Fill it in, then run: cprisk run {name} --input {path}");
        return ExitCode.Done;
    }

    // No figure is shown, so any version will do where there is no date.
    private ExitCode WriteFilled(Target target, GivenInputs given, string path)
    {
        var book = given.AsOf is null ? target.Describe(null) : target.Library.Get(target.Reference, given.AsOf);
        var filled = FilledTemplateWorkbook.Of(book, given.For(book), terminal.Cancellation)
            ?? throw Tool.Misuse(
                $"'{target.Id}' has no table that is filled from other inputs.", "leave the inputs out.");
        OutputFile.Write(path, given.Files.Paths, stream => filled.Write(stream, terminal.Cancellation));
        ResultText.WriteFindings(terminal.Error, filled.Errors);
        var (rows, marks) = (Phrases.Count(filled.RowCount, "row"), Phrases.Count(filled.MarkCount, "marked cell"));
        terminal.Out.Line($"Wrote {path}, with {rows} and {marks}.");
        terminal.Out.Line($"Fill in what you know, then add to your run: --table {filled.Table.Name}={path}");
        return ExitCode.Done;
    }
}
