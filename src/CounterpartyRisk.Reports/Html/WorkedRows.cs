using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Reports.Explaining;

namespace CounterpartyRisk.Reports.Html;

/// <summary>
/// One row of each input table with its working, since the list of steps has numbers only for single values.
/// </summary>
internal static class WorkedRows
{
    /// <summary>For each table shown, its last computed amount on the row where that is largest.</summary>
    /// <param name="held">A run that holds all its rows.</param>
    public static Markup Of(RunResult held)
    {
        var (explainer, view) = (new Explainer(held), new ExplanationView(Figures.Printed));
        var worked =
            from table in held.State.Plan.Presentation.Featured
            where table.View.Table.Kind is TableKind.Input or TableKind.Union
            let slot = table.Columns.Where(column => table.Brief.Contains(column.Name))
                .Select(column => column.Slot)
                .LastOrDefault(slot => slot is { Role: Role.Step, Type.Kind: ValueKind.Money })
            let count = held.State[table.View.Table].Count
            where slot is not null && count > 0
            let row = Enumerable.Range(0, count).MaxBy(row => Math.Abs(held.State.ValueOf(slot, row).Code))
            where held.State.ValueOf(slot, row).Code != 0
            select explainer.Explain(slot.FullName, $"{row + 1}", depth: 1);
        return Markup.Each(worked, node => $"""<div class="worked">{view.Whole(node)}</div>""");
    }
}
