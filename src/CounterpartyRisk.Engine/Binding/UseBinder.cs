using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Lays a used rulebook into its caller's plan. Its inputs become formulas of the caller, and if it is used for each row its
/// steps become columns of that table, so nothing at run time knows that there was a call.
/// </summary>
internal sealed class UseBinder(Scope caller, Scope used, Site site, YamlScalar reference)
{
    private PlanBuilder Builder => caller.Builder;

    private string UsedId => used.Instance.Definition.Id;

    public static (Expr Formula, ImmutableArray<Reference> Guards, Scope? Used) Bind(Scope caller, Entry entry, YamlScalar reference, Site site)
    {
        var node = entry.Node;
        var (definition, period) = caller.Builder.Resolve(reference.Text, caller.Period, reference.Span);
        RefuseEndlessUse(caller, definition, reference.Span);

        var guards = caller.Guard($"{entry.Name}:when", node.Scalar("when"), site);
        var used = new Scope(caller.Builder, new Instance(definition, caller.Instance, entry.Name), period, caller.TableAt(site), guards);
        new UseBinder(caller, used, site, reference).Supply(node);

        var outputs = used.BindAll();
        var wanted = node.Scalar("output") ?? definition.Outputs.FirstOrDefault() ?? throw new BindFailure();
        var names = definition.Outputs.Select(output => output.Text).ToArray();
        var slot = names.Contains(wanted.Text)
            ? outputs.FirstOrDefault(output => output.Name == wanted.Text)?.Slot ?? throw new BindFailure()
            : throw caller.Builder.Fail(wanted.Span, Codes.BadUse, $"'{definition.Id}' has no output '{wanted.Text}'.", $"it has {Wording.List(names, "and")}.");
        var value = new Reference(slot, $"{definition.Id}.{wanted.Text}", slot.Type, reference.Span);
        if (node.Scalar("else") is not { } otherwise)
        {
            return (value, guards, used);
        }

        var condition = node["when"] is not null ? guards[0] : throw caller.Builder.Fail(otherwise.Span, Codes.MissingKey, "'else' needs 'when'.");
        Branch[] branches = [new(condition, value), new(null, FormulaBinder.Bind(caller, otherwise, site))];
        return (new TypeChecker(caller.Builder, site.Subject).Conditional([.. branches], entry.Span), caller.GuardsAt(site), used);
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

        if (chain.Count > caller.Builder.Limits.MaxCompositionDepth)
        {
            throw new RulebookException(at.Error(Codes.OverLimit, $"rulebooks use each other deeper than the limit of {caller.Builder.Limits.MaxCompositionDepth}."));
        }
    }

    private void Supply(YamlNode step)
    {
        var inputs = used.EntriesOf(Section.Inputs).ToArray();
        var given = Arguments(step, [.. inputs.Select(input => input.Name)]);
        foreach (var input in inputs)
        {
            var argument = given.GetValueOrDefault(input.Name);
            used.Define(input, () => input.IsTable
                ? Table(input, argument)
                : new ValueSymbol(Value(input.Name, new FieldReader(used).Read(input.Name, input.Node, input.Span), argument, site, used.Guards, input.Span)));
        }
    }

    private Dictionary<string, YamlNode> Arguments(YamlNode node, string[] names)
    {
        var given = new Dictionary<string, YamlNode>();
        PlanBuilder.Each([.. node.Scalars("pass").Select(name => (Key: name, Value: (YamlNode)name)), .. node["with"]?.Pairs ?? []], pair =>
            !names.Contains(pair.Key.Text) ? throw Builder.Fail(
                pair.Key.Span, Codes.BadUse, $"'{UsedId}' takes no '{pair.Key.Text}' here.", Wording.DidYouMean(pair.Key.Text, names) ?? $"it takes {Wording.List(names, "and")}.")
            : given.TryAdd(pair.Key.Text, pair.Value) ? pair.Value
            : throw Builder.Fail(pair.Key.Span, Codes.RepeatedKey, $"'{pair.Key.Text}' is given twice."));
        return given;
    }

    private Slot Value(string name, InputField field, YamlNode? argument, Site at, ImmutableArray<Reference> guards, TextSpan declared)
    {
        var formula = argument switch
        {
            YamlScalar text => new TypeChecker(Builder, at.Subject).Fitting(FormulaBinder.Bind(caller, text, at), field.Type, $"'{name}' of '{UsedId}'"),
            null => field.IsRequired ? throw Missing(name) : TypeChecker.Literal(field.Default, default),
            _ => throw Builder.Fail(argument.Span, Codes.BadUse, $"'{name}' is a single value, so it needs a formula."),
        };
        var type = field.Type with { MayBeBlank = field.Type.MayBeBlank || guards.Length > 0 };
        var slot = used.NewSlot(name, Role.Argument, type, caller.TableAt(at), field.Notes, argument?.Span ?? declared);
        Builder.Add(new Compute(slot, formula, guards) { Field = field });
        return slot;
    }

    private TableSymbol Table(Entry input, YamlNode? argument)
    {
        if (used.Rows is not null)
        {
            throw Builder.Fail(reference.Span, Codes.BadUse, $"'{UsedId}' takes the table '{input.Name}', so it cannot be used once for each row.");
        }

        var declaration = new FieldReader(used).ReadTable(input);
        var from = (argument ?? throw Missing(input.Name)) as YamlScalar ?? argument.Scalar("from") ?? throw new BindFailure();
        var source = caller.FindTable(from.Text, from.Span);
        string[] names = [.. declaration.Columns.Select(column => column.Name)];

        // A table that is passed by its name alone gives every column that has the same name on both sides.
        var given = argument is YamlScalar
            ? names.Intersect(source.ColumnNames).ToDictionary(name => name, name => (YamlNode)new YamlScalar(name, true, from.Span))
            : Arguments(argument, names);
        var table = new TableSymbol(new View(input.Name, source.View.Table, [.. used.Guards.Union(source.View.Guards)], declaration.Notes), used);
        PlanBuilder.Each(declaration.Columns, column => table.Columns[column.Name] =
            Value($"{input.Name}.{column.Name}", column, given.GetValueOrDefault(column.Name), site with { Row = source }, table.View.Guards, input.Span));
        return table;
    }

    private BindFailure Missing(string name) =>
        Builder.Fail(reference.Span, Codes.BadUse, $"{site.Subject} gives '{UsedId}' no '{name}'.", "add it under 'with'.");
}
