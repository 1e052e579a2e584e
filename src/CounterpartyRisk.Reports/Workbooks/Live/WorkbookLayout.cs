using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// Where each value of a run stands in the workbook. Lines are only ever added at the end, so an address never moves.
/// </summary>
internal sealed class WorkbookLayout
{
    public const string WorkingSection = "Working for totals and look-ups";

    private readonly Dictionary<Table, Sheet> tables = [];
    private readonly Dictionary<Slot, Line> slots = [];
    private readonly Dictionary<object, Line> shared = [];

    public WorkbookLayout(RunResult result)
    {
        Replay = new FormulaReplay(result);
        (Blanks, RowNames) = (new BlankAnalysis(Replay), new RowNames(Replay));
        Inputs = AddSheet("Inputs", "Single inputs", SheetKind.Inputs, null);
        Parameters = AddSheet("Parameters", "Parameters", SheetKind.Parameters, null);
        Steps = AddSheet("Steps", "Steps that are computed once", SheetKind.Steps, null);
    }

    public FormulaReplay Replay { get; }

    public RunState State => Replay.State;

    public BlankAnalysis Blanks { get; }

    public RowNames RowNames { get; }

    public Names Names { get; } = new();

    public List<Sheet> Sheets { get; } = [];

    public List<WorkbookCheck> Checks { get; } = [];

    public Sheet Inputs { get; }

    public Sheet Parameters { get; }

    public Sheet Steps { get; }

    public Line? ReportingDate { get; set; }

    public Sheet this[Table table]
    {
        get => tables[table];
        set => tables[table] = value;
    }

    public Line this[Slot slot]
    {
        get => slots[Blanks.OriginalOf(slot)];
        set => slots[slot] = value;
    }

    public static Line Add(Line line)
    {
        line.Sheet.Lines.Add(line);
        return line;
    }

    public Sheet AddSheet(string name, string title, SheetKind kind, Table? table)
    {
        var sheet = new Sheet(Names.ForSheet(name), title, kind, table, table is null ? 1 : State[table].Count);
        Sheets.Add(sheet);
        if (table is not null)
        {
            Add(new Line(sheet, "row", "Row", Purpose.Frozen, FormulaType.Of(ValueKind.Integer), row => row + 1m));
        }

        return sheet;
    }

    /// <summary>Adds a column that is FALSE where a rule is broken, and the count of such rows.</summary>
    public void AddTest(Line test, Severity? severity, string message)
    {
        if (Add(test).Sheet.RowCount > 0)
        {
            Checks.Add(new WorkbookCheck(severity, message, Excel.CountWhere($"{NameOf(test)}=FALSE"), test)
            {
                Count = Enumerable.Range(0, test.Sheet.RowCount).Count(row => test.ValueAt(row) == false),
                Source = test.Source,
                Rule = test.Rule,
            });
        }
    }

    /// <summary>
    /// The line that several formulas share under a key. It is added when the first of them asks for it.
    /// </summary>
    public Line Shared(object key, Func<Line> make) => shared.GetValueOrDefault(key) ?? (shared[key] = Add(make()));

    /// <summary>The defined name of a single value, or of all the cells of a column.</summary>
    public string NameOf(Line line) =>
        line.DefinedName ??= Names.ForCells(line.Sheet.Table is null ? line.Name : $"{line.Sheet.Name}_{line.Name}");

    public string RowNumbersOf(Sheet sheet) => NameOf(sheet.Lines[0]);
}
