using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Data;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Cli.Commands;

internal static class TemplateCommand
{
    public static Command Create(RulesOption rules, Terminal terminal)
    {
        var rulebook = RulesOption.NewArgument();
        var output = new Option<string>("--out")
        {
            HelpName = "FILE.xlsx",
            Description = "The workbook to write.",
            Required = true,
        };
        return new Command(
            "template", "Writes an empty input workbook, with drop-downs and help.") { rulebook, output }.Does(parsed =>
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

            var book = rules.Find(parsed, name).Describe(null);
            OutputFile.Write(path, [], stream => TemplateWorkbook.Write(stream, book, terminal.Cancellation));
            terminal.Out.Line($"Wrote {path}. Fill it in, then run: cprisk run {name} --input {path}");
            return ExitCode.Done;
        });
    }
}
