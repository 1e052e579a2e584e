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

    /// <summary>How many rows edits can add to a grouped table, or to one that is made from several.</summary>
    private const int SpareRows = 25;

    private readonly Dictionary<Table, Sheet> tables = [];
    private readonly Dictionary<Slot, Line> slots = [];
    private readonly Dictionary<(Type, object), object?> shared = [];

    public WorkbookLayout(RunResult result)
    {
        Replay = new FormulaReplay(result);
        Blanks = new BlankAnalysis(Replay);
        Inputs = AddSheet("Inputs", "Single inputs", SheetKind.Inputs, null);
        Parameters = AddSheet("Parameters", "Parameters", SheetKind.Parameters, null);
        Steps = AddSheet("Steps", "Steps that are computed once", SheetKind.Steps, null);
    }

    public FormulaReplay Replay { get; }

    public RunState State => Replay.State;

    public BlankAnalysis Blanks { get; }

    public Names Names { get; } = new();

    public List<Sheet> Sheets { get; } = [];

    public List<WorkbookCheck> Checks { get; } = [];

    public Sheet Inputs { get; }

    public Sheet Parameters { get; }

    public Sheet Steps { get; }

    public Line? ReportingDate { get; set; }

    /// <summary>
    /// For an input that takes its default by a formula: the cells to type into, which stay empty if none was given.
    /// </summary>
    public Dictionary<Slot, Line> Entries { get; } = [];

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
        var sheet = new Sheet(Names.ForSheet(name), title, kind, table)
        {
            UsedRows = table is null ? 1 : State[table].Count,
            RowCount = table is null ? 1 : RoomFor(table),
        };
        Sheets.Add(sheet);
        if (table is not null)
        {
            Add(new Line(sheet, "row", "Row", Purpose.Frozen, FormulaType.Of(ValueKind.Integer), row => row + 1m));
        }

        return sheet;
    }

    /// <summary>Adds a column that is FALSE where a rule is broken, and the count of such rows.</summary>
    public void AddTest(Line test, Severity? severity, string message, Line? amounts = null)
    {
        test.Sheet.Lines.AddRange(amounts is null ? [test] : [test, amounts]);
        if (test.Sheet.RowCount > 0)
        {
            Checks.Add(new WorkbookCheck(severity, message, Excel.CountWhere($"{NameOf(test)}=FALSE"), test)
            {
                Count = test.Values.Count(holds => holds == false),
                AtStake = amounts is null ? null : TotalOf(amounts),
                Source = test.Source,
                Rule = test.Rule,
            });
        }
    }

    /// <summary>Adds the check that a sheet has as many rows as are needed, if edits could ask for more.</summary>
    public void AddRoomCheck(Sheet sheet, int mostNeeded, Func<string> needed)
    {
        if (sheet.RowCount < mostNeeded)
        {
            var message = $"The edits need more than the {sheet.RowCount} rows that '{sheet.Name}' has room for. "
                + "Make them in the input files, and write the workbook again.";
            Checks.Add(new(null, message, $"MAX({needed()}-{sheet.RowCount},0)", sheet.Lines[0]));
        }
    }

    /// <summary>What several formulas share under a key. It is made when the first of them asks for it.</summary>
    public T Once<T>(object key, Func<T> make) =>
        (T)(shared.TryGetValue((typeof(T), key), out var known) ? known : shared[(typeof(T), key)] = make())!;

    /// <summary>The same for a line, which is also added to its sheet.</summary>
    public Line Shared(object key, Func<Line> make) => Once(key, () => Add(make()));

    /// <summary>The cells to edit for an input or a parameter.</summary>
    public Line EntryOf(Slot slot) => Entries.GetValueOrDefault(slot) ?? this[slot];

    /// <summary>The defined name of a single value, or of all the cells of a column.</summary>
    public string NameOf(Line line) =>
        line.DefinedName ??= Names.ForCells(line.Sheet.Table is null ? line.Name : $"{line.Sheet.Name}_{line.Name}");

    public string RowNumbersOf(Sheet sheet) => NameOf(sheet.Lines[0]);

    private CellContent TotalOf(Line amounts) => new(
        amounts.Values.Where(amount => !amount.IsBlank).Sum(amount => amount.Code),
        Type: amounts.Type,
        Formula: $"SUM({NameOf(amounts)})");

    private int RoomFor(Table table)
    {
        var withSpare = State[table].Count + SpareRows;
        return table.Kind switch
        {
            TableKind.Group => Math.Min(withSpare, RoomFor(table.Source!)),
            TableKind.Union => Math.Min(withSpare, table.Parts.Sum(part => part is null ? 1 : RoomFor(part))),
            TableKind.Top => Math.Min(
                State.Plan.Nodes.OfType<Top>().First(top => top.Table == table).Count, RoomFor(table.Source!)),
            _ => State[table].Count,
        };
    }
}
