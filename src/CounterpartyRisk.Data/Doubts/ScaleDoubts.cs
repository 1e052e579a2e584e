using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>Finds amounts that were read as they stand, though the rest of the file suggests a scale.</summary>
internal static class ScaleDoubts
{
    /// <summary>A column that holds nothing but scales, whatever its header.</summary>
    public static Doubt? Of(UnreadColumn column, ReadColumns read)
    {
        var values = column.Values;
        if (!Array.Exists(read.Columns, other => other.IsUnscaledMoney)
            || Array.Exists(values, value => Unit.Parse(value.Text) is null)
            || Array.Find(values, value => Unit.IsScale(value.Text)) is not { } scale)
        {
            return null;
        }

        var message = $"{scale.Quoted} in {column.Subject} may scale the amounts.";
        return new(DataCodes.BadUnit, scale.FirstLine, message, ScaleDetector.Fix)
        {
            Refuses = true,
            Settle = values.Length == 1 ? ScaleDetector.Settle : null,
        };
    }

    /// <summary>A header that has a scale, beside one that has no unit at all.</summary>
    /// <param name="read">The columns.</param>
    /// <param name="line">The header's line.</param>
    /// <param name="hasAmounts">Whether a column holds more than blanks and zeros.</param>
    public static Doubt? OfHeaders(ReadColumns read, long line, Func<Column, bool> hasAmounts)
    {
        var scaled = Array.Find(read.Columns, column => column is { Field.Kind: ValueKind.Money, Unit.Factor: > 1 });
        var bare = read.Columns.Where(column => column is { IsUnscaledMoney: true, Unit.Currency: null });
        if (scaled is null || bare.Where(hasAmounts).Select(column => column.Subject).ToArray() is not [_, ..] others)
        {
            return null;
        }

        return new(
            DataCodes.BadUnit,
            line,
            $"{scaled.Subject} has a scale, but no scale was given or applied for {Phrases.List(others, "and")}.",
            "give each amount's header its unit, as in (EUR 000) or (EUR).");
    }
}
