using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>Follows a figure through the steps that only pass it on, to where it is made or given.</summary>
internal sealed class Origins(FormulaReplay replay, RowNames rows)
{
    /// <summary>The node for a figure, without its working.</summary>
    public Explanation Of(Figure figure, string label)
    {
        List<Slot> chain = [figure.Slot];
        var value = replay.ValueOf(figure);
        var before = figure;
        while (PassedOnBy(figure) is { } earlier && replay.ValueOf(earlier).IsBlank == value.IsBlank)
        {
            (before, figure) = (figure, earlier);
            chain.Add(figure.Slot);
        }

        var (slot, maker) = (figure.Slot, replay.MakerOf(figure.Slot));
        var kind = (slot.Role, maker) switch
        {
            (Role.Input, _) => FigureKind.Input,
            (Role.Parameter, _) => FigureKind.Parameter,
            (Role.Argument, Compute { Formula: Literal { Span.File: null } } argument)
                when replay.Passes(argument.Guards, figure.Row) =>
                FigureKind.Default,
            (_, UnionColumn) => FigureKind.Default,
            _ => FigureKind.Step,
        };

        // A column of a table made from several has the notes of its first part, which may not be this row's.
        var noted = chain.Where(passed => passed == slot || replay.MakerOf(passed) is not UnionColumn).ToArray();

        // The parts of such a table share the names of their formulas, so its own column and row say which is meant.
        var named = kind == FigureKind.Step && replay.MakerOf(before.Slot) is UnionColumn ? before : figure;
        return new Explanation(label, kind, value)
        {
            Figure = figure,
            Name = named.Slot.FullName,
            Row = named.Slot.Table is { } shown ? rows.Describe(shown, named.Row) : null,
            Through = [.. chain.TakeWhile(passed => passed != named.Slot).Select(passed => passed.FullName)],
            Title = noted.Select(passed => passed.Notes.Title).FirstOrDefault(title => title is not null),
            Source = kind == FigureKind.Input
                ? slot.Notes.Source
                : noted.Select(passed => passed.Notes.Source).LastOrDefault(source => source is not null),
            Location = (slot, maker) switch
            {
                ({ Role: Role.Input, Table: { } table }, _) => $"{replay.State.LocationOf(table, figure.Row)}",
                ({ Role: Role.Input }, _) => CellOf(slot),
                ({ Span.File: null }, _) => null,
                (_, ConstantColumn constants) => $"{constants.Cells[figure.Row].Span}",
                _ => $"{slot.Span}",
            },
            IsWhatIf = kind == FigureKind.Parameter && replay.Result.Overrides.ContainsKey(Overrides.NameOf(slot)),
            TookDefault = kind == FigureKind.Input && !value.IsBlank && !replay.State.WasGiven(slot, figure.Row),
            Remark = maker is UnionColumn ? "The table that this row comes from has no such column." : null,
            Expansion = kind == FigureKind.Step ? Expansion.Closed : Expansion.Open,
        };
    }

    private string? CellOf(Slot input) =>
        replay.Result.Statement.FirstOrDefault(reading => reading.Input == input.Name) is { Cell: { } cell } read
            ? $"{read.File}, cell {cell.Address}"
            : null;

    private Figure? PassedOnBy(Figure figure) => replay.MakerOf(figure.Slot) switch
    {
        Pick pick => new Figure(pick.From, replay.SourceRow(pick.Table, figure.Row)),
        UnionColumn column when replay.State[column.Table].Origins[figure.Row] is var (part, row) =>
            column.From[part] is { } from ? new Figure(from, row) : null,
        Compute compute when !replay.Passes(compute.Guards, figure.Row) => null,
        Compute { Formula: Reference reference } => replay.FigureOf(reference, new(figure.Row)),

        // A group of one row has that row's value.
        Compute { Formula: Aggregate { Range: AggregateRange.Members, Value: Reference value } total }
            when total.Function.Name is "Sum" or "Min" or "Max" or "Same" or "First"
                && replay.ReachOf(total, figure.Row).Count() == 1
                && replay.RowsOf(total, figure.Row).ToArray() is [var member] =>
            replay.FigureOf(value, new(member, figure.Row)),
        _ => null,
    };
}
