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
        while (PassedOnBy(figure) is { } earlier && replay.ValueOf(earlier).IsBlank == value.IsBlank)
        {
            chain.Add((figure = earlier).Slot);
        }

        var (slot, maker) = (figure.Slot, replay.MakerOf(figure.Slot));
        var kind = (slot.Role, maker) switch
        {
            (Role.Input, _) => FigureKind.Input,
            (Role.Parameter, _) => FigureKind.Parameter,
            (Role.Argument, Compute { Formula: Literal { Span.File: null } } argument)
                when replay.Passes(argument.Guards, figure.Row) =>
                FigureKind.Default,
            _ => FigureKind.Step,
        };
        return new Explanation(label, kind, value)
        {
            Figure = figure,
            Name = slot.FullName,
            Row = slot.Table is null ? null : rows.Describe(slot.Table, figure.Row),
            Through = [.. chain.SkipLast(1).Select(passed => passed.FullName)],
            Title = chain.Select(passed => passed.Notes.Title).FirstOrDefault(title => title is not null),
            Source = chain.Select(passed => passed.Notes.Source).LastOrDefault(source => source is not null),
            RowLocation = (slot, maker) switch
            {
                ({ Role: Role.Input, Table: { } table }, _) => $"{replay.State.PlaceOf(table, figure.Row)}",
                ({ Role: Role.Input } or { Span.File: null }, _) => null,
                (_, ConstantColumn constants) => $"{constants.Cells[figure.Row].Span}",
                _ => $"{slot.Span}",
            },
            IsWhatIf = kind == FigureKind.Parameter && replay.Result.Overrides.ContainsKey(Overrides.NameOf(slot)),
            Expansion = kind == FigureKind.Step ? Expansion.Closed : Expansion.Open,
        };
    }

    private Figure? PassedOnBy(Figure figure) => replay.MakerOf(figure.Slot) switch
    {
        Pick pick => new Figure(pick.From, replay.SourceRow(pick.Table, figure.Row)),
        UnionColumn column when replay.State[column.Table].Origins[figure.Row] is var (part, row) =>
            column.From[part] is { } from ? new Figure(from, row) : null,
        Compute compute when !replay.Passes(compute.Guards, figure.Row) => null,
        Compute { Formula: Reference reference } => replay.FigureOf(reference, new(figure.Row)),

        // A group of one row has that row's value.
        Compute { Formula: Aggregate { AggregateRange: AggregateRange.Members, Value: Reference value } total }
            when total.Function.Name is "Sum" or "Min" or "Max" or "Same" or "First"
                && replay.ReachOf(total, figure.Row).Count() == 1
                && replay.RowsOf(total, figure.Row).ToArray() is [var member] =>
            replay.FigureOf(value, new(member, figure.Row)),
        _ => null,
    };
}
