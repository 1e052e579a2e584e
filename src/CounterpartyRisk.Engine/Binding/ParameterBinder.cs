using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Binds parameters and parameter tables.</summary>
internal static class ParameterBinder
{
    public static Symbol Bind(Scope scope, Entry entry)
    {
        var key = (scope.Instance.Definition.Reference, entry.Name);
        if (!scope.Builder.Parameters.TryGetValue(key, out var symbol))
        {
            scope.Builder.Parameters[key] = symbol = entry.IsTable ? Table(scope, entry) : Single(scope, entry);
        }

        return symbol;
    }

    /// <summary>The columns of a parameter table, the key first.</summary>
    public static ImmutableArray<(string Name, FormulaType Type, ImmutableArray<Literal> Cells)> ReadColumns(
        PlanBuilder builder, Entry entry)
    {
        var node = entry.Node;
        if (entry.IsBroken || node["rows"] is not { } list || node["value"] is not null || node["type"] is not null)
        {
            throw entry.IsBroken ? new BindingException() : Incomplete(builder, entry);
        }

        var caseSensitive = bool.Parse(node.TextOf("case_sensitive") ?? "false");
        InputField[] fields =
        [
            .. from pair in node["columns"]?.Pairs ?? []
               select new InputField(pair.Key.Text, KindOf((YamlScalar)pair.Value)) { CaseSensitive = caseSensitive },
        ];
        var keys = new HashSet<Value>(new ValueComparer(caseSensitive));
        var rows = PlanBuilder.Each(list.Items, row =>
        {
            var cells = ReadRow(builder, fields, row);
            var key = cells[0];
            return keys.Add(key.Value)
                ? cells
                : throw builder.Fail(key.Span, Codes.RepeatedKey, $"the key '{key.Value}' is given twice.");
        });
        return
        [
            .. fields.Select((field, i) => (field.Name, field.Type, rows.Select(row => row[i]).ToImmutableArray())),
        ];
    }

    /// <summary>Reads a value that the rulebook itself gives for a field: a parameter, a default or a bound.</summary>
    public static Literal Read(PlanBuilder builder, InputField field, YamlScalar text)
    {
        if (field.TryConvert(text.Text, out var value) && !value.IsBlank)
        {
            return new Literal(value, field.Type, text.Span);
        }

        var refusal = field.Refusal($"'{field.Name}'", text.Text);
        throw builder.Fail(text.Span, Codes.BadValue, refusal.Message, refusal.Mend);
    }

    public static ValueKind KindOf(YamlScalar type) => Enum.Parse<ValueKind>(type.Text, ignoreCase: true);

    private static Literal[] ReadRow(PlanBuilder builder, InputField[] fields, YamlNode row)
    {
        if (row.Items.Length != fields.Length)
        {
            var (cells, columns) = (Phrases.Count(row.Items.Length, "cell"), Phrases.Count(fields.Length, "column"));
            var problem = $"this row has {cells}, and the table {columns}.";
            throw builder.Fail(row.Span, Codes.BadValue, problem, "write numbers without commas.");
        }

        return [.. fields.Zip(row.Items, (field, cell) => Read(builder, field, (YamlScalar)cell))];
    }

    private static ValueSymbol Single(Scope scope, Entry entry)
    {
        var text = entry.Node["rows"] is null ? entry.Node as YamlScalar ?? entry.Node.Scalar("value") : null;
        var kind = entry.Node.Scalar("type") is { } type ? KindOf(type) : PlainValue.KindOf(text?.Text.Trim() ?? "");
        var field = new InputField(entry.Name, kind);
        var literal = Read(scope.Builder, field, text ?? throw Incomplete(scope.Builder, entry));
        var slot = scope.NewSlot(entry.Name, Role.Parameter, literal.Type, null, entry.Notes, entry.Span);
        scope.Builder.Add(new Compute(slot, literal, []));
        return new ValueSymbol(slot);
    }

    private static TableSymbol Table(Scope scope, Entry entry)
    {
        var columns = ReadColumns(scope.Builder, entry);
        var table = scope.Builder.NewTable(entry.Name, TableKind.Parameter, null);
        var symbol = new TableSymbol(new View(entry.Name, table, [], entry.Notes), scope);
        foreach (var (name, type, cells) in columns)
        {
            scope.RequireName(name, entry.Span);
            var slot = scope.NewSlot($"{entry.Name}.{name}", Role.Parameter, type, table, entry.Notes, entry.Span);
            symbol.Columns[name] = slot;
            scope.Builder.Add(new ConstantColumn(slot, table, [.. cells]));
        }

        return symbol;
    }

    private static BindingException Incomplete(PlanBuilder builder, Entry entry)
    {
        var problem = $"parameter '{entry.Name}' needs either 'value', or 'columns' and 'rows'.";
        return builder.Fail(entry.Span, Codes.MissingKey, problem);
    }
}
