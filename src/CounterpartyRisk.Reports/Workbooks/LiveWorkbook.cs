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
    /// <summary>
    /// Runs the rulebook and writes the workbook. Past one of the <see cref="WorkbookLimits"/>, it holds values.
    /// </summary>
    /// <exception cref="RulebookException">The run is refused. Nothing is written.</exception>
    public static RunResult Write(
        Stream stream, Rulebook rulebook, RunInputs? inputs, WorkbookOptions options, CancellationToken cancellation)
    {
        var runOptions = new RunOptions { HoldsAllRows = true, HashInputs = true };
        var result = rulebook.Run(inputs ?? new RunInputs(), runOptions, cancellation);
        try
        {
            WorkbookLimits.RequireRows(result);
            XlsxWriter.Write(stream, SheetsOf(WorkbookBuilder.Of(result), options), cancellation);
        }
        catch (WorkbookLimitException limit)
        {
            var notice = $"This workbook holds values, not formulas, because {limit.Message}";
            XlsxWriter.Write(stream, new ValuesWorkbook(result, options).Sheets(notice), cancellation);
            options.OnValuesOnly?.Invoke(new Finding(Severity.Note, notice) { Code = ReportCodes.PastWorkbookLimit });
        }

        return result;
    }

    // The sheets that people read come first.
    private static Worksheet[] SheetsOf(WorkbookLayout layout, WorkbookOptions options)
    {
        var summary = new SummarySheet(layout, options);
        var status = summary.Status;
        Worksheet[] forms =
        [
            .. layout.State.Plan.Presentation.Grids.Select(form =>
                FormSheet.Of(form, layout.Names.ForSheet(form.Name), status, cell => FormSheet.Live(cell, layout))),
        ];
        var byKind = layout.Sheets.Where(sheet => sheet.RowCount > 0 && sheet.Lines.Count > 0).ToLookup(
            sheet => sheet.Kind,
            sheet => sheet.Table is null ? ListSheet.Of(sheet, status) : TableSheet.Of(sheet, status));
        Worksheet[] sheets =
        [
            .. forms,
            .. byKind[SheetKind.Results],
            .. byKind[SheetKind.Inputs],
            ChecksSheet.Of(layout, status),
            .. FilesSheet.Of(layout.Replay.Result, layout.Names, status),
            .. byKind[SheetKind.Parameters],
            .. byKind[SheetKind.Steps],
            .. ColumnsSheet.Of(layout, status),
            .. byKind[SheetKind.Working],
            .. byKind[SheetKind.Pairs],
        ];
        return [summary.Of(sheets), .. sheets];
    }
}
