using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>What-ifs: other values for parameters, for one run.</summary>
internal static class Overrides
{
    /// <summary>The name that always identifies a parameter: <c>rulebook.parameter</c>.</summary>
    public static string NameOf(Slot parameter) => $"{parameter.Owner.Definition.Id}.{parameter.Name}";

    /// <summary>The plan with the values put in, and those values by their parameters' full names.</summary>
    public static (Plan Plan, IReadOnlyDictionary<string, Value>? Applied) Apply(
        Plan plan, Dictionary<string, Value> values, RunLog log)
    {
        var parameters = plan.Slots.Where(slot => slot is { Role: Role.Parameter, Table: null }).ToArray();
        var applied = new SortedDictionary<string, Value>(StringComparer.Ordinal);
        foreach (var (name, given) in values)
        {
            var found = Named(name, parameters, plan.Root);
            if (found is not [var parameter])
            {
                var problem = found.Length > 1 ? Ambiguous(name, found) : Unknown(name, parameters);
                log.Report(problem with { Field = name });
                continue;
            }

            // Whoever types 85 for a rate means 85%.
            var field = new InputField(name, parameter.Type.Kind)
            {
                BareMax = parameter.Type.Kind == ValueKind.Rate ? 1 : null,
            };
            if (!field.TryConvert(given, out var value))
            {
                log.Report(field.Refusal($"parameter '{name}'", given.ToString()));
            }
            else if (!applied.TryAdd(NameOf(parameter), value))
            {
                log.Report(new(Codes.BadInput, $"parameter '{NameOf(parameter)}' is given twice.") { Field = name });
            }
        }

        return (plan with { Nodes = [.. plan.Nodes.Select(PutIn)] }, applied);

        Node PutIn(Node node) =>
            node is Compute { Slot.Role: Role.Parameter, Formula: Literal literal } compute
            && applied.TryGetValue(NameOf(compute.Slot), out var value)
                ? compute with { Formula = literal with { Value = value } }
                : node;
    }

    // A short name means the parameter of the rulebook that is run, if that has one.
    private static Slot[] Named(string name, Slot[] parameters, Instance root)
    {
        var own = Array.FindAll(parameters, slot => NameOf(slot) == name || (slot.Name == name && slot.Owner == root));
        var found = own.Length > 0 ? own : parameters.Where(slot => slot.Name == name);
        return [.. found.DistinctBy(NameOf)];
    }

    private static Diagnostic Ambiguous(string name, Slot[] found) =>
        new(Codes.UnknownInput, $"several rulebooks have a parameter '{name}'.")
        {
            Mend = $"write {Phrases.List(found.Select(NameOf))}.",
        };

    private static Diagnostic Unknown(string name, Slot[] parameters)
    {
        var fix = Phrases.DidYouMean(name, parameters.SelectMany(slot => (string[])[slot.Name, NameOf(slot)]))
            ?? "the rulebook lists those that there are.";
        return new(Codes.UnknownInput, $"there is no parameter {Phrases.Quote(name)} with a single value.")
        {
            Mend = fix,
            Option = "run RULEBOOK --help",
        };
    }
}
