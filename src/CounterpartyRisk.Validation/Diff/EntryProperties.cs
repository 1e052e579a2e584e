using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Syntax;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;
using NCalc;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>One thing that an entry says.</summary>
/// <param name="Key">What it is about: <c>value</c>, <c>case 2</c>, <c>row AAA</c>.</param>
/// <param name="Text">What it says, as written.</param>
/// <param name="Meaning">What it says, in a form that is the same for every spelling.</param>
internal sealed record EntryProperty(string Key, string Text, string Meaning);

/// <summary>
/// Takes an entry of a sound rulebook apart into properties, leaving out its layout and the words that are only for
/// people.
/// </summary>
internal static class EntryProperties
{
    // The formulas were admitted under their library's limits, which may be wider than the default.
    private static readonly Limits Unlimited = new()
    {
        MaxFormulaLength = int.MaxValue,
        MaxFormulaDepth = int.MaxValue,
    };

    public static IEnumerable<EntryProperty> Of(Entry entry) => entry.Node switch
    {
        YamlScalar only => Of(entry.Section, "", entry.Section == Section.Steps ? "formula" : "value", only),
        YamlList items => Plain(entry.Name, items),
        var block => Block(entry.Section, "", block),
    };

    /// <summary>The properties of a top-level key, such as <c>outputs</c>.</summary>
    public static IEnumerable<EntryProperty> OfKey(string key, YamlNode? node) =>
        Plain(key, node).Where(property => key != "close" || !IsWordingOfClose(property.Key));

    // The label of a movement step is its title. Elsewhere in the block, a label names a column.
    private static bool IsWordingOfClose(string key) =>
        key.Split('.') is [_, "scenarios" or "watch", _, "title"] or [_, "movement", _, "label"];

    // Any YAML, taken as it stands.
    private static IEnumerable<EntryProperty> Plain(string key, YamlNode? node) => node switch
    {
        null => [],
        YamlMap => node.Pairs.SelectMany(pair => Plain($"{key}.{pair.Key.Text}", pair.Value)),
        YamlList when node.Items.Any(item => item is not YamlScalar) =>
            node.Items.Index().SelectMany(item => Plain($"{key}.{item.Index + 1}", item.Item)),
        _ => [new(key, Text(node), Text(node))],
    };

    private static IEnumerable<EntryProperty> Block(Section part, string lead, YamlNode node) =>
        node.Pairs.SelectMany(pair => pair.Key.Text switch
        {
            "rows" => Rows(node),
            "value" or "default" when node.TextOf("type") == "text" || node["like"] is not null =>
                Plain(lead + pair.Key.Text, pair.Value),
            "columns" when part == Section.Parameters => [new("columns", Text(pair.Value), Text(pair.Value))],
            var key => Of(part, lead, key, pair.Value),
        });

    private static IEnumerable<EntryProperty> Of(Section section, string lead, string key, YamlNode node) => key switch
    {
        "title" or "description" or "symbol" or "change" or "name" or "after" => [],
        "each" when section == Section.Steps => [],
        "severity" when Text(node) == "error" => [],
        "formula" or "when" or "else" or "where" or "by" or "require" or "amount" => [Formula(lead + key, node)],
        "value" or "min" or "max" or "default" => [new(lead + key, Text(node), Number(node))],
        "cases" => node.Items.Index().SelectMany(item => Case($"case {item.Index + 1}", item.Item)),
        "columns" => node.Pairs.SelectMany(column => Block(section, $"column {column.Key.Text}, ", column.Value)),
        "take" => [new(key, Text(node), Text(node))],
        "from" when node is YamlList => node.Items.Index().SelectMany(part => part.Item is YamlMap
            ? Block(section, $"part {part.Index + 1}, ", part.Item)
            : Plain($"part {part.Index + 1}", part.Item)),
        "pass" when node is YamlList => node.Items.Select(name => Formula($"{lead}with {Text(name)}", name)),
        "with" => node.Pairs.SelectMany(argument => argument.Value is YamlMap
            ? Block(section, $"{lead}with {argument.Key.Text}, ", argument.Value)
            : [Formula($"{lead}with {argument.Key.Text}", argument.Value)]),
        "group_by" when node is YamlMap => node.Pairs.Select(pair => Formula($"group_by {pair.Key.Text}", pair.Value)),
        "group_by" => node.Items.Select(name => Formula($"group_by {Text(name)}", name)),
        _ => Plain(lead + key, node),
    };

    private static IEnumerable<EntryProperty> Case(string key, YamlNode branch)
    {
        var parts = branch.Pairs
            .Where(pair => pair.Key.Text is not ("source" or "name"))
            .OrderByDescending(pair => pair.Key.Text == "when")
            .Select(pair => Formula(pair.Key.Text, pair.Value)).ToArray();
        var source = branch["source"] is { } cited ? $" [{Text(cited)}]" : "";
        var text = string.Join(' ', parts.Select(part => $"{part.Key} {part.Text}"));
        var meaning = string.Join('\n', parts.Select(part => part.Meaning));
        return [new(key, text + source, meaning + source), .. Plain($"{key}, name", branch["name"])];
    }

    private static IEnumerable<EntryProperty> Rows(YamlNode table)
    {
        var types = (table["columns"]?.Pairs ?? []).Select(column => Text(column.Value));
        return
            from row in table["rows"]?.Items ?? []
            let cells = row.Items.Zip(types, (cell, type) => type == "text" ? Text(cell) : Number(cell)).ToArray()
            select new EntryProperty($"row {cells[0]}", Text(row), string.Join('\n', cells));
    }

    private static string Text(YamlNode node) => node switch
    {
        YamlScalar scalar => TextKey.Clean(scalar.Text),
        YamlList => string.Join(", ", node.Items.Select(Text)),
        _ => string.Join(", ", node.Pairs.Select(pair => $"{pair.Key.Text}: {Text(pair.Value)}")),
    };

    private static string Number(YamlNode node) =>
        PlainValue.TryParse(Text(node), ValueKind.Number, out var number) ? number.ToString() : Text(node);

    private static EntryProperty Formula(string key, YamlNode node)
    {
        var formula = Engine.Syntax.Formula.Parse((YamlScalar)node, Unlimited);
        return new(key, Text(node), Tree(formula.Root));

        string Tree(LogicalExpression part) => StackGuard.Ensure(() => (part, formula.TokenOf(part)) switch
        {
            (BinaryExpression binary, _) =>
                $"{binary.Type}({Tree(binary.LeftExpression)},{Tree(binary.RightExpression)})",
            (UnaryExpression unary, _) => $"{unary.Type}({Tree(unary.Expression)})",
            (Function call, var name) =>
                $"{name.Text.ToUpperInvariant()}({string.Join(',', call.Parameters.Select(Tree))})",
            (LogicalExpressionList list, _) => $"({string.Join(',', list.Select(Tree))})",
            (_, { Kind: TokenKind.Number } token) when PlainValue.TryNumber(token.Text, out var number) =>
                ((Value)number).ToString(),
            (_, var token) => $"{token.Kind}:{token.Text.Length}:{token.Text}",
        });
    }
}
