using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Tables;

/// <summary>Checks the units and currencies in a header, and the rows that stand above it.</summary>
internal sealed class HeaderUnitChecks(HeaderRow header, Column[] columns, Source source, HeaderProblems problems)
{
    /// <summary>The first currency that a header names, and where.</summary>
    public (string Code, string Place)? Currency { get; private set; }

    public void Run()
    {
        foreach (var column in columns)
        {
            if (column is { StatedScale: null, UnitProblem: { } unfit })
            {
                problems.Refuse(unfit, column.Field);
            }
            else if (column.Unit.Currency is { } code)
            {
                CheckCurrency(column, code);
            }
        }

        foreach (var (line, cells) in header.Above)
        {
            CheckAbove(line, cells);
        }
    }

    private void CheckCurrency(Column column, string code)
    {
        if (source.Currency is { } rates)
        {
            problems.Warn(
                DataCodes.TwoCurrencies,
                $"the header says that {column.Subject} is in {code}, "
                    + $"but its amounts were converted from the currency in {Phrases.Quote(rates.From.Text)}. "
                    + "If they were converted before, delete 'currency'.");
            return;
        }

        var first = Currency ??= (code, column.Subject);
        if (!Cells.Currency.MayBeSame(first.Code, code))
        {
            var problem = $"{column.Subject} is in {code}, but {first.Place} is in {first.Code}.";
            problems.Refuse(new(DataCodes.TwoCurrencies, problem) { Mend = RunCurrency.Fix }, column.Field);
        }
    }

    // What stands above the header is passed over, so it must be neither data nor the unit of the numbers below.
    private void CheckAbove(long line, string[] cells)
    {
        var hasUnscaledMoney = Array.Exists(columns, column => column.IsUnscaledMoney);
        var scale = hasUnscaledMoney ? Array.Find(cells, Unit.MentionsScale) : null;
        var fraction = columns.Where(column => column is { IsNumeric: true, Unit.Factor: 1, StatedScale: null })
            .Select(Cell)
            .FirstOrDefault(cell => Unit.Parse(cell) is { IsFraction: true });
        if ((scale ?? fraction) is { } unit)
        {
            var problem = $"{Phrases.Quote(unit)} above the header may scale the numbers below it.";
            problems.Refuse(new(DataCodes.BadUnit, problem)
            {
                Line = line,
                Mend = source.Declared is null ? ScaleDetector.Fix : "state the scale.",
                Settle = scale is null ? null : ScaleDetector.Settle,
            });
        }
        else if (source.HeaderRows.Length == 0
            && cells.Length == header.Cells.Length
            && Array.Exists(columns, column => column.IsNumeric && NumberText.ParseAmount(Cell(column)) is not null)
            && Array.TrueForAll(columns, column => Cell(column).Length > 0 || !column.Field.IsRequired))
        {
            var problem = $"this row looks like data, but stands above the header on line {header.Line}.";
            problems.Refuse(new(DataCodes.DoubtfulRow, problem)
            {
                Line = line,
                Mend = "move it below the header, or delete it.",
                Settle = $"header: {header.Line}  # if what stands above it is no data",
            });
        }

        string Cell(Column column) => cells.ElementAtOrDefault(column.Position) ?? "";
    }
}
