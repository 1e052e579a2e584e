using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>Finds the step, input, parameter or column that a person names.</summary>
internal static class StepNames
{
    private const int NamesOffered = 8;

    /// <summary>A full name, a column as the rulebook shows it, or the end of a name if only one ends so.</summary>
    /// <exception cref="RulebookException">Nothing has that name, or several things do.</exception>
    public static Slot Find(Plan plan, string name)
    {
        NamedSlot[] written =
        [
            .. plan.Slots
                .Where(slot => slot.Owner == plan.Root && slot.Role != Role.Pick)
                .Select(slot => new NamedSlot(slot.Name, slot)),
        ];
        NamedSlot[] own =
        [
            .. written,
            .. plan.Outputs,
            .. plan.Presentation.Tables.SelectMany(
                table => table.Columns.Select(column => column with { Name = $"{table.View.Name}.{column.Name}" })),
        ];
        NamedSlot[] all =
        [
            .. own,
            .. plan.Slots.Select(slot => new NamedSlot(slot.FullName, slot)),
            .. plan.Slots
                .Where(slot => slot.Role == Role.Parameter)
                .Select(slot => new NamedSlot(Overrides.NameOf(slot), slot)),
        ];
        if (Array.Find(all, known => known.Name == name) is { } exact)
        {
            return exact.Slot;
        }

        NamedSlot[][] nearestFirst = [written, own, all];
        var fitting = nearestFirst.Select(names => Ending(names, name)).FirstOrDefault(found => found.Length > 0) ?? [];
        return fitting switch
        {
            [var only] => only.Slot,
            [] => throw new RulebookException(
                ReportCodes.UnknownStep,
                $"'{plan.Root.Definition.Id}' has no step, input or column {Phrases.Quote(name)}.",
                Advice(plan, name, all)),
            var several => throw new RulebookException(
                ReportCodes.UnknownStep, $"several names end in {Phrases.Quote(name)}.", $"write {Offer(several)}."),
        };
    }

    private static NamedSlot[] Ending(NamedSlot[] names, string end) =>
        [.. names.Where(known => known.Name.EndsWith($".{end}", StringComparison.Ordinal))
            .DistinctBy(known => known.Slot)];

    private static NamedSlot[] Starting(NamedSlot[] names, string table) =>
        [.. names.Where(known => known.Name.StartsWith($"{table}.", StringComparison.Ordinal))
            .DistinctBy(known => known.Name)];

    private static string Advice(Plan plan, string name, NamedSlot[] all)
    {
        if (Starting(all, name) is [_, ..] columns)
        {
            return $"name one of its columns: {Offer(columns)}.";
        }

        var names = all.Select(known => known.Name).Concat(all.Select(known => known.Slot.ShortName));
        return Phrases.DidYouMean(name, names) ?? $"try one of its outputs: {Offer([.. plan.Outputs])}.";
    }

    private static string Offer(NamedSlot[] names)
    {
        var first = names.Take(NamesOffered).Select(known => known.Name);
        var more = names.Length - NamesOffered;
        return Phrases.List(more > 0 ? first.Append($"one of {Phrases.Count(more)} more") : first);
    }
}
