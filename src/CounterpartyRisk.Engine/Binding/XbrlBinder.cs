using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>Reads the <c>xbrl</c> keys of an input table and its columns.</summary>
internal sealed class XbrlBinder(PlanBuilder builder, Definition definition)
{
    private readonly YamlNode? namespaces = definition.Key("xbrl")?["namespaces"];

    /// <summary>Null if the table has no such key.</summary>
    public XbrlTable? Bind(Entry table, IReadOnlyList<InputField> fields)
    {
        var own = table.Node["xbrl"];
        (int Index, YamlNode Node)[] columns =
        [
            .. from column in (table.Node["columns"]?.Pairs ?? []).Index()
               let xbrl = column.Item.Value["xbrl"]
               where xbrl is not null
               select (column.Index, xbrl),
        ];
        if (own is null && columns.Length == 0)
        {
            return null;
        }

        if (own?["rows"] is { } rows)
        {
            return fields is [{ Kind: ValueKind.Text }, _] && columns.Length == 0 && own["keys"] is null
                ? Table(rows.Pairs.Select(row => Cell(1, row.Key.Text, row.Value, own)), [])
                : throw Problem(
                    rows,
                    "a table with fixed 'rows' has two columns, and no other keys or metrics.",
                    "give it a column of text for the row's code, and then one for the value.");
        }

        if (columns.FirstOrDefault(column => !IsKeyOrMetric(column.Node)).Node is { } unclear)
        {
            throw Problem(unclear, "a column has either a 'dimension', or a 'metric' with its 'members'.");
        }

        var cells = columns.Where(column => column.Node["metric"] is not null)
            .Select(column => Cell(column.Index, null, column.Node, own));
        var shownKeys =
            from column in columns
            let dimension = column.Node.Scalar("dimension")
            where dimension is not null
            select new XbrlKey(NameOf(dimension), column.Index);
        var otherKeys = (own?.Scalars("keys") ?? []).Select(key => new XbrlKey(NameOf(key), null));
        return Table(cells, shownKeys.Concat(otherKeys)) is { Cells.IsEmpty: false } bound
            ? bound
            : throw Problem(own ?? columns[0].Node, $"no column of '{table.Name}' has a 'metric'.");
    }

    private static bool IsKeyOrMetric(YamlNode column) =>
        column["dimension"] is null ? column["metric"] is not null : column.Pairs.Length == 1;

    private XbrlTable Table(IEnumerable<XbrlCell> cells, IEnumerable<XbrlKey> keys)
    {
        var prefixes = (namespaces?.Pairs ?? [])
            .Select(pair => (Uri: (pair.Value as YamlScalar)?.Text ?? "", Prefix: pair.Key.Text))
            .DistinctBy(pair => pair.Uri);
        return new([.. cells], [.. keys], prefixes.ToDictionary());
    }

    private XbrlCell Cell(int column, string? row, YamlNode cell, YamlNode? table)
    {
        var members = new Dictionary<XmlName, XmlName>();
        foreach (var (dimension, member) in (table?["members"]?.Pairs ?? []).Concat(cell["members"]?.Pairs ?? []))
        {
            members[NameOf(dimension)] = NameOf((YamlScalar)member);
        }

        return new(column, row, NameOf(cell.Scalar("metric") ?? throw new BindingException()), members);
    }

    private XmlName NameOf(YamlScalar name)
    {
        if (name.Text.Split(':') is not [var prefix, { Length: > 0 } local])
        {
            throw Problem(name, $"{Phrases.Quote(name.Text)} is not a name with a prefix.", "write prefix:name.");
        }

        return namespaces?.TextOf(prefix) is { } uri
            ? new(uri, local)
            : throw builder.Fail(
                name.Span,
                Codes.Undefined,
                $"the prefix {Phrases.Quote(prefix)} has no namespace.",
                "add it under 'xbrl' and 'namespaces', at the top of the rulebook.");
    }

    private BindingException Problem(YamlNode at, string problem, string? fix = null) =>
        builder.Fail(at.Span, Codes.BadValue, problem, fix);
}
