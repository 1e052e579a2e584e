using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Doubts;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Data.Tables;

/// <summary>
/// Keeps a totals row from being counted as data, and data from being dropped as a total. Whether a row is the last is
/// known only afterwards, so the verdict on a row that looks like a total waits for the next.
/// </summary>
internal sealed class TotalRowDetector(
    Grid grid, ColumnMap map, ColumnSums sums, Conventions conventions, List<Diagnostic> problems)
{
    private readonly SubtotalDoubts subtotals = new(map.Header.Cells, map.Columns);
    private List<Diagnostic>? unlessLast;
    private Action? ifLast;
    private long rows, previousLine;
    private bool sumsAreKnown = true, firstRowHasText, hasWarned;

    /// <summary>Whether a control total proves the amounts, so that no valid row is doubted.</summary>
    public bool IsProven { get; init; }

    /// <summary>The doubt about valid rows that are the sums of others. It is asked after the last row.</summary>
    public Doubt? Subtotals =>
        !IsProven && subtotals.Find() is { } doubt && (doubt.Refuses || !hasWarned) ? doubt : null;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void RowFollows()
    {
        if (unlessLast is not null)
        {
            Reject([.. unlessLast]);
        }

        (unlessLast, ifLast) = (null, null);
    }

    public void Finish() => ifLast?.Invoke();

    public void Reject(params Diagnostic[] bad)
    {
        problems.AddRange(bad);
        sumsAreKnown = false;
    }

    /// <summary>
    /// Takes a row that is no valid data. Its problems stand, unless it is the last and is the total.
    /// </summary>
    public void Defer(List<Diagnostic> bad)
    {
        var (like, line) = (sums.Compare(grid), grid.Line);

        // A mistyped row may equal the sum by chance, so a total must also have a label, or hold only numbers.
        var isShapedAsTotal = like.OtherTexts == 0 && rows >= (like.IsLabelled ? 1 : 2);
        if (!isShapedAsTotal || !(like.AddsUp || (like.IsLabelled && like.Difference is not null)))
        {
            Reject([.. bad]);
            return;
        }

        var differs = grid.Error(
            DataCodes.DoubtfulRow,
            $"this looks like a totals row, but {like.Difference}.",
            "check for missing rows, then delete it.");
        var note = $"the totals row on line {line} equals the sums of the columns, and was left out.";
        unlessLast = like.IsLabelled ? [Refusal("this looks like a totals row, but other rows follow it.")] : bad;
        ifLast = like.AddsUp ? () => conventions.Tell(Severity.Note, note)
            : sumsAreKnown ? () => Reject(differs)
            : null;
    }

    /// <summary>
    /// Takes a valid row, which is the next of a batch. It is never left out, but is refused if it may be a total.
    /// </summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public void Accept(RowBatch batch)
    {
        var isNearSum = sums.Add(batch);
        if (!IsProven)
        {
            if (isNearSum || rows == 0 || Words.IsTotal(FirstText()))
            {
                Inspect(batch);
            }

            subtotals.Add(grid, sums.First(batch));
        }

        (rows, previousLine) = (rows + 1, grid.Line);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private ReadOnlySpan<char> FirstText()
    {
        var text = grid.Text(0);
        for (var position = 1; text.IsEmpty && position < grid.Count; position++)
        {
            text = grid.Text(position);
        }

        return text;
    }

    private void Inspect(RowBatch batch)
    {
        var (like, line) = (sums.Compare(grid, added: batch), grid.Line);
        var isNamedTotal = Words.IsTotal(FirstText());
        var standsApart = like.OtherTexts == 0 && (firstRowHasText || line > previousLine + 1);
        var doubt = Refusal(
            "this row is valid data, but looks like the total of the rows above it, which would then count twice.");
        if (rows == 0)
        {
            firstRowHasText = like.OtherTexts > 0;
        }
        else if (like.AddsUp && (isNamedTotal || (like.IsLabelled && rows >= (subtotals.AreAllEqual ? 3 : 2))))
        {
            problems.Add(doubt);
        }
        else if (like.AddsUp && rows >= 2 && standsApart)
        {
            ifLast = () => problems.Add(doubt);
        }
        else if (like.AddsUp && rows >= (like.OtherTexts == 0 || like.IsLabelled ? 2 : 3))
        {
            ifLast = () => Warn($"the amounts on line {line} equal the sums of the rows above it.");
        }
        else if (isNamedTotal && !hasWarned)
        {
            Warn($"line {line} is named like a total, but does not equal the sums of the rows above it.");
        }
    }

    private void Warn(string message)
    {
        hasWarned = true;
        conventions.Tell(Severity.Warning, $"{message} It was read as data; delete it if it is a total.");
    }

    // The row is skipped by its word for a total, or else by a cell that it leaves blank.
    private Diagnostic Refusal(string message)
    {
        var (headers, cells) = (map.Header.Cells, grid.Texts());
        var label = Array.FindIndex(cells, cell => Words.MentionsTotal(cell));
        var at = label >= 0 ? label : Array.IndexOf(cells, "");
        return grid.Error(DataCodes.DoubtfulRow, message, "delete it, or prove the rows with a control total.") with
        {
            Settle = at < 0 || headers[at] == ""
                ? null
                : $"skip:\n  {SourceText.Header(headers[at])}: [{SourceText.Literal(cells[at])}]",
        };
    }
}
