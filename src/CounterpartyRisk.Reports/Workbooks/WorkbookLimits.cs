using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks;

/// <summary>What a workbook cannot hold. Past any of these it is refused whole, never cut short.</summary>
internal static class WorkbookLimits
{
    /// <summary>
    /// The rows of one table. A total for each group searches all rows, so recalculation grows with their square.
    /// </summary>
    public const int MaxRows = 5_000;

    /// <summary>The cells of one total over pairs of rows.</summary>
    public const int MaxPairs = 250_000;

    // Excel's own limits.
    private const int MaxFormulaLength = 8_192;
    private const int MaxNesting = 64;
    private const int MaxArguments = 255;

    private const string UseFewerRows =
        "give fewer rows, such as a sample, or write an HTML report, which has no such limit.";

    public static RulebookException TooManyRows(string table, string? file) => new(new Diagnostic(
        ReportCodes.PastWorkbookLimit,
        $"the table '{table}' has more than the {Phrases.Count(MaxRows)} rows that a workbook can take.")
    {
        File = file,
        Mend = UseFewerRows,
    });

    public static void RequirePairs(long count, TextSpan total)
    {
        if (count > MaxPairs)
        {
            var problem = $"this total runs over {Phrases.Count(count)} pairs of rows, "
                + $"and a workbook can take {Phrases.Count(MaxPairs)}.";
            throw new RulebookException(total.Error(ReportCodes.PastWorkbookLimit, problem, UseFewerRows));
        }
    }

    /// <summary>The value, if formulas can work with it.</summary>
    public static Value Fitting(Value value) => value.Kind != ValueKind.Date || value.AsDate() >= Excel.FirstDate
        ? value
        : throw new RulebookException(
            ReportCodes.PastWorkbookLimit,
            $"the date {value} is before {(Value)Excel.FirstDate}, where spreadsheets' dates start.");

    /// <summary>The formula, if Excel can open it.</summary>
    public static string Fitting(string formula, string name, TextSpan at)
    {
        var (nesting, arguments) = Measure(formula);
        var excess = formula.Length > MaxFormulaLength ? $"{Phrases.Count(MaxFormulaLength)} characters"
            : nesting > MaxNesting ? $"{MaxNesting} levels of brackets"
            : arguments > MaxArguments ? $"{MaxArguments} arguments to one function"
            : null;
        return excess is null ? formula : throw new RulebookException(at.Error(
            ReportCodes.PastWorkbookLimit,
            $"as a spreadsheet formula, '{name}' needs more than the {excess} that Excel allows.",
            "split it into steps."));
    }

    private static (int Nesting, int Arguments) Measure(string formula)
    {
        var (nesting, arguments, quoted) = (0, 0, false);
        var open = new Stack<int>();
        foreach (var c in formula)
        {
            quoted ^= c == '"';
            switch (quoted ? ' ' : c)
            {
                case '(' or '{':
                    open.Push(1);
                    nesting = Math.Max(nesting, open.Count);
                    break;
                case ',':
                    open.Push(open.Pop() + 1);
                    break;
                case ')' or '}':
                    arguments = Math.Max(arguments, open.Pop() is var count && c == ')' ? count : 0);
                    break;
            }
        }

        return (nesting, arguments);
    }
}
