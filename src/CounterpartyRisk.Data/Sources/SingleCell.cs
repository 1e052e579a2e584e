using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Reading;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>Reads one cell of a file, for a single input or a control total.</summary>
internal static class SingleCell
{
    /// <summary>Gives a single input the value of a cell, and enters that in the reading statement.</summary>
    /// <returns>The problems, if the file or the cell cannot be read.</returns>
    public static IEnumerable<Diagnostic> Give(
        RunInputs inputs, InputField field, Source source, CellAddress cell, OpenedFiles files)
    {
        try
        {
            Take(inputs, field, source, cell, files);
            return [];
        }
        catch (RulebookException e)
        {
            return e.Diagnostics.Select(problem => source.Declared?.At.OfFile(problem) ?? problem);
        }
    }

    private static void Take(RunInputs inputs, InputField field, Source source, CellAddress cell, OpenedFiles files)
    {
        using var grid = files.Grids(source, null)();
        var conventions = new Conventions(source.Options, grid.Name, [], () => []);
        var (value, titles) = Read(grid, cell, field, source.Scale, conventions, source.Options.Limits);
        var (name, line) = (grid.Name, grid.Line);
        inputs.Set(field.Name, value, problem => problem with { File = name, Line = line });
        (inputs.Statement ??= []).Add(
            new FileReading(name, files.HashOf(source.File)) { Input = field.Name, Cell = ($"{cell}", value) });
        if (field.Kind == ValueKind.Money && source.Scale is null && titles.Find(Unit.MentionsScale) is { } title)
        {
            conventions.Tell(
                Severity.Warning,
                $"{Phrases.Quote(title)} may scale cell {cell}, which was read as it stands. Give '{field.Name}' its "
                    + "scale, or scale: 1 if it has none.");
        }

        inputs.Findings.AddRange(conventions.Findings);
    }

    /// <summary>The cell's value at a scale, and the texts that stand above and beside it.</summary>
    /// <exception cref="RulebookException">The cell is empty or holds no such value.</exception>
    public static (Value Value, List<string> Titles) Read(
        Grid grid, CellAddress cell, InputField field, decimal? scale, Conventions conventions, Limits limits)
    {
        const int MaxTitles = 1_000;
        List<string> titles = [grid.SheetName];
        var isThere = false;
        foreach (var (row, cells) in CellAddress.Rows(grid).TakeWhile(row => row.Row <= cell.Row))
        {
            titles.AddRange(cells.Where(text => text.Length > 0).Take(MaxTitles - titles.Count));
            if (row == cell.Row)
            {
                isThere = !RowFilter.IsBlank(grid, cell.Position);
                break;
            }
        }

        // A cell that has moved is far more likely than one that is meant to be empty.
        if (!isThere)
        {
            var empty = new Diagnostic(Codes.MissingInput, $"cell {cell} is empty, where {field.Need} is needed.");
            throw new RulebookException(
                empty with { File = grid.Name, Line = cell.Row, Field = field.Name, Mend = "check the address." });
        }

        var isMoney = field.Kind == ValueKind.Money;
        var unit = isMoney || scale is not { } factor ? Unit.None : new Unit(factor);
        var column = new Column(isMoney ? AmountReader.Unbounded(field, false) : field, cell.Position, "", unit)
        {
            Subject = $"cell {cell}",
            StatedScale = scale,
        };
        var problem = CellReader.For(column, conventions, limits).Read(grid, out var value);
        if (problem is null && isMoney && scale is { } times && !value.IsBlank)
        {
            var fits = Math.Abs(value.Code) < decimal.MaxValue / Math.Max(1, Math.Abs(times));
            (value, problem) = fits ? (new Value(field.Kind, value.Code * times), null) : (value, TooLarge(column));
        }

        return problem is null
            ? (value, titles)
            : throw new RulebookException(problem with { File = grid.Name, Line = grid.Line, Field = field.Name });
    }

    public static Diagnostic TooLarge(Column column) =>
        new(Codes.BadInput, $"{column.Subject} gives a number that is too large.") { Mend = "check it and its scale." };
}
