using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds a table that filters, groups or ranks another.</summary>
internal sealed class TableBinder(Scope scope, Entry entry, TableSymbol source)
{
    private readonly FormulaContext context = new($"table '{entry.Name}'", source);

    private Table Rows => source.View.Table;

    // A table that only shows another rulebook's table under a name of its own keeps that table's title.
    private Notes Notes => entry.Node.Pairs.Length == 1 && source.Scope != scope ? source.View.Notes : entry.Notes;

    public static TableSymbol Bind(Scope scope, Entry entry)
    {
        if (entry.Node["from"] is YamlList parts)
        {
            return new UnionBinder(scope, entry).Bind(parts);
        }

        var from = entry.Node.Scalar("from") ?? throw new BindingException();
        return new TableBinder(scope, entry, scope.FindTable(from.Text, from.Span)).Bind();
    }

    /// <summary>Refuses a column whose name would have two meanings in its table's rows.</summary>
    public static void RequireFreeColumn(Scope scope, string name, TextSpan at, bool taken = false)
    {
        scope.RequireName(name, at);
        if (taken || scope.Defines(name))
        {
            var other = taken ? "a column of this table" : "a single value or a table";
            throw scope.Builder.Fail(at, Codes.BadName, $"'{name}' is already the name of {other}.", "rename one.");
        }
    }

    private TableSymbol Bind()
    {
        var node = entry.Node;
        if (node["members"] is { } members && (node["top"] is null || Rows.Kind != TableKind.Group))
        {
            throw scope.Builder.Fail(members.Span, Codes.UnknownKey, "'members' belongs to a table that ranks groups.");
        }

        var guards = scope.Guard($"{entry.Name}:where", node.Scalar("where"), context);
        return (node["group_by"], node.Scalar("top"), node.Scalar("by")) switch
        {
            (null, null, null) => Named(Rows, guards),
            ({ } grouping, null, null) => Grouped(grouping, guards),
            (null, { } count, var by) => Ranked(count, by ?? new YamlScalar("0", true, default), guards),
            _ => throw scope.Builder.Fail(
                entry.Span,
                Codes.MissingKey,
                $"{context.Subject} may have 'group_by', or else 'top', which may have 'by'."),
        };
    }

    private TableSymbol Grouped(YamlNode grouping, ImmutableArray<Reference> guards)
    {
        var columns = grouping.Items.OfType<YamlScalar>().Select(name => (Key: name, Value: (YamlNode)name));
        var keys = PlanBuilder.Each(
            grouping.Pairs.Concat(columns),
            pair => new NamedSlot(pair.Key.Text, Key(pair.Key.Text, (YamlScalar)pair.Value, guards)));
        var groups = Derived(TableKind.Group);
        scope.Builder.Add(new Group(groups.View.Table, Rows, [.. keys.Select(key => key.Slot)], guards));
        foreach (var key in keys)
        {
            RequireFreeColumn(scope, key.Name, key.Slot.Span, taken: groups.Columns.ContainsKey(key.Name));
            groups.Columns[key.Name] = groups.Pick(key.Name, key.Slot);
        }

        return groups;
    }

    private TableSymbol Ranked(YamlScalar count, YamlScalar by, ImmutableArray<Reference> guards)
    {
        var rank = Key("by", by, guards);
        if (!rank.Type.IsNumeric && rank.Type.Kind != ValueKind.Date)
        {
            var problem = $"{context.Subject} is ranked by {rank.Type.Phrase}, where a number or a date is needed.";
            throw scope.Builder.Fail(rank.Span, Codes.WrongType, problem);
        }

        var top = Derived(TableKind.Top) with { KeepsMembers = bool.Parse(entry.Node.TextOf("members") ?? "false") };
        var places = PlainValue.TryNumber(count.Text, out var number) ? (int)number : throw new BindingException();
        scope.Builder.Add(new Top(top.View.Table, Rows, rank, places, guards));
        return top;
    }

    private Slot Key(string name, YamlScalar text, ImmutableArray<Reference> guards)
    {
        var formula = FormulaBinder.Bind(scope, text, context);
        var notes = formula is Reference same ? same.Slot.Notes : Notes.None;
        return scope.Compute($"{entry.Name}:{name}", Role.Key, formula, context, guards, notes, text.Span);
    }

    private TableSymbol Derived(TableKind kind) =>
        Named(scope.Builder.NewTable(scope.Instance.Path + entry.Name, kind, Rows), []);

    private TableSymbol Named(Table table, ImmutableArray<Reference> guards) =>
        new(new View(entry.Name, table, guards, Notes), scope) { From = source };
}
