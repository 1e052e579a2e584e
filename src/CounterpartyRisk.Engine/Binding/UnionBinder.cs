using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds a table that is made from the rows of several parts.</summary>
internal sealed class UnionBinder(Scope scope, Entry entry)
{
    private readonly string subject = $"table '{entry.Name}'";

    public TableSymbol Bind(YamlList from)
    {
        var keys = entry.Node.Pairs.Select(pair => pair.Key);
        if (keys.FirstOrDefault(key => key.Text is "where" or "group_by" or "top" or "by") is { } stray)
        {
            var problem = $"{subject} is made from several parts, so it cannot have '{stray.Text}'.";
            throw scope.Builder.Fail(stray.Span, Codes.UnknownKey, problem, "make a second table from this one.");
        }

        if (scope.Rows is not null)
        {
            var problem = $"{subject} cannot be made in a rulebook that is used once for each row.";
            throw scope.Builder.Fail(entry.Span, Codes.WrongScope, problem);
        }

        var blocks = from.Items.Select(item => item is YamlScalar name ? Arguments.AllOf(name) : item);
        var parts = PlanBuilder.Each(blocks, BindPart);
        ImmutableArray<Table?> sources = [.. parts.Select(part => part.Table)];
        var table = scope.Builder.NewTable(scope.Instance.Path + entry.Name, TableKind.Union, null, sources);
        foreach (var (index, part) in parts.Index())
        {
            scope.Builder.Add(new Append(table, index, part.Guards));
        }

        var symbol = new TableSymbol(new View(entry.Name, table, [], entry.Notes), scope);
        var names = parts.SelectMany(part => part.Columns.Keys).Distinct();
        PlanBuilder.Each(names, name => symbol.Columns[name] = Column(table, name, parts));
        return symbol;
    }

    private Part BindPart(YamlNode node)
    {
        var source = node.Scalar("from") is { } from ? scope.FindTable(from.Text, from.Span) : null;
        var context = new FormulaContext(subject, source);
        var guards = scope.Guard($"{entry.Name}:where", node.Scalar("where"), context);
        var columns = new OrderedDictionary<string, (Slot, Expr)>();
        PlanBuilder.Each(Arguments.Read(scope.Builder, node, source?.ColumnNames ?? []).Values, argument =>
        {
            var (name, at) = (argument.Name.Text, argument.Name.Span);
            TableBinder.RequireFreeColumn(scope, name, at);
            var formula = FormulaBinder.Bind(scope, (YamlScalar)argument.Formula, context);
            var notes = formula is Reference same ? same.Slot.Notes : Notes.None;
            var slot = scope.Compute($"{entry.Name}:{name}", Role.Key, formula, context, guards, notes, at);
            columns[name] = (slot, formula);
            return formula;
        });
        return new Part(source?.View.Table, guards, columns);
    }

    private Slot Column(Table table, string name, ImmutableArray<Part> parts)
    {
        var cells = parts.Select(part => part.Columns.GetValueOrDefault(name)).ToArray();
        var given = Array.FindAll(cells, cell => cell.Slot is not null);
        var type = given.Select(cell => cell.Formula).Aggregate(given[0].Formula.Type, Common);
        type = type with { IsLiteral = false, MayBeBlank = type.MayBeBlank || given.Length < cells.Length };
        var firstNotes = given.Select(cell => cell.Slot.Notes).FirstOrDefault(other => other != Notes.None, Notes.None);
        var notes = firstNotes with { IsLabel = given.Any(cell => cell.Slot.Notes.IsLabel) };
        var slot = scope.NewSlot($"{entry.Name}.{name}", Role.Pick, type, table, notes, given[0].Slot.Span);
        scope.Builder.Add(new UnionColumn(slot, table, [.. cells.Select(cell => (Slot?)cell.Slot)]));
        return slot;

        FormulaType Common(FormulaType before, Expr next) => FormulaType.Common(before, next.Type)
            ?? throw new TypeChecker(scope.Builder, subject).Mismatch(
                next.Span, $"has {before.Phrase} in '{name}' in one part and {next.Type.Phrase} in another");
    }

    private sealed record Part(
        Table? Table, ImmutableArray<Reference> Guards, OrderedDictionary<string, (Slot Slot, Expr Formula)> Columns);
}
