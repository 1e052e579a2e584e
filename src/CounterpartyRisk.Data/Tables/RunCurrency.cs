using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Keeps the tables of one run in one currency, as far as their headers and cells name it.</summary>
internal static class RunCurrency
{
    // Each table is opened on its own, and the run's log is all that they share.
    private static readonly ConditionalWeakTable<RunLog, List<(string Code, string RowLocation)>> Named = [];

    public static void Check(RunLog log, string file, string code, string place)
    {
        var named = Named.GetOrCreateValue(log);
        if (named.Find(earlier => !Currency.MayBeSame(earlier.Code, code)) is ({ } otherCode, var otherPlace))
        {
            log.Report(
                new Diagnostic(DataCodes.TwoCurrencies, $"{place} is in {code}, but {otherPlace} is in {otherCode}.")
                {
                    File = file,
                    Mend = "convert all amounts to one currency.",
                });
        }

        named.Add((code, $"{place} of {file}"));
    }
}
