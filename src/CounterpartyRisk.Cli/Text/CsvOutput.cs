using CounterpartyRisk.Engine;
using nietras.SeparatedValues;

namespace CounterpartyRisk.Cli.Text;

/// <summary><c>--format csv</c>.</summary>
internal static class CsvOutput
{
    public static RunResult Write(Terminal terminal, Rulebook rulebook, RunInputs inputs, string[] chosen)
    {
        var result = rulebook.Run(inputs, new RunOptions { Tables = chosen }, terminal.Cancellation);
        using var csv = Sep.New(',').Writer(options => options with { Escape = true }).To(terminal.Out.Writer, leaveOpen: true);
        var table = result.Tables.Values.FirstOrDefault();
        foreach (var values in table?.Rows ?? [[.. result.Outputs.Values]])
        {
            using var row = csv.NewRow();
            row[table?.Columns ?? rulebook.Outputs].Set([.. values.Select(value => value.ToString())]);
        }

        ResultText.WriteFindings(terminal.Error, result.Findings);
        return result;
    }
}
