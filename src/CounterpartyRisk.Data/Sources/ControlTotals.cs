using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Tables;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Compares what was read with what the user says must be there.</summary>
internal sealed class ControlTotals(Source source, ColumnMap map, Func<Grid> open, Conventions conventions)
{
    private static readonly InputField RowCount = new("row_count", ValueKind.Integer);

    /// <summary>The control totals, which all agreed.</summary>
    /// <exception cref="RulebookException">One of them differs, or its cell cannot be read.</exception>
    public ControlTotal[] Check(string file, ColumnTotals read)
    {
        List<ControlTotal> agreed = [];
        List<Diagnostic> problems = [];
        foreach (var expected in source.Totals.Append(source.RowCount).OfType<ExpectedFigure>())
        {
            var field = expected.Field ?? RowCount;
            var figure = new Value(field.Kind, expected.Cell is { } cell ? Read(cell, field) : expected.Figure);
            var found = expected.Field is null ? read.Rows : read[field];
            if (found is { } sum && Math.Abs((sum / 2) - (figure.Code / 2)) <= expected.Tolerance / 2)
            {
                agreed.Add(new(field.Name, figure, new(field.Kind, sum)));
            }
            else
            {
                problems.Add(Differs(file, expected, figure, found));
            }
        }

        return problems.Count == 0 ? [.. agreed] : throw new RulebookException(problems);
    }

    private static Diagnostic Differs(string file, ExpectedFigure expected, Value figure, decimal? found)
    {
        var where = expected.Cell is null ? "" : $" in cell {expected.Cell}";
        var isComparable = found is { } sum && Math.Abs(sum) < 1e28m && Math.Abs(figure.Code) < 1e28m;
        var problem = expected.Field is not { } field
            ? $"{file} gives {Phrases.Count((long)(found ?? 0), "row")}, but 'row_count'{where} is {Show(figure.Code)}."
            : !isComparable ? $"'{field.Name}' of {file} is too large to compare with its control total."
            : $"'{field.Name}' of {file} adds up to {Show(found ?? 0)}, but its control total{where} is "
                + $"{Show(figure.Code)}: a difference of {Show((found ?? 0) - figure.Code)}.";
        return expected.At.Error(
            DataCodes.ControlTotal, problem, "look for rows that are missing, changed or read twice, or an old total.");

        // A tolerance may be less than a cent, and two figures that differ must not look the same.
        string Show(decimal number) => number.ToString(
            figure.Kind == ValueKind.Money ? "#,0.00########" : "#,0.##########", CultureInfo.InvariantCulture);
    }

    // A total stands at the scale of its column, whether the source states that or the header does.
    private decimal Read(CellAddress cell, InputField field)
    {
        var part = Array.Find(map.Bound, column => column.Field == field)?.Parts.FirstOrDefault();
        var scale = part is not null ? part.StatedScale ?? part.Unit.Factor
            : field.Kind == ValueKind.Money ? source.Scale
            : null;
        using var grid = open();
        var total = new InputField(field.Name, field.Kind);
        return SingleCell.Read(grid, cell, total, scale, conventions, source.Options.Limits).Value.Code;
    }
}
