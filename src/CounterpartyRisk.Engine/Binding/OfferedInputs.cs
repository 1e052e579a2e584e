using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Engine.Binding;

/// <summary>
/// The inputs of a rulebook, as other rulebooks may name them. A user's copy may be older than its callers, which were
/// written against the rulebook that it replaces. So the optional inputs of that one count too, although the copy does
/// nothing with them.
/// </summary>
internal sealed class OfferedInputs(PlanBuilder builder, Definition definition, Period period)
{
    public string[] Names => [.. InputsOf(definition).Select(input => input.Name).Union(Lacking(null))];

    public string[] SingleNames => [.. Names.Where(name => Find(name)?.IsTable == false)];

    private Definition? Replaced => definition.Replaced is { } other ? builder.Expand(other, period) : null;

    public Entry? Find(string name) => Find(definition, name) ?? Find(Replaced, name);

    public string[] ColumnsOf(string table) => [.. NamesIn(definition, table).Union(Lacking(table))];

    /// <summary>The optional inputs, or columns of a table, that the rulebook lacks and the replaced one has.</summary>
    public IEnumerable<string> Lacking(string? table) =>
        NamesIn(Replaced, table).Except(NamesIn(definition, table)).Where(name => IsOptional(table, name));

    /// <summary>The declaration of a single input, or of a column of a table; null if there is none.</summary>
    public InputField? Read(string? table, string name, int depth = 0) =>
        Read(definition, table, name, depth)
        ?? (Read(Replaced, table, name, depth) is { IsRequired: false } optional ? optional : null);

    private static IEnumerable<Entry> InputsOf(Definition? owner) =>
        owner?.Entries.Where(entry => entry.Section == Section.Inputs) ?? [];

    private static Entry? Find(Definition? owner, string name) =>
        InputsOf(owner).FirstOrDefault(input => input.Name == name);

    private static IEnumerable<string> NamesIn(Definition? owner, string? table) => table is null
        ? InputsOf(owner).Select(input => input.Name)
        : (Find(owner, table)?.Node["columns"]?.Pairs ?? []).Select(column => column.Key.Text);

    private bool IsOptional(string? table, string name) => table is null && Find(name) is { IsTable: true } entry
        ? bool.Parse(entry.Node.TextOf("optional") ?? "false")
        : Read(table, name) is not null;

    private InputField? Read(Definition? owner, string? table, string name, int depth)
    {
        var node = Find(owner, table ?? name) switch
        {
            { IsBroken: true } => throw new BindingException(),
            { IsTable: true } entry => table is null ? null : entry.Node["columns"]?[name],
            var entry => table is null ? entry?.Node : null,
        };
        return owner is null || node is null
            ? null
            : new FieldReader(builder, owner, period, depth).Read(name, node, node.Span);
    }
}
