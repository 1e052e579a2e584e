using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Reports;

/// <summary>Runs a rulebook and writes the files of <c>cprisk report</c>. The stream is left open.</summary>
public static class Report
{
    /// <summary>Writes one page that needs no other file, fit to print and sign.</summary>
    /// <returns>The run. A page is written even if it has errors, and says so.</returns>
    /// <exception cref="RulebookException">The run is refused, and nothing is written.</exception>
    public static RunResult WriteHtml(
        Stream stream, Rulebook rulebook, RunInputs inputs, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(rulebook);
        ArgumentNullException.ThrowIfNull(inputs);
        return HtmlReport.Write(stream, rulebook, inputs, isExample: false, cancellation)
            ?? throw new System.Diagnostics.UnreachableException();
    }

    /// <summary>Writes an Excel workbook in which each step is a formula. A very large run gets values.</summary>
    /// <returns>The run. A workbook is written even if it has errors, and says so.</returns>
    /// <exception cref="RulebookException">The run is refused, and nothing is written.</exception>
    public static RunResult WriteWorkbook(
        Stream stream, Rulebook rulebook, RunInputs inputs, CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(rulebook);
        ArgumentNullException.ThrowIfNull(inputs);
        return LiveWorkbook.Write(stream, rulebook, inputs, isExample: false, cancellation);
    }
}
