using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;

namespace CounterpartyRisk.Data.Cells;

/// <summary>Reads dates.</summary>
internal sealed class DateReader(Column column, Conventions conventions, Limits limits)
    : CellReader(column, conventions, limits)
{
    private readonly Convention order = conventions.DateOrderOf(column.Position, column.Header);
    private bool hasToldOfShortYears;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public override Diagnostic? Read(Grid grid, RowBatch batch, int index) =>
        !DeclaresDigits && DateText.Iso(grid.Text(Column.Position)) is { } date
            && Field.Allows(batch.Codes[index][batch.Count] = date.DayNumber)
            ? null
            : base.Read(grid, batch, index);

    protected override Diagnostic? Convert(TypedCell cell, long line, out Value value) =>
        cell.Value.IsNumeric ? Parse(cell.Value.ToString(), line, out value) : base.Convert(cell, line, out value);

    protected override Diagnostic? Parse(ReadOnlySpan<char> text, long line, out Value value)
    {
        value = default;
        if (DateText.Parse(text) is not { } written)
        {
            return text.Length == 5 && !text.ContainsAnyExceptInRange('0', '9')
                ? Problem(
                    Codes.BadInput,
                    text,
                    "which is a spreadsheet's day number, not a date",
                    "format the column as dates, and save again.")
                : Refusal(text);
        }

        if (written.NeedsStatedOrder && !order.IsStated)
        {
            return Ambiguous(text, "in which the year cannot be told from the day");
        }

        var date = !order.Agrees(written.Shows, text, line) ? null
            : written.DayFirst == written.MonthFirst ? written.DayFirst
            : order.Decide() switch
            {
                DateText.Day => written.DayFirst,
                DateText.Month => written.MonthFirst,
                _ => null,
            };
        if (date is null)
        {
            return order.Settled is { } settled
                ? Problem(
                    DataCodes.MixedConventions,
                    text,
                    $"but {settled.Grounds} puts the {(settled.Reading == DateText.Day ? "day" : "month")} first",
                    "write all the dates of the column in one order.")
                : Ambiguous(text, "and no date in the column tells the day from the month");
        }

        if (written.HasShortYear && !hasToldOfShortYears)
        {
            hasToldOfShortYears = true;
            const int First = DateText.FirstShortYear;
            Conventions.Tell(
                Severity.Note, $"years of two digits in {Column.Subject} were read as {First} to {First + 99}.");
        }

        return Admit(date.Value, text, out value);
    }

    private Diagnostic Ambiguous(ReadOnlySpan<char> text, string cause) =>
        Problem(DataCodes.Ambiguous, text, cause, "write it as YYYY-MM-DD, or state the order of day and month.") with
        {
            Option = "--dates day-first or --dates month-first",
        };
}
