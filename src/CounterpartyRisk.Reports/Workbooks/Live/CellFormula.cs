using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// A row of a table: one known when the workbook is written, from 0, or else a formula for its number.
/// </summary>
internal readonly record struct RowAddress(int Known, string? Formula = null);

/// <summary>
/// Prints the tree as a spreadsheet formula for one cell, with the engine's rules for blanks, text and branches not
/// taken.
/// </summary>
/// <param name="Layout">Where everything stands.</param>
/// <param name="Sheet">The sheet that the formula is for.</param>
/// <param name="Row">The row of that sheet's table.</param>
/// <param name="Known">What is certain there.</param>
internal sealed record CellFormula(WorkbookLayout Layout, Sheet? Sheet, int Row, KnownFacts Known)
{
    /// <summary>Inside a total: the row that it is computed for.</summary>
    public RowAddress Outer { get; init; }

    /// <summary>Whether subtractions are printed as <see cref="Differences"/> has them.</summary>
    public bool TestsDifferences { get; init; } = true;

    private BlankAnalysis Blanks => Layout.Blanks;

    /// <summary>A slot's value on some row of its own table, for a formula on any sheet.</summary>
    public static Printed OnRow(Slot slot, RowAddress row, Sheet? sheet, WorkbookLayout layout) =>
        new CellFormula(layout, sheet, 0, KnownFacts.None) { Outer = row }
            .Pass(Reference.To(slot) with { IsOuter = true });

    /// <summary>A formula that applies only where some guards hold.</summary>
    public string Guarded(ImmutableArray<Reference> guards, object formula, string otherwise = Excel.Blank) =>
        guards.IsEmpty ? $"{formula}" : Excel.If(Excel.All([.. guards.Select(Holds)]), formula, otherwise);

    public CellFormula Assuming(Expr condition, bool holds) =>
        this with { Known = Blanks.Assuming(Known, condition, holds) };

    /// <summary>A value that may be blank, and is then the empty text.</summary>
    public Printed Pass(Expr node) =>
        node is Reference input && Layout[input.Slot].Purpose == Purpose.Editable && Blanks.MayBeBlank(node, Known)
            ? OrElse(Read(input), Excel.Blank)
            : Print(node);

    /// <summary>
    /// An operand. A blank is an error here, as in the engine, where a spreadsheet would skip it or take it for 0.
    /// </summary>
    public Printed Require(Expr node) =>
        Blanks.MayBeBlank(node, Known) ? OrElse(Print(node), Excel.NoValue) : Print(node);

    // A rulebook can write '', a text of no characters, which is no blank.
    public Printed IsBlank(Expr node) => node.Type.Kind == ValueKind.Text && !Blanks.MayBeBlank(node, Known)
        ? Excel.Constant(false)
        : Excel.IsBlank(Print(node));

    public string Cell(Line line, RowAddress row) =>
        line.Sheet.Table is null ? Layout.NameOf(line)
        : row.Formula is null ? line.CellAt(row.Known, Sheet)
        : $"INDEX({Layout.NameOf(line)},{row.Formula})";

    private static Printed OrElse(Printed value, object otherwise) =>
        new(Excel.If(Excel.IsBlank(value), otherwise, value));

    private static string SymbolOf(Operator op) => op == Operator.Power ? "^" : FormulaText.SymbolOf(op);

    private string Holds(Reference guard) =>
        Read(guard).Text + (Blanks.MayBeBlank(guard, KnownFacts.None) ? "=TRUE" : "");

    private Printed Print(Expr node) => node switch
    {
        Literal literal => Excel.Constant(literal.Value),
        Reference reference => Read(reference),
        ReportingDate => new(Layout.ReportingDate is { } date ? Layout.NameOf(date) : Excel.NoValue),
        RowNumber number => new(Cell(Layout[number.Table].Lines[0], new(Row))),
        Given given => Excel.Constant(Layout.State[given.Table].Source is not null),
        GivenInput given => Printed.Infix(
            new(Cell(Layout.EntryOf(given.Input), new(Row))), Operator.NotEqual, "<>", new(Excel.Blank)),
        Unary { Operator: Operator.IsBlank } test => IsBlank(test.Operand),
        Unary { Operator: Operator.Not, Operand: Unary { Operator: Operator.IsBlank } test }
            when Blanks.MayBeBlank(test.Operand, Known) =>
            Printed.Infix(Print(test.Operand), Operator.NotEqual, "<>", new(Excel.Blank)),
        Unary { Operator: Operator.Not } negation => Excel.Call("NOT", Require(negation.Operand)),
        Unary minus => Printed.Prefix(Operator.Negate, "-", Require(minus.Operand)),
        Binary { Operator: Operator.IfBlank } fallback =>
            new(Excel.If(IsBlank(fallback.Left), Pass(fallback.Right), Print(fallback.Left))),
        Binary { Operator: Operator.And or Operator.Or } logic => Logic(logic),
        Binary { Operator: Operator.Equal or Operator.NotEqual } test =>
            Compare(test.Left, test.Right, test.Operator == Operator.NotEqual),
        Binary sum when TestsDifferences && Differences.MayLeaveResidue(sum) => Differences.Print(sum, this),
        Binary binary =>
            Printed.Infix(Require(binary.Left), binary.Operator, SymbolOf(binary.Operator), Require(binary.Right)),
        Membership test =>
            Excel.Call(
                test.Negated ? "AND" : "OR",
                test.Options.Select(option => Compare(test.Operand, option, test.Negated))),
        Conditional choice => Choose(choice),
        Call call => SheetFunctions.Print(call, this),
        Lookup lookup => new SheetLookup(Layout, lookup).Print(Require(lookup.Key)),
        Aggregate total => new SheetTotal(total, this).Print(),
        _ => throw new ArgumentOutOfRangeException(nameof(node)),
    };

    private Printed Read(Reference reference)
    {
        var row = reference.IsOuter ? Outer : new RowAddress(Row);
        List<string> unplaced = [];
        foreach (var group in reference.Via)
        {
            row = new RowAddress(0, Cell(SheetGroups.NumberIn(group, group.Source!, Layout), row));
            if (Blanks.LeavesRowsOut(group))
            {
                unplaced.Insert(0, $"{row.Formula}={Excel.Blank}");
            }
        }

        var cell = Cell(Layout[reference.Slot], row);
        return new(unplaced.Aggregate(cell, (value, test) => Excel.If(test, Excel.Blank, value)));
    }

    private Printed Compare(Expr left, Expr right, bool negated)
    {
        var (a, b) = (Require(left), Require(right));
        var caseSensitive = Excel.HeedsCase(left.Type) || Excel.HeedsCase(right.Type);
        return !negated ? Excel.Equal(a, b, caseSensitive)
            : caseSensitive ? Excel.Call("NOT", Excel.Equal(a, b, caseSensitive))
            : Printed.Infix(a, Operator.NotEqual, "<>", b);
    }

    // AND and OR evaluate every argument, so a right side that can fail stands in an IF.
    private Printed Logic(Binary logic)
    {
        var isAnd = logic.Operator == Operator.And;
        var left = Require(logic.Left);
        if (CanFail(logic.Right))
        {
            var right = Assuming(logic.Left, isAnd).Require(logic.Right);
            return new(isAnd ? Excel.If(left, right, "FALSE") : Excel.If(left, "TRUE", right));
        }

        var function = isAnd ? "AND" : "OR";
        var continues = logic.Left is Binary earlier && earlier.Operator == logic.Operator && !CanFail(earlier.Right);
        return continues
            ? new($"{left.Text[..^1]},{Require(logic.Right)})")
            : Excel.Call(function, left, Require(logic.Right));
    }

    private bool CanFail(Expr node) => node switch
    {
        Unary { Operator: Operator.IsBlank, Operand: Reference } => false,
        Call or Lookup or Aggregate or ReportingDate or Binary { Operator: Operator.Divide or Operator.Power } => true,
        _ => Blanks.MayBeBlank(node, Known) || node.Children.Any(CanFail),
    };

    private Printed Choose(Conditional choice)
    {
        var (text, here) = ("", this);
        foreach (var branch in choice.Branches)
        {
            text += branch.When is { } test
                ? $"IF({here.Require(test)},{here.Assuming(test, true).Pass(branch.Then)},"
                : here.Pass(branch.Then).Text;
            here = branch.When is null ? here : here.Assuming(branch.When, false);
        }

        return new(text + new string(')', choice.Branches.Length - 1));
    }
}
