using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>A single input, a whole table (which has no field), or a column of a table.</summary>
internal sealed record NamedInput(string Name, InputField? Field, bool IsTable);

/// <summary>Resolves the names in a <c>close</c> block.</summary>
internal sealed class CloseNames(Scope scope)
{
    public const string Subject = "the close";

    private PlanBuilder Builder => scope.Builder;

    /// <summary>An input of the rulebook that is run, as <c>name</c> or <c>table.column</c>.</summary>
    public NamedInput Input(YamlScalar name)
    {
        var known = Builder.Inputs.Select(input => input.Field)
            .ToDictionary(field => field.Name, field => new NamedInput(field.Name, field, IsTable: false));
        foreach (var table in Builder.InputTables.Select(table => table.Declaration))
        {
            known[table.Name] = new(table.Name, null, IsTable: true);
            foreach (var column in table.Columns)
            {
                known[$"{table.Name}.{column.Name}"] = new(table.Name, column, IsTable: true);
            }
        }

        return known.GetValueOrDefault(name.Text) ?? throw Builder.Fail(
            name.Span,
            Codes.Undefined,
            $"{Phrases.Quote(name.Text)} is not an input, nor a column of an input table.",
            Phrases.DidYouMean(name.Text, known.Keys));
    }

    /// <summary>What a block names under <c>table</c>, <c>label</c> and <c>by</c>.</summary>
    public (TableSymbol Table, NamedSlot Label, NamedSlot By) Ranking(YamlNode node)
    {
        var (name, rank) = (Required("table"), Required("by"));
        var table = scope.FindTable(name.Text, name.Span);
        var by = Column(table, rank);
        if (!by.Slot.Type.IsNumeric)
        {
            throw Builder.Fail(
                rank.Span, Codes.WrongType, $"'{rank.Text}' is {by.Slot.Type.Phrase}, where a number is needed.");
        }

        return (table, Column(table, node.Scalar("label") ?? name with { Text = table.ColumnNames[0] }), by);

        YamlScalar Required(string key) =>
            node.Scalar(key) ?? throw Builder.Fail(node.Span, Codes.MissingKey, $"this needs the key '{key}'.");
    }

    public NamedSlot Column(TableSymbol table, YamlScalar name) => new(
        name.Text,
        table.Column(name.Text)?.Slot ?? throw Builder.Fail(
            name.Span,
            Codes.Undefined,
            $"'{table.View.Name}' has no column {Phrases.Quote(name.Text)}.",
            Phrases.DidYouMean(name.Text, table.ColumnNames)));

    /// <summary>A block that says only where this scope holds the inputs that its rulebook declares.</summary>
    public CloseBlock InputsOf(IEnumerable<BoundInput> singles, IEnumerable<BoundTable> tables) => new(
        [.. singles.Select(input => Held(input.Field, null))], [.. tables.Select(table => Held(table.Declaration))]);

    private HeldView Held(InputTable declared)
    {
        var table = scope.FindTable(declared.Name, default);
        var columns = declared.Columns.Select(column => Held(column, table));
        return new(declared.Name, table.View, [.. columns], GivenBinder.Of(table.View.Table, default));
    }

    private HeldField Held(InputField field, TableSymbol? table)
    {
        var value = new NameBinder(scope, new(Subject, table)).Reference(field.Name, default);
        return new(field, value.Slot, field.Default.IsBlank ? null : new GivenBinder(Builder).Of(value));
    }
}
