using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Reports.Workbooks;

namespace CounterpartyRisk.Reports;

/// <summary>Runs a rulebook and writes the files of <c>cprisk report</c>. The stream is left open.</summary>
public static class Report
{
    /// <summary>
    /// Writes one file, fit to print and sign. The rows are read again for the movement and the stresses.
    /// </summary>
    /// <returns>The run. A page is written even if it has errors, and says so.</returns>
    /// <exception cref="RulebookException">The run is refused, and nothing is written.</exception>
    public static RunResult WriteHtml(
        Stream stream,
        Rulebook rulebook,
        RunInputs inputs,
        ReportOptions? options = null,
        CancellationToken cancellation = default)
    {
        ArgumentNullException.ThrowIfNull(stream);
        ArgumentNullException.ThrowIfNull(rulebook);
        ArgumentNullException.ThrowIfNull(inputs);
        options ??= new();
        var request = new ReportRequest(new(rulebook, _ => inputs))
        {
            About = new(options.Undertaking, options.Currency, options.PreparedBy, options.ReviewedBy),
            Previous = options.Previous is { } old
                ? new(new(old.Rulebook, _ => old.Inputs), About.Nobody, IsExample: false)
                : null,
            IsBrief = options.IsBrief,
        };
        return HtmlReport.Write(stream, request, cancellation).Result;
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
        return LiveWorkbook.Write(stream, rulebook, inputs, new WorkbookOptions(), cancellation);
    }
}
