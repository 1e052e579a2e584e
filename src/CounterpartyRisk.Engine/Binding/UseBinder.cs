using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Lays a used rulebook into its caller's plan. Its inputs become formulas of the caller, and if it is used for each
/// row its steps become columns of that table, so nothing at run time knows that there was a call.
/// </summary>
internal static class UseBinder
{
    public static (Expr Formula, ImmutableArray<Reference> Guards, Scope? Used) Bind(
        Scope caller, Entry entry, YamlScalar reference, FormulaContext context)
    {
        var node = entry.Node;
        var (definition, period) = caller.Builder.Resolve(reference.Text, caller.Period, reference.Span);
        RefuseEndlessUse(caller, definition, reference.Span);

        var guards = caller.Guard($"{entry.Name}:when", node.Scalar("when"), context);
        var instance = new Instance(TakenSteps.Expand(caller.Builder, definition, period), caller.Instance, entry.Name);
        var used = new Scope(caller.Builder, instance, period, caller.TableAt(context), guards)
        {
            Amount = CheckBinder.AmountOf(node, caller, context),
        };
        new ArgumentBinder(caller, used, context, reference).Bind(entry);

        var value = Output(used, node.Scalar("output"), reference.Span);
        if (node.Scalar("else") is not { } otherwise)
        {
            return (value, guards, used);
        }

        if (node["when"] is null)
        {
            throw caller.Builder.Fail(otherwise.Span, Codes.MissingKey, "'else' needs 'when'.");
        }

        ImmutableArray<Branch> branches =
            [new(guards[0], value), new(null, FormulaBinder.Bind(caller, otherwise, context))];
        var either = new TypeChecker(caller.Builder, context.Subject).Conditional(branches, entry.Span);
        return (either, caller.GuardsAt(context), used);
    }

    private static Reference Output(Scope used, YamlScalar? named, TextSpan at)
    {
        var outputs = used.BindAll();
        var definition = used.Instance.Definition;
        var wanted = named ?? definition.Outputs.FirstOrDefault() ?? throw new BindingException();
        var names = definition.Outputs.Select(output => output.Text).ToArray();
        if (!names.Contains(wanted.Text))
        {
            var problem = $"'{definition.Id}' has no output '{wanted.Text}'.";
            throw used.Builder.Fail(wanted.Span, Codes.BadUse, problem, $"it has {Phrases.List(names, "and")}.");
        }

        var slot = outputs.FirstOrDefault(output => output.Name == wanted.Text)?.Slot ?? throw new BindingException();
        return new Reference(slot, $"{definition.Id}.{wanted.Text}", slot.Type, at);
    }

    private static void RefuseEndlessUse(Scope caller, Definition definition, TextSpan at)
    {
        List<string> chain = [definition.Reference];
        for (var instance = caller.Instance; instance is not null; instance = instance.Caller)
        {
            chain.Insert(0, instance.Definition.Reference);
        }

        if (chain.IndexOf(definition.Reference) < chain.Count - 1)
        {
            throw caller.Builder.Fail(at, Codes.Cycle, $"'{definition.Id}' uses itself: {string.Join(" -> ", chain)}.");
        }

        var limit = caller.Builder.Limits.MaxCompositionDepth;
        if (chain.Count > limit)
        {
            throw new RulebookException(
                at.Error(Codes.OverLimit, $"rulebooks use each other deeper than the limit of {limit}."));
        }
    }
}
