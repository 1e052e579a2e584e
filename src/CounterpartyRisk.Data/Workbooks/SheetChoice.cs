using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Workbooks;

/// <summary>Chooses the sheet that gives a table.</summary>
internal static class SheetChoice
{
    /// <summary>
    /// Reads the sheet that was asked for, or else the one that must be meant, with a warning for each other.
    /// </summary>
    public static IEnumerable<RowBatch> Read(DataFile file, ColumnNames names, ReadOptions options, RunLog log)
    {
        var workbook = new Workbook(file, log.Limits, log.Cancellation);
        var sheet = file.Sheet is { } name ? Asked(workbook, name)
            : Named(workbook, names.Table) ?? Fitting(workbook, workbook.Sheets, names);
        var unread = workbook.Sheets.Where(other => other != sheet && other.Name != InputTemplate.ListsSheet);
        foreach (var other in file.Sheet is null ? unread : [])
        {
            log.Note(workbook.Unread(other));
        }

        return GridTable.Read(() => workbook.Open(sheet), names, options, log);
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
    public static Sheet Fitting(Workbook workbook, IEnumerable<Sheet> sheets, ColumnNames names)
    {
        List<Sheet> visible = [.. sheets.Where(sheet => !sheet.IsHidden)];
        return (visible.Count == 1 ? visible : visible.FindAll(Fits)) switch
        {
            [var only] => only,
            [] => throw Unclear(
                workbook, $"no sheet has the name or the columns of '{names.Table.Name}'", workbook.Sheets),
            var several => throw Unclear(workbook, $"several sheets have the columns of '{names.Table.Name}'", several),
        };

        bool Fits(Sheet sheet)
        {
            using var grid = workbook.Open(sheet);
            return HeaderRow.Find(grid, names)?.Fits(names.Table) == true;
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
            ? workbook.File.Refusal(
                DataCodes.NoSheet,
                $"{problem}: {List(sheets)}.",
                $"choose one, as in {workbook.File.Name}#{first.Name}.")
            : workbook.File.Refusal(DataCodes.NoSheet, "the workbook is empty.");
}
