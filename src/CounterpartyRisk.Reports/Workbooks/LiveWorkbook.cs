using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Workbooks.Live;
using CounterpartyRisk.Reports.Workbooks.Worksheets;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks;

/// <summary>
/// A run as a workbook in which every step is a formula, so that it can be redone without the engine.
/// </summary>
internal static class LiveWorkbook
{
    /// <summary>Runs the rulebook and writes the workbook.</summary>
    /// <exception cref="RulebookException">
    /// The run is refused, or is past one of the <see cref="WorkbookLimits"/>. Nothing is written.
    /// </exception>
    public static RunResult Write(
        Stream stream, Rulebook rulebook, RunInputs? inputs, bool isExample, CancellationToken cancellation)
    {
        var result = Run(rulebook, inputs ?? new RunInputs(), cancellation);
        var layout = WorkbookBuilder.Of(result);
        var summary = new SummarySheet(layout, isExample);
        var status = summary.Status;
        Worksheet[] sheets =
        [
            .. layout.Sheets.Where(sheet => sheet.RowCount > 0 && sheet.Lines.Count > 0).OrderBy(sheet => sheet.Kind)
                .Select(sheet => sheet.Table is null ? ListSheet.Of(sheet, status) : TableSheet.Of(sheet, status)),
            .. result.State.Plan.Presentation.Forms.Select(form => FormSheet.Of(form, layout, status)),
            ChecksSheet.Of(layout, status),
            .. ColumnsSheet.Of(layout, status),
        ];
        XlsxWriter.Write(stream, [summary.Of(sheets), .. sheets], cancellation);
        return result;
    }

    private static RunResult Run(Rulebook rulebook, RunInputs inputs, CancellationToken cancellation)
    {
        var limits = rulebook.Limits with { MaxHeldRows = WorkbookLimits.MaxRows };
        try
        {
            return rulebook.Run(
                inputs, new RunOptions { HoldsAllRows = true, HashInputs = true, Limits = limits }, cancellation);
        }
        catch (RulebookException e) when (e.Diagnostics is [{ Code: Codes.OverLimit, Field: { } table } problem])
        {
            throw WorkbookLimits.TooManyRows(table, problem.File);
        }
    }
}
