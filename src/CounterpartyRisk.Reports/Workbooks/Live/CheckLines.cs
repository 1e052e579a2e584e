using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>A rulebook's check as formulas: how often it fails, and the amount at stake.</summary>
internal sealed class CheckLines(Check check, WorkbookLayout layout)
{
    private static readonly FormulaType Money = FormulaType.Of(ValueKind.Money);

    private Expr? Amount => check.Severity is null ? null : check.Amount;

    /// <summary>Adds a column that is FALSE where the check fails, and one with the amount at stake there.</summary>
    public void AddColumns()
    {
        var (sheet, name) = (layout[check.Rows!], check.Code?.Replace('-', '_') ?? $"at_line_{check.Span.Line}");
        var title = $"Check. If FALSE: {check.Message}";
        var test = new Line(sheet, $"check_{name}", title, Purpose.Live, check.Require.Type, Holds)
        {
            Section = Labels.SectionOf(check.Owner),
            Source = check.Source,
            Span = check.Span,
            Rule = FormulaText.Of(check.Require),
            Formula = row => CellAt(sheet, row).Guarded(check.Guards, CellAt(sheet, row).Require(check.Require)),
        };
        var amounts = Amount is not { } amount
            ? null
            : new Line(sheet, $"at_stake_{name}", "Amount at stake", Purpose.Live, Money, AtStake)
            {
                Section = test.Section,
                Span = check.Span,
                Rule = FormulaText.Of(amount),
                Formula = row => Excel.If($"{test.Beside(row)}=FALSE", Size(amount, CellAt(sheet, row)), Excel.Blank),
            };
        layout.AddTest(test, check.Severity, check.Message, amounts);
    }

    /// <summary>Adds a check that is made once.</summary>
    public void AddSingle()
    {
        var cell = CellAt(null, 0);
        var failures = cell.Guarded(check.Guards, Excel.If(cell.Require(check.Require), 0, 1), "0");
        layout.Checks.Add(new WorkbookCheck(check.Severity, check.Message, failures, null)
        {
            Count = Holds(0) == false ? 1 : 0,
            AtStake = Amount is { } amount
                ? new(AtStake(0), Type: Money, Formula: Excel.If($"{failures}=0", Excel.Blank, Size(amount, cell)))
                : null,
            Source = check.Source,
            Span = check.Span,
            Rule = FormulaText.Of(check.Require),
        });
    }

    private CellFormula CellAt(Sheet? sheet, int row) => new(layout, sheet, row, layout.Blanks.Given(check.Guards));

    private string Size(Expr amount, CellFormula cell) => layout.Blanks.MayBeBlank(amount, cell.Known)
        ? Excel.If(cell.IsBlank(amount), Excel.Blank, $"ABS({cell.Pass(amount)})")
        : $"ABS({cell.Pass(amount)})";

    private Value Holds(int row) =>
        layout.Replay.Passes(check.Guards, row) ? layout.Replay.ValueOf(check.Require, new(row)) : default;

    private Value AtStake(int row) =>
        Holds(row) == false && layout.Replay.ValueOf(Amount!, new(row)) is { IsBlank: false } amount
            ? Math.Abs(amount.Code)
            : default(Value);
}
