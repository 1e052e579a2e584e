using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Workbooks.Xlsx;

namespace CounterpartyRisk.Reports.Workbooks;

/// <summary>A run cannot be written as formulas. The message says why.</summary>
internal sealed class WorkbookLimitException(string message) : Exception(message);

/// <summary>What formulas cannot do. Past any of these, the workbook holds values.</summary>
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

    public static void RequireRows(RunResult result)
    {
        if (result.State.Plan.Tables.FirstOrDefault(table => result.State[table].Count > MaxRows) is { } large)
        {
            throw new WorkbookLimitException($"the table '{large}' has more than {Phrases.Count(MaxRows)} rows.");
        }
    }

    public static void RequirePairs(long count, TextSpan total)
    {
        if (count > MaxPairs)
        {
            throw new WorkbookLimitException(
                $"the total at {total} needs {Phrases.Count(count)} pairs of rows, "
                + $"and the limit is {Phrases.Count(MaxPairs)}.");
        }
    }

    /// <summary>The value, if formulas can work with it.</summary>
    public static Value Fitting(Value value) => value.Kind != ValueKind.Date || value.AsDate() >= Excel.FirstDate
        ? value
        : throw new WorkbookLimitException(
            $"the date {value} is before {(Value)Excel.FirstDate}, where spreadsheets' dates start.");

    /// <summary>The formula, if Excel can open it.</summary>
    public static string Fitting(string formula, string name)
    {
        var (nesting, arguments) = Measure(formula);
        var excess = formula.Length > MaxFormulaLength ? $"{Phrases.Count(MaxFormulaLength)} characters"
            : nesting > MaxNesting ? $"{MaxNesting} levels of brackets"
            : arguments > MaxArguments ? $"{MaxArguments} arguments to one function"
            : null;
        return excess is null ? formula : throw new WorkbookLimitException(
            $"as a formula, '{name}' needs more than the {excess} that Excel allows. Split it into steps.");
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
