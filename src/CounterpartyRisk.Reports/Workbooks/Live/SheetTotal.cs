using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Formulas;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks.Live;

/// <summary>
/// The spreadsheet form of a total: a plain function over a column of <see cref="TotalColumns"/>. Nothing needs an
/// array formula, and an error in a term reaches the total.
/// </summary>
internal sealed class SheetTotal(Aggregate total, CellFormula cell)
{
    private readonly WorkbookLayout layout = cell.Layout;
    private readonly TotalColumns terms = new(total, cell.Layout, cell.Sheet, cell.Row);

    private string? Groups => terms.GroupNumbers is { } numbers ? layout.NameOf(numbers) : null;

    private string Group => cell.Cell(layout[total.Group!].Lines[0], new(cell.Row));

    public Printed Print()
    {
        if (layout[total.View.Table].RowCount == 0)
        {
            return new(total.Type.MayBeBlank ? Excel.Blank : "0");
        }

        return new(total.Function.Name switch
        {
            "Count" when !terms.AreFiltered =>
                Groups is null
                    ? $"ROWS({layout.RowNumbersOf(layout[total.View.Table])})"
                    : $"COUNTIF({Groups},{Group})",
            "Sum" or "Count" => Sum(terms.Values()),
            "Min" or "Max" => Extreme(total.Function.Name.ToUpperInvariant(), Range(terms.Values())),
            "CountDistinct" => Sum(terms.Firsts()),
            "Same" => Same(terms.Values(), terms.Firsts()),
            _ => throw new NotSupportedException($"{total.Function.Name} has no spreadsheet form."),
        });
    }

    // A name for each column of a sheet of pairs would only be clutter.
    private string Range(Line line) =>
        line.Sheet.Kind == SheetKind.Pairs ? line.Sheet.Prefix + line.Range : layout.NameOf(line);

    private string Sum(Line line) => Groups is null ? $"SUM({Range(line)})" : $"SUMIF({Groups},{Group},{Range(line)})";

    // Over no rows, MIN and MAX give 0 where the engine gives a blank.
    private string Extreme(string function, string values)
    {
        var (extreme, isEmpty) = Groups is null
            ? ($"{function}({values})", $"COUNTBLANK({values})=ROWS({values})")
            : ($"_xlfn.{function}IFS({values},{Groups},{Group})",
                $"COUNTIFS({Groups},{Group},{values},{Excel.Blank})=COUNTIF({Groups},{Group})");
        return terms.AreFiltered ? Excel.If(isEmpty, Excel.Blank, extreme) : extreme;
    }

    // With two or more different values, CHOOSE has nothing to choose and gives an error.
    private string Same(Line values, Line firsts)
    {
        var row = Groups is null
            ? $"MATCH(1,{Range(firsts)},0)"
            : $"SUMIFS({layout.RowNumbersOf(values.Sheet)},{Groups},{Group},{Range(firsts)},1)";
        var value = $"INDEX({Range(values)},{row})";
        var shared = terms.MarkBlanks
            ? Excel.If($"{value}={Excel.Text(TotalColumns.BlankMark)}", Excel.Blank, value)
            : value;
        return $"CHOOSE(1+{Sum(firsts)},{Excel.Blank},{shared})";
    }
}
