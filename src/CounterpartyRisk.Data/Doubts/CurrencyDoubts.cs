using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>Finds a column that is not read, and shows that the amounts are in several currencies.</summary>
internal static class CurrencyDoubts
{
    private const string Headers =
        "currency currencycode ccy cur curr währung waehrung devise divisa moneda moeda valuta waluta valuutta "
            + "měna pénznem whg waers crncy";

    // A ledger may name the currency of a deal beside an amount that is already converted.
    private const string OfTheDeal = "orig ursprung oprindelig alkuper foreign fremd underlying";

    public static bool IsHeader(string header) => Words.IsAmong(ColumnNames.Key(header), Headers);

    public static Doubt? Of(UnreadColumn column, UnreadColumn[] unread, ReadColumns read)
    {
        var money = Array.FindAll(read.Columns, other => other.Field.Kind == ValueKind.Money);
        var isStated = Array.Exists(money, other => other.Unit.Currency is not null)
            || read.Table.Columns.Except(read.Absent).Any(field => IsHeader(field.Name));
        if (read.Source is { } source && (isStated || source.Currency is not null))
        {
            return null;
        }

        var codes = Codes(column);
        if (codes is [var only] && !isStated && money.Length > 0 && OfBlanks(column, only, unread) is { } doubt)
        {
            return doubt;
        }

        var distinct = IsHeader(column.Header) && codes.Length < 2
            ? [.. column.Values.DistinctBy(value => value.Text, StringComparer.OrdinalIgnoreCase)]
            : codes;
        if (distinct is not [var first, var second, ..] || (money.Length == 0 && !IsHeader(column.Header)))
        {
            return null;
        }

        var mayBeConverted = isStated || column.HeaderHas(OfTheDeal) || unread.Any(other => Codes(other) is [_]);
        return new(
            DataCodes.TwoCurrencies,
            second.FirstLine,
            $"{column.Subject} has both {first.Quoted} and {second.Quoted}. Nothing was converted.",
            "convert all amounts to one currency. If they are in one already, name it in the amount's header.")
        {
            Refuses = codes.Length > 1 && money.Length > 0 && !mayBeConverted,
            Settle = column.Header == "" ? null : Settle(column, codes),
        };
    }

    // A ledger may name only foreign currencies, and leave its own blank.
    private static Doubt? OfBlanks(UnreadColumn column, SeenValue code, UnreadColumn[] unread)
    {
        if (!IsHeader(column.Header)
            || column.Blank?.Rows.Find(row => row.Sign != 0) is not { Line: > 0 and var line }
            || unread.Any(other => other.Blank is null && Codes(other) is [_]))
        {
            return null;
        }

        return new(
            DataCodes.TwoCurrencies,
            line,
            $"{column.Subject} has {code.Quoted} on line {code.FirstLine}, but is blank on line {line}. "
                + "Nothing was converted.",
            "name the currency on every row, or in the amount's header if all amounts are in one.");
    }

    // One value for each currency that has an amount. None if the column holds anything else, as one of countries does.
    private static SeenValue[] Codes(UnreadColumn column)
    {
        var values = Array.FindAll(column.Values, value => !Words.IsFiller(value.Text));
        var codes = Array.FindAll(values, value => Currency.OfCell(value.Text) is not null);
        var isOfCurrencies = !column.IsFull
            && 3 * codes.Length >= 2 * values.Length
            && Array.Exists(codes, code => Currency.Of(Currency.OfCell(code.Text)) is not null);
        List<SeenValue> distinct = [];
        foreach (var code in codes.Where(code => isOfCurrencies && code.Rows.Exists(row => row.Sign != 0)))
        {
            if (!distinct.Exists(other => Currency.MayBeSame(CodeOf(other), CodeOf(code))))
            {
                distinct.Add(code);
            }
        }

        return [.. distinct];

        static string CodeOf(SeenValue value) => Currency.OfCell(value.Text) ?? "";
    }

    private static string Settle(UnreadColumn column, SeenValue[] codes) => string.Join(
        '\n',
        [
            "currency:",
            $"  from: {SourceText.Header(column.Header)}",
            $"  to: {KeyReader.OpenPoint}  # the reporting currency",
            "  rates:",
            .. codes.Select(code => $"    {SourceText.Scalar(TextKey.Clean(code.Text))}: {KeyReader.OpenPoint}"),
        ]);
}
