using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Tables;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>Finds a column that is not read, and shows that the file holds the lists of several dates.</summary>
internal static class ReportingDateDoubts
{
    // A "period" or a "valuation date" may well differ from row to row of one list.
    private const string Headers =
        "reportingdate reportdate asof asofdate asat asatdate snapshot snapshotdate balancesheetdate stichtag "
            + "bilanzstichtag peildatum balansdatum rapportagedatum balansdag rapportdatum rapportdato fechadecorte "
            + "fechadecierre datadiriferimento databilansowa";

    public static Doubt? Of(UnreadColumn column, ReadColumns read)
    {
        if (read.Source?.HasControlTotals == true
            || !Words.IsAmong(ColumnNames.Key(column.Header), Headers)
            || Array.FindAll(column.Values, value => !Words.IsFiller(value.Text)) is not [var first, var second, ..])
        {
            return null;
        }

        return new(
            DataCodes.DoubtfulRow,
            second.FirstLine,
            $"{column.Subject} has both {first.Quoted} and, on line {second.FirstLine}, {second.Quoted}. "
                + "The rows of all dates were read together.",
            "keep those of one date, or choose them with 'only' in a source.");
    }
}
