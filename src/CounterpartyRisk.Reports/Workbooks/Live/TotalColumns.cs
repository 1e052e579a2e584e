using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Explaining;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// The columns that a total adds up, beside the rows that it runs over. A total over pairs has a sheet of its own, with
/// a column for each row that it is computed for.
/// </summary>
internal sealed class TotalColumns(Aggregate total, WorkbookLayout layout, Sheet? home, int homeRow)
{
    /// <summary>
    /// A blank that counts as a value. No text of the engine's starts with a space, so none is mistaken for it.
    /// </summary>
    public const string BlankMark = " (blank)";

    private readonly Table table = total.View.Table;

    public KeyedLookup? Lookup { get; } = KeyedLookup.Of(total, home, layout);

    /// <summary>For a total over a group's rows: the column that says which group each row is in.</summary>
    public Line? GroupNumbers => total.Group is { } group ? SheetGroups.NumberIn(group, table, layout) : Lookup?.Groups;

    /// <summary>Whether rows can be left out that <see cref="GroupNumbers"/> does not leave out.</summary>
    public bool AreFiltered => Lookup is null && (total.Filter is not null || !total.View.Guards.IsEmpty);

    public bool MarkBlanks =>
        total is { Function.TakesBlanks: true, Value: { } value } && layout.Blanks.MayBeBlank(value, Entered);

    private bool IsPairs => total.Range == AggregateRange.Pairs && Lookup is null;

    /// <summary>The filter, unless the keys of a look-up stand for it.</summary>
    private Expr? Filter => Lookup is null ? total.Filter : null;

    private bool HasRowsInNoGroup =>
        Lookup is not null || SheetGroups.Between(total.Group, table).Any(layout.Blanks.LeavesRowsOut);

    private KnownFacts Entered =>
        layout.Blanks.Given(total.View.Guards) is var known && total.Filter is { } filter
            ? layout.Blanks.Assuming(known, filter, true)
            : known;

    /// <summary>Each row's value if it enters the total, and otherwise blank.</summary>
    public Line Values() => OwnColumn() ?? layout.Shared((total, IsPairs ? homeRow : 0), () =>
    {
        var sheet = IsPairs ? PairSheet() : layout[table];
        var type = total.Value?.Type ?? total.Type;
        var name = IsPairs ? $"for_row_{homeRow + 1}" : NameOfTerms();
        return new Line(sheet, name, TitleOfTerms(), Purpose.Working, type, ValueAt)
        {
            Section = IsPairs ? FormulaText.Of(total) : WorkbookLayout.WorkingSection,
            Rule = IsPairs ? null : FormulaText.Of(total),
            Span = total.Span,
            Formula = row => FormulaAt(sheet, row),
        };
    });

    /// <summary>1 on each row whose value no earlier row of its group has, and otherwise 0.</summary>
    public Line Firsts()
    {
        var (values, groups) = (Values(), GroupNumbers);
        return layout.Shared((values, groups), () =>
        {
            var firsts = Enumerable.Range(0, values.Sheet.UsedRows).Where(row => !values.ValueAt(row).IsBlank)
                .GroupBy(row => groups?.ValueAt(row)).Where(rows => rows.Key is not { IsBlank: true })
                .SelectMany(rows => rows.DistinctBy(values.ValueAt, new ValueComparer(values.Type.CaseSensitive)))
                .ToHashSet();
            var (title, type) = ($"1 where '{values.Name}' has a new value", FormulaType.Of(ValueKind.Integer));
            Value Mark(int row) => firsts.Contains(row) ? 1m : 0m;
            return new Line(values.Sheet, $"new_{values.Name}", title, Purpose.Working, type, Mark)
            {
                Section = IsPairs ? values.Section : WorkbookLayout.WorkingSection,
                Rule = IsPairs ? null : FormulaText.Of(total),
                Formula = row => IsFirst(values, groups, row),
            };
        });
    }

    // The first row of a group needs no search, which spares most of the work where most groups have one row.
    private string IsFirst(Line values, Line? groups, int row)
    {
        var same = Excel.Equal(values.DownTo(row), values.Beside(row), values.Type);
        var isOut = $"{values.Beside(row)}={Excel.Blank}";
        if (groups is null)
        {
            return Excel.If(isOut, 0, Excel.If($"{Excel.CountWhere(same)}=1", 1, 0));
        }

        var (earlier, own) = (groups.DownTo(row), groups.Beside(row));
        var search = Excel.If(
            $"COUNTIF({earlier},{own})=1", 1, Excel.If($"{Excel.CountWhere($"{earlier}={own}", same)}=1", 1, 0));
        return Excel.If(HasRowsInNoGroup ? $"OR({isOut},{own}={Excel.Blank})" : isOut, 0, search);
    }

    // A column serves as it stands if it is blank on just the rows that the total leaves out.
    private Line? OwnColumn() =>
        Filter is null
        && total.Value is Reference { Via.IsEmpty: true, IsOuter: false } value
        && layout.Blanks.OriginalOf(value.Slot) is var slot
        && slot.Table == table
        && !layout.Blanks.MayBeBlank(value, Entered)
        && total.View.Guards.All(
            guard => layout.Replay.MakerOf(slot)?.Guards.Any(own => own.Slot == guard.Slot) == true)
            ? layout[slot]
            : null;

    private string NameOfTerms() => $"{total.Function.Name.ToLowerInvariant()}_of_" + total.Value switch
    {
        Reference value => value.Slot.ShortName,
        null => "rows",
        _ => "terms",
    };

    private string TitleOfTerms() => IsPairs
        ? $"For row {homeRow + 1} of '{home?.Name}'"
        : $"Each row's part in a total on the sheet '{home?.Name}'";

    private Sheet PairSheet() => layout.Once(total, () =>
    {
        WorkbookLimits.RequirePairs((long)home!.RowCount * layout[table].RowCount, total.Span);
        var title = $"Each row of '{layout[table].Name}' paired with each row of '{home.Name}'";
        var sheet = layout.AddSheet($"pairs for {home.Name}", title, SheetKind.Pairs, table);
        sheet.InUse = layout[table].InUse;
        return sheet;
    });

    private string FormulaAt(Sheet sheet, int row)
    {
        var group = GroupNumbers?.Beside(row);
        var known = layout.Blanks.Given(total.View.Guards);
        var cell = new CellFormula(layout, sheet, row, known) { Outer = new(homeRow, group) };
        var entered = cell with { Known = Entered };
        var term = total.Value is not { } value ? "1"
            : MarkBlanks ? Marked(value)
            : entered.Require(value).Text;
        term = Filter is null ? term : Excel.If(cell.Require(Filter), term, Excel.Blank);
        term = cell.Guarded(total.View.Guards, term);
        var needed = IsPairs ? home?.InUse?.CellAt(homeRow, sheet) : HasRowsInNoGroup ? group : null;
        return needed is null ? term : Excel.If($"{needed}={Excel.Blank}", Excel.Blank, term);

        string Marked(Expr node)
        {
            var isBlank = new Unary(Operator.IsBlank, node, FormulaType.Of(ValueKind.Flag), default);
            return Excel.If(entered.IsBlank(node), Excel.Text(BlankMark), entered.Assuming(isBlank, false).Pass(node));
        }
    }

    private Value ValueAt(int row)
    {
        var group = GroupNumbers?.ValueAt(row);
        var at = new Position(row, group is { } number ? (int)number.Code - 1 : homeRow);
        var isNeeded = IsPairs ? homeRow < home?.UsedRows : group is not { IsBlank: true };
        if (!isNeeded || (Lookup is null && !layout.Replay.Enters(total, at)))
        {
            return default;
        }

        var value = total.Value is null ? 1m : layout.Replay.ValueOf(total.Value, at);
        return value.IsBlank && MarkBlanks ? BlankMark : value;
    }
}
