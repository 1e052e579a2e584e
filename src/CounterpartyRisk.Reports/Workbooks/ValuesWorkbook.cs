using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Reports.Workbooks.Worksheets;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks;

/// <summary>A run that cannot be written as formulas: its outputs, forms, tables and steps as values.</summary>
internal sealed class ValuesWorkbook(RunResult result, WorkbookOptions options)
{
    /// <summary>Excel takes a little more. A longer table goes on in further sheets.</summary>
    private const int RowsPerSheet = 1_000_000;
    private const string Failed = "A check of severity error fails, so these figures must not be used. ";

    private static readonly int[] Widths = [50, 28, 26, 60];

    private readonly SummaryParts parts = new(result, options, Widths.Length);
    private readonly Names names = new();

    private Plan Plan => result.State.Plan;

    private string Failure => result.HasErrors ? Failed : "";

    private string Status => $"{Failure}Values only: nothing here follows an edit. {parts.Caveats}".TrimEnd();

    /// <param name="notice">Why there are no formulas.</param>
    public Worksheet[] Sheets(string notice)
    {
        var status = new CellContent(Status, CellStyle.Notice);
        var inputs = Plan.Presentation.Tables
            .Where(table => Plan.InputTables.Any(input => input.Declaration.Name == table.View.Name));
        Worksheet[] sheets =
        [
            .. Plan.Presentation.Grids.Select(form => FormSheet.Of(form, names.ForSheet(form.Name), status, ValueOf)),
            .. Plan.Presentation.Featured.Concat(inputs).DistinctBy(table => table.View.Name).SelectMany(TableSheets),
            .. Singles(Role.Input, "Inputs", "Single inputs", Tab.Plain),
            .. FilesSheet.Of(result, names, status),
            .. Singles(Role.Parameter, "Parameters", "Parameters", Tab.Rules),
            .. Singles(Role.Step, "Steps", "Steps that are computed once", Tab.Rules),
        ];
        Row[] summary =
        [
            .. SheetParts.Top(result.Rulebook.Title, new(Failure, CellStyle.Warning)),
            SheetParts.Paragraph(new(notice, CellStyle.Notice)),
            .. parts.Opening(),
            Row.Empty,
            SheetParts.Header(["Output", "Name", "Value", "Source"], 2),
            .. Plan.Outputs.Select(output => Row.Of(
                output.Slot.Title,
                output.Name,
                new CellContent(result[output.Name], Type: output.Slot.Type),
                SheetParts.Faint(output.Slot.Notes.Source))),
            .. parts.Findings(),
            .. parts.Contents(sheets),
            .. parts.Record(),
        ];
        return [new(Names.SummarySheet, result.Rulebook.Title, Widths, summary) { Frozen = (2, 0) }, .. sheets];
    }

    private CellContent ValueOf(FormCell cell) => new(RowCollector.ValueOf(cell, result.State), Type: cell.Slot.Type);

    private IEnumerable<Worksheet> TableSheets(ShownTable table)
    {
        var (view, state) = (table.View, result.State);
        var rows = Enumerable.Range(0, state[view.Table].Count)
            .Where(row => DerivedTables.Passes(view.Guards, row, state));
        return rows.Chunk(RowsPerSheet).Select(part => ValuesSheet.Of(
            names.ForSheet(view.Name),
            view.Notes.Title ?? view.Name,
            [.. table.Columns.Select(column => column.Name)],
            part.Select(row => table.Columns.Select(column => state.ValueOf(column.Slot, row)).ToArray()),
            Status));
    }

    private IEnumerable<Worksheet> Singles(Role role, string name, string title, Tab tab)
    {
        Value[][] rows =
        [
            .. from slot in Plan.Slots
               where slot.Table is null && slot.Role == role
               select new Value[] { slot.Title, slot.FullName, result.State.ValueOf(slot), slot.Notes.Source },
        ];
        string[] headings = ["Title", "Name", "Value", "Source"];
        return rows is []
            ? []
            : [ValuesSheet.Of(names.ForSheet(name), title, headings, rows, Status) with { Tab = tab }];
    }
}
