using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Lays a used rulebook into its caller's plan. Its inputs become formulas of the caller, and if it is used for each
/// row its steps become columns of that table, so nothing at run time knows that there was a call.
/// </summary>
internal sealed class UseBinder(Scope caller, Scope used, FormulaContext site, YamlScalar reference)
{
    private PlanBuilder Builder => caller.Builder;

    private string UsedId => used.Instance.Definition.Id;

    public static (Expr Formula, ImmutableArray<Reference> Guards, Scope? Used) Bind(
        Scope caller, Entry entry, YamlScalar reference, FormulaContext site)
    {
        var node = entry.Node;
        var (definition, period) = caller.Builder.Resolve(reference.Text, caller.Period, reference.Span);
        RefuseEndlessUse(caller, definition, reference.Span);

        var guards = caller.Guard($"{entry.Name}:when", node.Scalar("when"), site);
        var used = new Scope(
            caller.Builder,
            new Instance(definition, caller.Instance, entry.Name),
            period,
            caller.TableAt(site),
            guards);
        new UseBinder(caller, used, site, reference).Supply(node);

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
            [new(guards[0], value), new(null, FormulaBinder.Bind(caller, otherwise, site))];
        return (new TypeChecker(caller.Builder, site.Subject).Conditional(branches, entry.Span),
            caller.GuardsAt(site),
            used);
    }

    private static Reference Output(Scope used, YamlScalar? named, TextSpan at)
    {
        var outputs = used.BindAll();
        var definition = used.Instance.Definition;
        var wanted = named ?? definition.Outputs.FirstOrDefault() ?? throw new BindingException();
        var names = definition.Outputs.Select(output => output.Text).ToArray();
        if (!names.Contains(wanted.Text))
        {
            var fix = $"it has {Phrases.List(names, "and")}.";
            throw used.Builder.Fail(
                wanted.Span, Codes.BadUse, $"'{definition.Id}' has no output '{wanted.Text}'.", fix);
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

    private void Supply(YamlNode step)
    {
        var inputs = used.EntriesOf(Section.Inputs).ToArray();
        var given = Arguments(step, [.. inputs.Select(input => input.Name)]);
        foreach (var input in inputs)
        {
            var argument = given.GetValueOrDefault(input.Name);
            used.Define(input, () => input.IsTable ? Table(input, argument) : Single(input, argument));
        }
    }

    private Dictionary<string, YamlNode> Arguments(YamlNode node, string[] names)
    {
        var given = new Dictionary<string, YamlNode>();
        var passed = node.Scalars("pass").Select(name => (Key: name, Value: (YamlNode)name));
        PlanBuilder.Each([.. passed, .. node["with"]?.Pairs ?? []], pair =>
        {
            var (name, at) = (pair.Key.Text, pair.Key.Span);
            if (!names.Contains(name))
            {
                var fix = Phrases.DidYouMean(name, names) ?? $"it takes {Phrases.List(names, "and")}.";
                throw Builder.Fail(at, Codes.BadUse, $"'{UsedId}' takes no '{name}' here.", fix);
            }

            return given.TryAdd(name, pair.Value)
                ? pair.Value
                : throw Builder.Fail(at, Codes.RepeatedKey, $"'{name}' is given twice.");
        });
        return given;
    }

    private ValueSymbol Single(Entry input, YamlNode? argument)
    {
        var field = new FieldReader(used).Read(input.Name, input.Node, input.Span);
        return new ValueSymbol(Value(input.Name, field, argument, site, used.Guards, input.Span));
    }

    private Slot Value(
        string name,
        InputField field,
        YamlNode? argument,
        FormulaContext at,
        ImmutableArray<Reference> guards,
        TextSpan declared)
    {
        var types = new TypeChecker(Builder, at.Subject);
        var formula = argument switch
        {
            YamlScalar text =>
                types.Fitting(FormulaBinder.Bind(caller, text, at), field.Type, $"'{name}' of '{UsedId}'"),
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
            throw Builder.Fail(
                reference.Span,
                Codes.BadUse,
                $"'{UsedId}' takes the table '{input.Name}', so it cannot be used once for each row.");
        }

        var declaration = new FieldReader(used).ReadTable(input);
        var from = (argument ?? throw Missing(input.Name)) as YamlScalar
            ?? argument.Scalar("from")
            ?? throw new BindingException();
        var source = caller.FindTable(from.Text, from.Span);
        string[] names = [.. declaration.Columns.Select(column => column.Name)];

        var given = argument is YamlScalar ? ByName(names, source, from) : Arguments(argument, names);
        ImmutableArray<Reference> guards = [.. used.Guards.Union(source.View.Guards)];
        var table = new TableSymbol(new View(input.Name, source.View.Table, guards, declaration.Notes), used);
        var row = site with { Row = source };
        PlanBuilder.Each(declaration.Columns, column => table.Columns[column.Name] =
            Value(
                $"{input.Name}.{column.Name}", column, given.GetValueOrDefault(column.Name), row, guards, input.Span));
        return table;
    }

    // A table that is passed by its name alone gives every column that has the same name on both sides.
    private Dictionary<string, YamlNode> ByName(string[] names, TableSymbol source, YamlScalar from)
    {
        foreach (var absent in names.Except(source.ColumnNames))
        {
            if (Phrases.Nearest(absent, source.ColumnNames.Except(names)) is { } near)
            {
                var problem = $"'{near}' is nearly the column '{absent}' of '{UsedId}', and would not be passed.";
                throw Builder.Fail(
                    from.Span, Codes.BadUse, problem, "rename it, or name the columns with 'from' and 'with'.");
            }
        }

        return names.Intersect(source.ColumnNames)
            .ToDictionary(name => name, name => (YamlNode)new YamlScalar(name, true, from.Span));
    }

    private BindingException Missing(string name) =>
        Builder.Fail(
            reference.Span, Codes.BadUse, $"{site.Subject} gives '{UsedId}' no '{name}'.", "add it under 'with'.");
}
