using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Defines the inputs of a used rulebook as formulas of its caller.</summary>
internal sealed class ArgumentBinder(Scope caller, Scope used, FormulaContext context, YamlScalar reference)
{
    private readonly OfferedInputs offered = new(caller.Builder, used.Instance.Definition, used.Period);

    private PlanBuilder Builder => caller.Builder;

    private string UsedId => used.Instance.Definition.Id;

    public void Bind(Entry step)
    {
        var ownName = step.Name[(step.Name.IndexOf('.') + 1)..];
        var given = Read(step.Node, null, context, name =>
            name != ownName && (caller.Defines(name) || context.Row?.ColumnNames.Contains(name) == true));
        foreach (var input in used.EntriesOf(Section.Inputs).ToArray())
        {
            var argument = given.GetValueOrDefault(input.Name);
            used.Define(input, () => input.IsTable ? Table(input, argument) : Single(input, argument));
        }
    }

    // The formula for each input, or for each column of one table.
    private Dictionary<string, YamlNode> Read(
        YamlNode node, string? table, FormulaContext at, Func<string, bool> callerHas)
    {
        string[] lacking = [.. offered.Lacking(table)];
        string[] names = [.. (table is null ? offered.Names : offered.ColumnsOf(table)).Except(lacking)];
        var given = Arguments.Read(Builder, node, names.Concat(lacking).Where(callerHas));
        PlanBuilder.Each(given.Values.Where(argument => !names.Contains(argument.Name.Text)), argument =>
        {
            var name = argument.Name.Text;
            if (!lacking.Contains(name))
            {
                var fix = Phrases.DidYouMean(name, names) ?? $"it takes {Phrases.List(names, "and")}.";
                throw Builder.Fail(argument.Name.Span, Codes.BadUse, $"'{UsedId}' takes no '{name}' here.", fix);
            }

            new LackingInputCheck(caller, used, at).Add(name, offered.Read(table, name), argument.Formula);
            return name;
        });
        return given.ToDictionary(argument => argument.Key, argument => argument.Value.Formula);
    }

    private ValueSymbol Single(Entry input, YamlNode? argument)
    {
        var field = new FieldReader(used).Read(input.Name, input.Node, input.Span);
        return new ValueSymbol(Value(input.Name, field, argument, context, used.Guards, input.Span));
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
            var problem = $"'{UsedId}' takes the table '{input.Name}', so it cannot be used once for each row.";
            throw Builder.Fail(reference.Span, Codes.BadUse, problem);
        }

        var declaration = new FieldReader(used).ReadTable(input);
        var block = (argument ?? throw Missing(input.Name)) is YamlScalar name ? Arguments.AllOf(name) : argument;
        var from = block.Scalar("from") ?? throw new BindingException();
        var source = caller.FindTable(from.Text, from.Span);
        var columns = argument is YamlScalar ? ByName(declaration, source, from) : source.ColumnNames;
        var row = context with { Row = source };
        var given = Read(block, input.Name, row, columns.Contains);

        ImmutableArray<Reference> guards = [.. used.Guards.Union(source.View.Guards)];
        var table = new TableSymbol(new View(input.Name, source.View.Table, guards, declaration.Notes), used);
        PlanBuilder.Each(declaration.Columns, column =>
        {
            var (fullName, formula) = ($"{input.Name}.{column.Name}", given.GetValueOrDefault(column.Name));
            return table.Columns[column.Name] = Value(fullName, column, formula, row, guards, input.Span);
        });
        return table;
    }

    // A table that is passed by its name alone gives every column that has the same name on both sides.
    private string[] ByName(InputTable declaration, TableSymbol source, YamlScalar from)
    {
        string[] names = [.. declaration.Columns.Select(column => column.Name)];
        var spare = source.ColumnNames.Except(offered.ColumnsOf(declaration.Name)).ToArray();
        foreach (var absent in declaration.Columns.Where(column => !source.ColumnNames.Contains(column.Name)))
        {
            if (!absent.IsLabel && Phrases.Nearest(absent.Name, spare) is { } near)
            {
                var problem = $"'{near}' is nearly the column '{absent.Name}' of '{UsedId}', and would not be passed.";
                var fix = "rename it, or name the columns with 'from' and 'with'.";
                throw Builder.Fail(from.Span, Codes.BadUse, problem, fix);
            }
        }

        // A caller that is itself a copy never meant its other columns for the rulebook that this one replaces.
        var isLikeTable = caller.EntriesOf(Section.Inputs).Any(entry => entry.Name == from.Text && entry.IsLikeTable);
        return caller.Instance.Definition.Replaced is null || isLikeTable
            ? source.ColumnNames
            : [.. names.Intersect(source.ColumnNames)];
    }

    private BindingException Missing(string name) => Builder.Fail(
        reference.Span, Codes.BadUse, $"{context.Subject} gives '{UsedId}' no '{name}'.", "add it under 'with'.");
}
