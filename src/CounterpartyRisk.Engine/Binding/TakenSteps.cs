using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Writes out <c>take</c> as one step for each result that it names.</summary>
internal static class TakenSteps
{
    public static Definition Expand(PlanBuilder builder, Definition definition, Period period)
    {
        if (definition.Entries.All(entry => entry.Node["take"] is null))
        {
            return definition;
        }

        // What the rulebook writes out itself wins, so a later version can replace a taken step like any other.
        var written = definition.Entries.SelectMany(NamesOf).ToHashSet();

        // An input does not win over a result that is asked for by name. Both stay, and binding reports the clash.
        var inputs = definition.Entries.Where(entry => entry.Section == Section.Inputs).SelectMany(NamesOf).ToHashSet();
        return definition with { Entries = [.. definition.Entries.SelectMany(entry => TakenBy(entry).Prepend(entry))] };

        IEnumerable<Entry> TakenBy(Entry step) =>
            step is { Section: Section.Steps, IsBroken: false } && step.Node.Scalar("use") is { } used
                ? Results(step.Node["take"], used)
                    .Select(result => Step(step, result.Key, result.Value))
                    .Where(taken => !written.Contains(taken.Name) || ClashesWithInput(step, taken))
                : [];

        bool ClashesWithInput(Entry step, Entry taken) =>
            step.Node.Scalar("take") is null && inputs.Contains(taken.Name);

        IEnumerable<(YamlScalar Key, YamlNode Value)> Results(YamlNode? take, YamlScalar used) => take switch
        {
            YamlScalar all =>
                from output in OutputsOf(used)
                where !written.Contains(output.Text)
                select (output with { Span = all.Span }, (YamlNode)output),
            YamlList list => list.Items.SelectMany(item => item is YamlScalar name ? [(name, name)] : item.Pairs),
            _ => take?.Pairs ?? [],
        };

        IEnumerable<YamlScalar> OutputsOf(YamlScalar used) =>
            PlanBuilder.Attempt(() => builder.Resolve(used.Text, period, used.Span).Definition)?.Outputs ?? [];
    }

    private static IEnumerable<string> NamesOf(Entry entry) =>
        (entry.Node["columns"]?.Pairs ?? []).Select(column => $"{entry.Name}.{column.Key.Text}").Prepend(entry.Name);

    private static Entry Step(Entry use, YamlScalar name, YamlNode result)
    {
        var dot = use.Name.IndexOf('.') + 1;
        var fullName = name.Text.Contains('.') ? name.Text : use.Name[..dot] + name.Text;
        var path = $"{use.Name[dot..]}.{((YamlScalar)result).Text}";
        var formula = new YamlScalar(path, true, name.Span) { IsName = true };
        return new Entry(Section.Steps, fullName, name.Span, formula, false) { IsGenerated = true };
    }
}
