using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Resolves the names in a rulebook's presentation, once everything else is bound.</summary>
internal sealed class PresentationBinder(Scope scope)
{
    private readonly Definition definition = scope.Instance.Definition;

    public Presentation Bind(ImmutableArray<NamedSlot> outputs) =>
        scope.Rows is { } rows ? ForEachRow(rows, outputs) : AsWritten(outputs);

    // The presentation of a calculator that is run once for each row: one table, of inputs and outputs.
    private Presentation ForEachRow(Table rows, ImmutableArray<NamedSlot> outputs)
    {
        var inputs = scope.EntriesOf(Section.Inputs)
            .Select(input => new NamedSlot(input.Name, scope.FindValue(new YamlScalar(input.Name, true, input.Span))));
        var kept = scope.Builder.InputTables[0].Declaration.Columns.Zip(scope.Builder.InputTables[0].Columns)
            .Where(column => !scope.Defines(column.First.Name))
            .Select(column => new NamedSlot(column.First.Name, column.Second));
        ImmutableArray<NamedSlot> columns = [.. kept.Concat(inputs).Concat(outputs).DistinctBy(column => column.Name)];
        var view = new View(rows.Name, rows, [], new Notes("Results"));
        var table = new ShownTable(view, columns, [.. columns.Select(column => column.Name)], Highlight: null);
        return new Presentation(Headline: [], Charts: [], Tables: [table], Forms: []);
    }

    private Presentation AsWritten(ImmutableArray<NamedSlot> outputs)
    {
        var featured = PlanBuilder.AttemptEach(PairsUnder("tables"), pair => OwnTable(pair.Key));
        var like = definition.Presentation("like") is YamlScalar step ? PlanBuilder.Attempt(() => Like(step)) : null;
        var headline = definition.Presentation("headline") is null
            ? like?.Headline ?? [outputs[0].Slot]
            : ValuesUnder("headline");
        var disclosed = ValuesUnder("disclose");
        var charts = PlanBuilder.AttemptEach(ItemsUnder("charts"), Chart);
        var forms = PlanBuilder.AttemptEach(PairsUnder("forms"), new FormBinder(scope, this).Bind);
        var showable = definition.Entries.Where(entry => entry.IsTable && entry.Section != Section.Parameters);
        var tables = PlanBuilder.AttemptEach(showable, Table);
        return new Presentation(headline, [.. like?.Charts ?? [], .. charts], tables, [.. like?.Forms ?? [], .. forms])
        {
            Disclosed = [.. like?.Disclosed ?? [], .. disclosed],
            Featured = featured.IsEmpty
                ? tables
                : [.. featured.SelectMany(named => tables.Where(table => table.View == named.View))],
            Template = scope.Instance.Caller is null && definition.Presentation("template") is { } template
                ? PlanBuilder.Attempt(() => Template(template))
                : null,
        };
    }

    private ImmutableArray<YamlNode> ItemsUnder(string key) => definition.Presentation(key)?.Items ?? [];

    private ImmutableArray<(YamlScalar Key, YamlNode Value)> PairsUnder(string key) =>
        definition.Presentation(key)?.Pairs ?? [];

    private ImmutableArray<Slot> ValuesUnder(string key) =>
        PlanBuilder.AttemptEach(ItemsUnder(key), name => scope.FindValue((YamlScalar)name));

    private FilledTemplate Template(YamlNode node)
    {
        var (name, source) = (Key(node, "table"), Key(node, "from"));
        var (filled, rows) = (OwnTable(name), OwnTable(source));
        var input = scope.Builder.InputTables.FirstOrDefault(table => table.Declaration.Name == name.Text)
            ?? throw scope.Builder.Fail(name.Span, Codes.WrongScope, $"'{name.Text}' is not an input table.");
        foreach (var column in input.Declaration.Columns)
        {
            if (rows.Column(column.Name)?.Slot is { } slot && FormulaType.Common(slot.Type, column.Type) is null)
            {
                throw WrongType(slot, source with { Text = $"{source.Text}.{column.Name}" }, column.Type.Phrase);
            }
        }

        var marks = (node["mark"]?.Pairs ?? []).ToDictionary(
            mark => Column(filled, mark.Key).ShortName,
            mark => Flag(Column(rows, (YamlScalar)mark.Value), (YamlScalar)mark.Value).ShortName);
        var by = node.Scalar("by") is { } size ? Number(Column(rows, size), size).ShortName : null;
        return new(input, source.Text, by, marks);
    }

    // The presentation of a used rulebook, with this rulebook's own step wherever it has taken a result.
    private Presentation Like(YamlScalar step)
    {
        if (scope.Find(step.Text) is not ValueSymbol { Used: { } used })
        {
            throw scope.Builder.Fail(step.Span, Codes.BadUse, $"'{step.Text}' is not a step that uses a rulebook.");
        }

        var outputs = used.Instance.Definition.Outputs.Select(name => new NamedSlot(name.Text, used.FindValue(name)));
        var shown = new PresentationBinder(used).AsWritten([.. outputs]);
        foreach (var rows in shown.Charts.Select(chart => chart.Rows).OfType<ChartRows>())
        {
            var table = OwnTable(step with { Text = rows.Table });
            PlanBuilder.Each([rows.Label, rows.Value], column => Column(table, step with { Text = column }));
        }

        return shown with
        {
            Headline = [.. shown.Headline.Select(Taken)],
            Charts =
            [
                .. from chart in shown.Charts
                   select chart with { Items = [.. chart.Items.Select(item => item with { Slot = Taken(item.Slot) })] },
            ],
        };

        Slot Taken(Slot slot) =>
            scope.Find(slot.Name) is ValueSymbol { Slot: var own }
            && scope.Builder.MakerOf(own) is Compute { Formula: Reference taken } && taken.Slot == slot
                ? own
                : slot;
    }

    private ShownTable Table(Entry entry)
    {
        var table = scope.FindTable(entry.Name, entry.Span);
        var style = definition.Presentation("tables")?[entry.Name];
        ImmutableArray<string> names = [.. table.ColumnNames];
        return new ShownTable(
            table.View,
            [.. names.Select(name => new NamedSlot(name, Column(table, new YamlScalar(name, true, entry.Span))))],
            style?["columns"] is null
                ? names
                : [.. style.Scalars("columns").Select(name => Column(table, name).ShortName)],
            style?.Scalar("highlight") is { } flag ? Flag(Column(table, flag), flag).ShortName : null);
    }

    private Chart Chart(YamlNode node)
    {
        var kind = Enum.Parse<ChartKind>(Key(node, "kind").Text, ignoreCase: true);
        var items = PlanBuilder.Each(node["items"]?.Items ?? [], item => Item(item, kind));
        var rows = node.Scalar("table") is { } table ? Rows(node, table) : null;
        var labels = node.Scalars("labels").Select(label => label.Text).ToImmutableArray();
        var cells = (node["cells"]?.Items ?? [])
            .Select(row => PlanBuilder.Each(row.Items.Cast<YamlScalar>(), Cell))
            .ToImmutableArray();
        var isSquare = labels.Length > 0
            && cells.Length == labels.Length
            && cells.All(row => row.Length == labels.Length);
        return kind switch
        {
            ChartKind.Matrix when !isSquare =>
                throw Incomplete(node, "a matrix needs 'labels', and as many rows and columns of 'cells'."),
            not ChartKind.Matrix when items.IsEmpty && rows is null =>
                throw Incomplete(node, "a chart needs 'items' or 'table'."),
            _ => new Chart(kind, Key(node, "title").Text, items, rows, labels, cells),
        };
    }

    private ChartItem Item(YamlNode item, ChartKind kind)
    {
        var name = Key(item, "value");
        var slot = kind == ChartKind.List ? scope.FindValue(name) : Number(scope.FindValue(name), name);
        var movement = Enum.Parse<Movement>(item.TextOf("as") ?? "add", ignoreCase: true);
        return new ChartItem(item.TextOf("label") ?? slot.Title, slot, movement);
    }

    private ChartRows Rows(YamlNode chart, YamlScalar name)
    {
        var table = OwnTable(name);
        var value = Key(chart, "value");
        var label = Column(table, Key(chart, "label"));
        return new ChartRows(name.Text, label.ShortName, Number(Column(table, value), value).ShortName);
    }

    private Expr Cell(YamlScalar text) => PlainValue.TryNumber(text.Text, out var number)
        ? TypeChecker.Literal(number, text.Span)
        : Reference.To(Number(scope.FindValue(text), text));

    public TableSymbol OwnTable(YamlScalar name) =>
        scope.FindTable(name.Text, name.Span) is var table && table.Scope == scope
            ? table
            : throw scope.Builder.Fail(
                name.Span,
                Codes.WrongScope,
                $"'{name.Text}' belongs to another rulebook.",
                "to show it, make a table here with 'from'.");

    public Slot Column(TableSymbol table, YamlScalar name) =>
        table.Column(name.Text)?.Slot ?? throw scope.Builder.Fail(
            name.Span,
            Codes.Undefined,
            $"'{table.View.Name}' has no column '{name.Text}'.",
            Phrases.DidYouMean(name.Text, table.ColumnNames));

    private Slot Number(Slot slot, YamlScalar name) =>
        slot.Type.IsNumeric ? slot : throw WrongType(slot, name, "a number");

    private Slot Flag(Slot slot, YamlScalar name) =>
        slot.Type.Kind == ValueKind.Flag ? slot : throw WrongType(slot, name, "a flag");

    public YamlScalar Key(YamlNode node, string key) =>
        node.Scalar(key) ?? throw Incomplete(node, $"this needs the key '{key}'.");

    public BindingException Incomplete(YamlNode node, string problem) =>
        scope.Builder.Fail(node.Span, Codes.MissingKey, problem);

    private BindingException WrongType(Slot slot, YamlScalar name, string wanted)
    {
        var problem = $"'{name.Text}' is {slot.Type.Phrase}, where {wanted} is needed.";
        return scope.Builder.Fail(name.Span, Codes.WrongType, problem);
    }
}
