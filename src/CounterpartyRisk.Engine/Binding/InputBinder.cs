using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds the inputs of the rulebook that is run: those that the user gives.</summary>
internal static class InputBinder
{
    /// <summary>The one table of a calculator that is run once for each row.</summary>
    public const string RowsTable = "rows";

    /// <summary>Defines every input. If the scope has rows, those that are not shared become the columns of the table it gives.</summary>
    public static BoundTable? Bind(Scope scope, IReadOnlySet<string>? shared)
    {
        var reader = new FieldReader(scope);
        var perRow = new List<BoundInput>();
        foreach (var entry in scope.EntriesOf(Section.Inputs))
        {
            scope.Define(entry, () => entry.IsTable ? Table(scope, entry, reader.ReadTable(entry)) : Single(entry));
        }

        if (scope.Rows is null)
        {
            return null;
        }

        var rows = new BoundTable(new InputTable(RowsTable, [.. perRow.Select(input => input.Field)]), scope.Rows, [.. perRow.Select(input => input.Slot)]);
        scope.Builder.InputTables.Add(rows);
        return rows;

        Symbol Single(Entry entry)
        {
            var field = reader.Read(entry.Name, entry.Node, entry.Span);
            var table = shared?.Contains(entry.Name) == false ? scope.Rows : null;
            var slot = scope.NewSlot(entry.Name, Role.Input, field.Type, table, field.Notes, entry.Span);
            (table is null ? scope.Builder.Inputs : perRow).Add(new BoundInput(field, slot));
            return new ValueSymbol(slot);
        }
    }

    private static TableSymbol Table(Scope scope, Entry entry, InputTable declaration)
    {
        if (scope.Rows is not null)
        {
            throw new RulebookException(
                Codes.BadUse, $"'{scope.Instance.Definition.Id}' takes the table '{entry.Name}', so it cannot be run once for each row.", "give the file as that table.");
        }

        var table = scope.Builder.NewTable(entry.Name, TableKind.Input, null);
        var symbol = new TableSymbol(new View(entry.Name, table, [], entry.Notes), scope);
        var slots = PlanBuilder.Each(declaration.Columns.Zip(entry.Node["columns"]?.Pairs ?? []), column =>
        {
            var (field, at) = (column.First, column.Second.Key.Span);
            TableBinder.RequireFreeColumn(scope, field.Name, at);
            return symbol.Columns[field.Name] = scope.NewSlot($"{entry.Name}.{field.Name}", Role.Input, field.Type, table, field.Notes, at);
        });
        scope.Builder.InputTables.Add(new BoundTable(declaration, table, slots));
        return symbol;
    }
}
