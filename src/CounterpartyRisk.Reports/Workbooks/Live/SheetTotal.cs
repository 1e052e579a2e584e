using CounterpartyRisk.Engine;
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
    /// <summary>What binary fractions can leave of terms that cancel, as a share of those terms.</summary>
    private const string Residue = "1E-14";

    private readonly WorkbookLayout layout = cell.Layout;
    private readonly Sheet rows = cell.Layout[total.View.Table];

    private TotalColumns Terms => field ??= new(total, layout, cell.Sheet, cell.Row);

    private string? Groups => Terms.GroupNumbers is { } numbers ? layout.NameOf(numbers) : null;

    private string Group => cell.Cell(Terms.Lookup?.Asked ?? layout[total.Group!].Lines[0], new(cell.Row));

    /// <summary>The arguments that keep a function such as SUMIFS to the group's rows.</summary>
    private string InGroup => Groups is null ? "" : $",{Groups},{Group}";

    public Printed Print()
    {
        if (rows.RowCount == 0)
        {
            return new(total.Type.MayBeBlank ? Excel.Blank : "0");
        }

        return new(total.Function.Name switch
        {
            "Count" when !Terms.AreFiltered => CountAll(),
            "Count" => Sum(Terms.Values()),
            "Sum" => SumWithoutResidue(Terms.Values()),
            "Min" or "Max" => Extreme(total.Function.Name.ToUpperInvariant(), Range(Terms.Values())),
            "CountDistinct" => Sum(Terms.Firsts()),

            // With two or more different values, CHOOSE has nothing to choose and gives an error.
            "Same" => $"CHOOSE(1+{Sum(Terms.Firsts())},{Excel.Blank},{FirstValue()})",
            "First" => Excel.If($"{Sum(Terms.Firsts())}=0", Excel.Blank, FirstValue()),
            _ => throw new NotSupportedException($"{total.Function.Name} has no spreadsheet form."),
        });
    }

    // A name for each column of a sheet of pairs would only be clutter.
    private string Range(Line line) =>
        line.Sheet.Kind == SheetKind.Pairs ? line.Sheet.Prefix + line.Range : layout.NameOf(line);

    private string CountAll() => Groups is null
        ? $"COUNT({layout.NameOf(rows.InUse ?? rows.Lines[0])})"
        : $"COUNTIF({Groups},{Group})";

    private string Sum(Line line) => Groups is null ? $"SUM({Range(line)})" : $"SUMIF({Groups},{Group},{Range(line)})";

    private string SumWithoutResidue(Line terms)
    {
        var (sum, range) = (Sum(terms), Range(terms));
        var mayCancel = terms.Type.Kind != ValueKind.Integer
            && (total.Value is Binary { Operator: Operator.Subtract } || terms.HasNegativeValues);
        return mayCancel ? Excel.If($"ABS({sum})<={Residue}*SUMIFS({range},{range},\">0\"{InGroup})", 0, sum) : sum;
    }

    // Over no rows, MIN and MAX give 0 where the engine gives a blank.
    private string Extreme(string function, string values)
    {
        var (extreme, isEmpty) = Groups is null
            ? ($"{function}({values})", $"COUNTBLANK({values})=ROWS({values})")
            : ($"_xlfn.{function}IFS({values}{InGroup})", $"COUNTIFS({values},{Excel.Blank}{InGroup})={CountAll()}");
        var alwaysHasRows = !Terms.AreFiltered && Terms.Lookup is null && (Groups is not null || rows.InUse is null);
        return alwaysHasRows ? extreme : Excel.If(isEmpty, Excel.Blank, extreme);
    }

    private string FirstValue()
    {
        var (values, firsts) = (Terms.Values(), Range(Terms.Firsts()));
        var row = Groups is null
            ? $"MATCH(1,{firsts},0)"
            : $"_xlfn.MINIFS({layout.RowNumbersOf(values.Sheet)},{firsts},1{InGroup})";
        var value = $"INDEX({Range(values)},{row})";
        return Terms.MarkBlanks ? Excel.If($"{value}={Excel.Text(TotalColumns.BlankMark)}", Excel.Blank, value) : value;
    }
}
