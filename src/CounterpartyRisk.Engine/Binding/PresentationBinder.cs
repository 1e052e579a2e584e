using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Resolves the names in a rulebook's presentation, once everything else is bound.</summary>
internal sealed class PresentationBinder(Scope scope)
{
    private readonly Definition definition = scope.Instance.Definition;

    /// <summary>The presentation of a calculator that is run once for each row: one table, of inputs and outputs.</summary>
    public Presentation ForEachRow(Table rows, ImmutableArray<NamedSlot> outputs)
    {
        var inputs = scope.EntriesOf(Section.Inputs)
            .Select(input => new NamedSlot(input.Name, scope.FindValue(new YamlScalar(input.Name, true, input.Span))));
        ImmutableArray<NamedSlot> columns = [.. inputs.Concat(outputs).DistinctBy(column => column.Name)];
        var view = new View(rows.Name, rows, [], new Notes("Results"));
        return new Presentation([], [], [new ShownTable(view, columns, [.. columns.Select(column => column.Name)], null)], []);
    }

    public Presentation Bind(ImmutableArray<NamedSlot> outputs)
    {
        var featured = All(definition.Presentation("tables")?.Pairs ?? [], pair => OwnTable(pair.Key));
        var tables = All(definition.Entries.Where(entry => entry.IsTable && entry.Section != Section.Parameters), Table);
        return new Presentation(
            definition.Presentation("headline") is { } names ? All(names.Items, name => scope.FindValue((YamlScalar)name)) : [outputs[0].Slot],
            All(definition.Presentation("charts")?.Items ?? [], Chart),
            tables,
            All(definition.Presentation("forms")?.Pairs ?? [], pair => Form(pair.Key, pair.Value)))
        {
            Featured = featured.IsEmpty ? tables : [.. featured.SelectMany(named => tables.Where(table => table.View == named.View))],
        };
    }

    private static ImmutableArray<TResult> All<T, TResult>(IEnumerable<T> items, Func<T, TResult> bind)
        where TResult : class => [.. items.Select(item => PlanBuilder.Attempt(() => bind(item))).OfType<TResult>()];

    private ShownTable Table(Entry entry)
    {
        var table = scope.FindTable(entry.Name, entry.Span);
        var style = definition.Presentation("tables")?[entry.Name];
        ImmutableArray<string> names = [.. table.ColumnNames];
        return new ShownTable(
            table.View,
            [.. names.Select(name => new NamedSlot(name, Column(table, new YamlScalar(name, true, entry.Span))))],
            style?["columns"] is null ? names : [.. style.Scalars("columns").Select(name => Column(table, name).ShortName)],
            style?.Scalar("highlight") is { } flag ? Expect(Column(table, flag), flag, type => type.Kind == ValueKind.Flag, "a flag").ShortName : null);
    }

    private Chart Chart(YamlNode node)
    {
        var kind = Enum.Parse<ChartKind>(Key(node, "kind").Text, ignoreCase: true);
        var items = PlanBuilder.Each(node["items"]?.Items ?? [], item =>
        {
            var name = Key(item, "value");
            var slot = Expect(scope.FindValue(name), name, type => type.IsNumeric || kind == ChartKind.List, "a number");
            return new ChartItem(item.TextOf("label") ?? slot.Title, slot, Enum.Parse<Movement>(item.TextOf("as") ?? "add", ignoreCase: true));
        });

        ChartRows? rows = null;
        if (node.Scalar("table") is { } tableName && OwnTable(tableName) is var table)
        {
            var value = Key(node, "value");
            rows = new ChartRows(tableName.Text, Column(table, Key(node, "label")).ShortName, Expect(Column(table, value), value, type => type.IsNumeric, "a number").ShortName);
        }

        ImmutableArray<string> labels = [.. node.Scalars("labels").Select(label => label.Text)];
        ImmutableArray<ImmutableArray<Expr>> cells = [.. (node["cells"]?.Items ?? []).Select(row => PlanBuilder.Each(row.Items.Cast<YamlScalar>(), Cell))];
        var complete = kind == ChartKind.Matrix
            ? labels.Length > 0 && cells.Length == labels.Length && cells.All(row => row.Length == labels.Length)
            : items.Length > 0 || rows is not null;
        return complete
            ? new Chart(kind, Key(node, "title").Text, items, rows, labels, cells)
            : throw scope.Builder.Fail(node.Span, Codes.MissingKey, kind == ChartKind.Matrix ? "a matrix needs 'labels', and as many rows and columns of 'cells'." : "a chart needs 'items' or 'table'.");
    }

    private Expr Cell(YamlScalar text) => PlainValue.TryNumber(text.Text, out var number)
        ? TypeChecker.Literal(number, text.Span)
        : Reference.To(Expect(scope.FindValue(text), text, type => type.IsNumeric, "a number"));

    private Form Form(YamlScalar name, YamlNode node) => scope.Defines(name.Text)
        ? throw scope.Builder.Fail(name.Span, Codes.BadName, $"'{name.Text}' is already the name of a value or a table.")
        : new(name.Text, Key(node, "title").Text, node.TextOf("source"), [.. PlanBuilder.Each(node["cells"]?.Items ?? [], Cells).SelectMany(cells => cells)]);

    private FormCell[] Cells(YamlNode node)
    {
        var label = node.TextOf("label");
        if (node.Scalar("table") is not { } tableName)
        {
            var slot = scope.FindValue(Key(node, "value"));
            return [new FormCell(Key(node, "row").Text, node.TextOf("column") ?? "", label ?? slot.Title, slot)];
        }

        var table = OwnTable(tableName);
        var (rows, columns) = (node.Scalars("rows"), node["columns"]?.Pairs ?? []);
        return rows.IsEmpty || columns.IsEmpty ? throw scope.Builder.Fail(node.Span, Codes.MissingKey, "a block of cells needs 'rows' and 'columns'.") :
        [
            .. from row in rows.Index()
               from column in columns
               let slot = Column(table, (YamlScalar)column.Value)
               select new FormCell(row.Item.Text, column.Key.Text, $"{label ?? tableName.Text} {row.Index + 1}: {slot.Title}", slot, table.View, row.Index),
        ];
    }

    private TableSymbol OwnTable(YamlScalar name) => scope.FindTable(name.Text, name.Span) is var table && table.Scope == scope
        ? table
        : throw scope.Builder.Fail(name.Span, Codes.WrongScope, $"'{name.Text}' belongs to another rulebook.", "to show it, make a table here with 'from'.");

    private Slot Column(TableSymbol table, YamlScalar name) => table.Column(name.Text)?.Slot ?? throw scope.Builder.Fail(
        name.Span, Codes.Undefined, $"'{table.View.Name}' has no column '{name.Text}'.", Wording.DidYouMean(name.Text, table.ColumnNames));

    private Slot Expect(Slot slot, YamlScalar name, Func<FormulaType, bool> fits, string wanted) =>
        fits(slot.Type) ? slot : throw scope.Builder.Fail(name.Span, Codes.WrongType, $"'{name.Text}' is {slot.Type.Phrase}, where {wanted} is needed.");

    private YamlScalar Key(YamlNode node, string key) => node.Scalar(key) ?? throw scope.Builder.Fail(node.Span, Codes.MissingKey, $"this needs the key '{key}'.");
}
