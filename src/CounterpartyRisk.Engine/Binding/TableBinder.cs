using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds the tables that filter, group or rank another.</summary>
internal static class TableBinder
{
    public static TableSymbol Bind(Scope scope, Entry entry)
    {
        var node = entry.Node;
        var from = node.Scalar("from") ?? throw new BindFailure();
        var source = scope.FindTable(from.Text, from.Span);
        var site = new Site($"table '{entry.Name}'", source);
        var guards = scope.Guard($"{entry.Name}:where", node.Scalar("where"), site);
        var rows = source.View.Table;

        switch (node["group_by"], node.Scalar("top"), node.Scalar("by"))
        {
            case (null, null, null):
                return new TableSymbol(new View(entry.Name, rows, guards, entry.Notes), scope) { From = source };

            case ({ } grouping, null, null):
                var keys = PlanBuilder.Each(
                    [.. grouping.Pairs, .. node.Scalars("group_by").Select(name => (Key: name, Value: (YamlNode)name))],
                    pair => new NamedSlot(pair.Key.Text, Key(pair.Key.Text, (YamlScalar)pair.Value)));
                var groups = Derived(TableKind.Group);
                scope.Builder.Add(new Group(groups.View.Table, rows, [.. keys.Select(key => key.Slot)], guards));
                foreach (var key in keys)
                {
                    RequireFreeColumn(scope, key.Name, key.Slot.Span, taken: groups.Columns.ContainsKey(key.Name));
                    groups.Pick(key.Name, key.Slot);
                }

                return groups;

            case (null, { } count, var by):
                var rank = Key("by", by ?? new YamlScalar("0", true, default));
                if (!rank.Type.IsNumeric && rank.Type.Kind != ValueKind.Date)
                {
                    throw scope.Builder.Fail(rank.Span, Codes.WrongType, $"{site.Subject} is ranked by {rank.Type.Phrase}, where a number or a date is needed.");
                }

                var top = Derived(TableKind.Top);
                scope.Builder.Add(new Top(top.View.Table, rows, rank, PlainValue.TryNumber(count.Text, out var n) ? (int)n : throw new BindFailure(), guards));
                return top;

            default:
                throw scope.Builder.Fail(entry.Span, Codes.MissingKey, $"{site.Subject} may have 'group_by', or else 'top', which may have 'by'.");
        }

        Slot Key(string name, YamlScalar text)
        {
            var formula = FormulaBinder.Bind(scope, text, site);
            var notes = formula is Reference same ? same.Slot.Notes : Notes.None;
            return scope.Compute($"{entry.Name}:{name}", Role.Key, formula, site, guards, notes, text.Span);
        }

        TableSymbol Derived(TableKind kind) =>
            new(new View(entry.Name, scope.Builder.NewTable(scope.Instance.Path + entry.Name, kind, rows), [], entry.Notes), scope) { From = source };
    }

    /// <summary>Refuses a column whose name would have two meanings in its table's rows.</summary>
    public static void RequireFreeColumn(Scope scope, string name, TextSpan at, bool taken = false)
    {
        scope.RequireName(name, at);
        if (taken || scope.Defines(name))
        {
            throw scope.Builder.Fail(at, Codes.BadName, $"'{name}' is already the name of {(taken ? "a column of this table" : "a single value or a table")}.", "rename one.");
        }
    }
}
