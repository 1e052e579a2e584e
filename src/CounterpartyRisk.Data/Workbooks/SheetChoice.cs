using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>Chooses the sheet that gives a table.</summary>
internal static class SheetChoice
{
    /// <summary>The sheet that was asked for, or else the one that must be meant.</summary>
    /// <param name="workbook">The workbook.</param>
    /// <param name="source">The source that reads it.</param>
    /// <param name="table">The table that it gives; null for a single cell.</param>
    /// <param name="log">Gets a warning for each other sheet that no table reads, unless one was asked for.</param>
    public static Sheet Of(Workbook workbook, Source source, InputTable? table, ReadingLog? log = null)
    {
        if (source.File.Sheet is { } name)
        {
            return Asked(workbook, name);
        }

        if (table is null)
        {
            return workbook.Sheets.FindAll(sheet => !sheet.IsHidden) is [var only]
                ? only
                : throw Unclear(workbook, "the workbook has several sheets", workbook.Sheets);
        }

        var chosen = Named(workbook, table) ?? Fitting(workbook, workbook.Sheets, source, table);
        log?.LateFindings.Add(() =>
            from sheet in workbook.Sheets
            where sheet != chosen && sheet.Name != InputTemplate.ListsSheet
            where !log.Files.Exists(read => read.File == workbook.NameOf(sheet))
            select workbook.Unread(sheet));
        return chosen;
    }

    /// <summary>The sheet that has the table's name, title or alias.</summary>
    public static Sheet? Named(Workbook workbook, InputTable table)
    {
        if (workbook.Sheets.Find(sheet => sheet.Name == InputTemplate.UniqueSheetOf(table)) is { } own)
        {
            return own;
        }

        var named = workbook.Sheets.FindAll(sheet => sheet.IsNamed(Sheet.NamesOf(table)));
        return named.Count > 1
            ? throw Unclear(workbook, $"several sheets are named for '{table.Name}'", named)
            : named.FirstOrDefault();
    }

    /// <summary>
    /// The only one of some sheets that is in view, or the only one in view that has the table's columns.
    /// </summary>
    public static Sheet Fitting(Workbook workbook, IEnumerable<Sheet> sheets, Source source, InputTable table)
    {
        var names = source.NamesOfOthers(table);
        List<Sheet> visible = [.. sheets.Where(sheet => !sheet.IsHidden)];
        return (visible.Count == 1 ? visible : visible.FindAll(Fits)) switch
        {
            [var only] => only,
            [] => throw Unclear(
                workbook, $"no sheet has the name or the columns of '{table.Name}'", workbook.Sheets),
            var several => throw Unclear(workbook, $"several sheets have the columns of '{table.Name}'", several),
        };

        bool Fits(Sheet sheet)
        {
            using var grid = workbook.Open(sheet);
            try
            {
                var header = HeaderRow.Find(grid, names, source);
                return source.HeadersNamed.Any()
                    ? source.HeadersNamed.All(named => header?.PositionOf(named) >= 0)
                    : header?.Fits(table) == true;
            }
            catch (RulebookException e) when (e.Diagnostics is [{ Code: DataCodes.NoHeader }])
            {
                return false;
            }
        }
    }

    public static string List(IEnumerable<Sheet> sheets) =>
        Phrases.List(sheets.Select(sheet => $"'{sheet.Name}'"), "and");

    private static Sheet Asked(Workbook workbook, string name) => workbook.Sheets.Find(sheet => sheet.Name == name)
        ?? (workbook.Sheets.FindAll(sheet => sheet.IsNamed(name)) is [var only] ? only : null)
        ?? throw workbook.File.Refusal(
            DataCodes.NoSheet,
            $"the sheet {Phrases.Quote(name)} is missing or empty.",
            $"the sheets are: {List(workbook.Sheets)}.");

    private static RulebookException Unclear(Workbook workbook, string problem, List<Sheet> sheets) =>
        sheets is [var first, ..]
            ? new(new Diagnostic(DataCodes.NoSheet, $"{problem}: {List(sheets)}.")
            {
                File = workbook.File.Name,
                Mend = $"choose one, as in {workbook.File.Name}#{first.Name}.",
                Option = "'cprisk map' looks for the sheet, and drafts a source",
                Settle = $"sheet: {KeyReader.OpenPoint}",
            })
            : workbook.File.Refusal(DataCodes.NoSheet, "the workbook is empty.");
}
