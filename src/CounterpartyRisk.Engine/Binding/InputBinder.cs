using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>How a calculator of single values is run once for each row of a table.</summary>
/// <param name="Shared">The inputs that are given once. All others are columns.</param>
/// <param name="Kept">Further columns, of text, that only name the rows in the result.</param>
internal sealed record EachRow(IReadOnlySet<string> Shared, IReadOnlyList<string> Kept);

/// <summary>Binds the inputs of the rulebook that is run: those that the user gives.</summary>
internal static class InputBinder
{
    /// <summary>The one table of a calculator that is run once for each row.</summary>
    public const string RowsTable = "rows";

    /// <summary>
    /// Defines every input. If the scope has rows, those that are not shared become the columns of one table.
    /// </summary>
    public static void Bind(Scope scope, EachRow? each)
    {
        var reader = new FieldReader(scope);
        List<BoundInput> columns = [.. each?.Kept.Distinct().Select(name => Kept(scope, name)) ?? []];
        foreach (var entry in scope.EntriesOf(Section.Inputs))
        {
            scope.Define(entry, () => entry.IsTable ? Table(scope, entry, reader.ReadTable(entry)) : Single(entry));
        }

        if (scope.Rows is not null)
        {
            var declaration = new InputTable(RowsTable, [.. columns.Select(column => column.Field)]);
            scope.Builder.InputTables.Add(
                new BoundTable(declaration, scope.Rows, [.. columns.Select(column => column.Slot)]));
        }

        Symbol Single(Entry entry)
        {
            var field = reader.Read(entry.Name, entry.Node, entry.Span);
            var table = each?.Shared.Contains(entry.Name) == false ? scope.Rows : null;
            var slot = scope.NewSlot(entry.Name, Role.Input, field.Type, table, field.Notes, entry.Span);
            (table is null ? scope.Builder.Inputs : columns).Add(new BoundInput(field, slot));
            if (table is null && scope.Rows is not null)
            {
                columns.Add(EmptyColumn(scope, field));
            }

            return new ValueSymbol(slot);
        }
    }

    private static BoundInput Kept(Scope scope, string name)
    {
        var field = !scope.Defines(name)
            ? new InputField(name, ValueKind.Text)
            : throw new RulebookException(
                Codes.BadName, $"'{name}' is a name in the rulebook, so it cannot be a further column.");
        return new BoundInput(field, scope.NewSlot(name, Role.Input, field.Type, scope.Rows, Notes.None, default));
    }

    // A shared input's column has to be empty: as an unknown column, its values would be passed over.
    private static BoundInput EmptyColumn(Scope scope, InputField shared)
    {
        var field = new InputField(shared.Name, ValueKind.Text)
        {
            IsOptional = true,
            Aliases = shared.Aliases,
            Notes = shared.Notes,
        };
        var slot = scope.NewSlot($"{RowsTable}.{field.Name}", Role.Input, field.Type, scope.Rows, field.Notes, default);
        var isBlank = new Unary(Operator.IsBlank, Reference.To(slot), FormulaType.Of(ValueKind.Flag), default);
        var message = $"'{field.Name}' is given both here and for all rows. Keep one.";
        scope.Builder.Add(new Check(scope.Rows, [], isBlank, null, message, null, scope.Instance, default));
        return new BoundInput(field, slot);
    }

    private static TableSymbol Table(Scope scope, Entry entry, InputTable declaration)
    {
        if (scope.Rows is not null)
        {
            var id = scope.Instance.Definition.Id;
            throw new RulebookException(
                Codes.BadUse,
                $"'{id}' takes the table '{entry.Name}', so it cannot be run once for each row.",
                "give the file as that table.");
        }

        var table = scope.Builder.NewTable(entry.Name, TableKind.Input, null);
        var symbol = new TableSymbol(new View(entry.Name, table, [], entry.Notes), scope);
        var slots = PlanBuilder.Each(declaration.Columns.Zip(entry.Node["columns"]?.Pairs ?? []), column =>
        {
            var (field, at) = (column.First, column.Second.Key.Span);
            TableBinder.RequireFreeColumn(scope, field.Name, at);
            var name = $"{entry.Name}.{field.Name}";
            return symbol.Columns[field.Name] = scope.NewSlot(name, Role.Input, field.Type, table, field.Notes, at);
        });
        scope.Builder.InputTables.Add(new BoundTable(declaration, table, slots));
        return symbol;
    }
}
