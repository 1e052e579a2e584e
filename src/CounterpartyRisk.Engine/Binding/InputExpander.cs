using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// Writes out the inputs and tables that a rulebook declares like others as a whole, as one <c>like</c> for each value
/// and column. Nothing after this knows of the short form.
/// </summary>
internal sealed class InputExpander(PlanBuilder builder, Definition definition, Period period)
{
    private static readonly string[] InheritedTableKeys = ["title", "description", "source", "optional", "aliases"];

    public Definition Expand()
    {
        var taken = definition.Entries.Select(entry => entry.Name).ToHashSet();
        Entry[] entries =
        [
            .. from entry in definition.Entries
               from expanded in PlanBuilder.Attempt(() => Expand(entry)) ?? [entry with { IsBroken = true }]
               where entry.Node is not YamlList || expanded.IsBroken || taken.Add(expanded.Name)
               select expanded,
        ];
        return entries.SequenceEqual(definition.Entries) ? definition : definition with { Entries = [.. entries] };
    }

    private static YamlScalar Scalar(string text, TextSpan at) => new(text, false, at);

    private static YamlMap Like(string reference, TextSpan at, YamlNode? own = null)
    {
        var pairs = own?.Pairs ?? [];
        return new(own?["like"] is null ? [(Scalar("like", at), Scalar(reference, at)), .. pairs] : pairs, at);
    }

    private Entry[] Expand(Entry entry) => entry switch
    {
        { Section: not Section.Inputs } or { IsBroken: true } => [entry],
        { Node: YamlList items } => [.. items.Items.SelectMany(Included)],
        _ => [AsTable(entry) ?? entry],
    };

    // One item of the list under 'inputs': all the inputs of a rulebook, or one of them.
    private IEnumerable<Entry> Included(YamlNode item)
    {
        var reference = item as YamlScalar ?? item.Scalar("from") ?? throw new BindingException();
        var (id, inputs) = Find(reference);
        var names = reference.Text.Split('.') is [_, var one] ? [one] : inputs.Names;
        return
            from name in Without(names, item)
            let entry = new Entry(Section.Inputs, name, reference.Span, Like($"{id}.{name}", reference.Span), false)
            select (AsTable(entry) ?? entry) with { IsGenerated = true };
    }

    // Null unless the entry is like a table, or like all the single inputs of a rulebook.
    private Entry? AsTable(Entry entry)
    {
        if (entry.Node.Scalar("like") is not { } reference || reference.Text.Split('.') is not { Length: <= 2 } parts)
        {
            return null;
        }

        var (_, inputs) = Find(reference);
        var model = parts is [_, var name] ? inputs.Find(name) : null;
        if (parts.Length == 2 && model is not { IsTable: true })
        {
            return null;
        }

        var names = model is null ? inputs.SingleNames : inputs.ColumnsOf(model.Name);
        var own = entry.Node.Pairs.Where(pair => pair.Key.Text is not ("like" or "except" or "columns"));
        var inherited = (model?.Node.Pairs ?? [])
            .Where(pair => InheritedTableKeys.Contains(pair.Key.Text) && entry.Node[pair.Key.Text] is null);
        var columns = Columns(Without(names, entry.Node), reference, entry.Node["columns"]);
        var node = new YamlMap([.. own, .. inherited, (Scalar("columns", entry.Span), columns)], entry.Node.Span);
        return entry with { Node = node, IsLikeTable = true };
    }

    private YamlMap Columns(string[] names, YamlScalar reference, YamlNode? own)
    {
        var at = reference.Span;
        List<(YamlScalar Key, YamlNode Value)> columns =
            [.. names.Select(name => (Scalar(name, at), Like($"{reference.Text}.{name}", at, own?[name])))];
        columns.AddRange((own?.Pairs ?? []).Where(pair => !names.Contains(pair.Key.Text)));
        foreach (var column in columns.ToArray())
        {
            if (column.Value.Scalar("after") is { } after)
            {
                columns.Remove(column);
                Require(after, [.. columns.Select(other => other.Key.Text)]);
                columns.Insert(columns.FindIndex(other => other.Key.Text == after.Text) + 1, column);
            }
        }

        return new YamlMap([.. columns], at);
    }

    private string[] Without(string[] names, YamlNode node) =>
        [.. names.Except(node.Scalars("except").Select(name => Require(name, names)))];

    private string Require(YamlScalar name, string[] names) => names.Contains(name.Text)
        ? name.Text
        : throw builder.Fail(
            name.Span, Codes.Undefined, $"there is no '{name.Text}' here.", Phrases.DidYouMean(name.Text, names));

    private (string Id, OfferedInputs Inputs) Find(YamlScalar reference)
    {
        var id = reference.Text.Split('.')[0];
        var (other, otherPeriod) = id == definition.Id
            ? (definition, period)
            : builder.Resolve(id, period, reference.Span);
        return (id, new OfferedInputs(builder, other, otherPeriod));
    }
}
