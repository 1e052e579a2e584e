using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Engine.Evaluation;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Keeps the tables of one run in one currency, as far as their headers, cells and sources name it.</summary>
internal sealed class RunCurrency
{
    public const string Fix = "convert all amounts to one currency.";

    private readonly List<(string Code, string Place)> named = [];

    public static void Check(RunLog log, string file, string code, string place, string? reporting = null)
    {
        if (Currency.OfCell(reporting ?? "") is { } stated && !Currency.MayBeSame(stated, Currency.Of(code) ?? code))
        {
            var doubt = $"{file}: {place} is in {code}, but 'about' gives the currency as {reporting}. Correct one.";
            log.Note(DataCodes.Warning(DataCodes.TwoCurrencies, doubt));
        }

        var named = log.Reading.Shared(() => new RunCurrency()).named;
        if (named.Find(earlier => !Currency.MayBeSame(earlier.Code, code)) is ({ } otherCode, var otherPlace))
        {
            var problem = $"{place} is in {code}, but {otherPlace} is in {otherCode}.";
            log.Report(new(DataCodes.TwoCurrencies, problem) { File = file, Mend = Fix });
        }

        named.Add((code, $"{place} of {file}"));
    }
}
