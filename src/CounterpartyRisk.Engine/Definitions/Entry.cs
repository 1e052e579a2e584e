using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Definitions;

internal enum Section
{
    Parameters,
    Inputs,
    Tables,
    Steps,
    Checks,
}

/// <summary>
/// One named part of a rulebook, as written. It is the unit that a later version replaces and that a diff compares.
/// </summary>
/// <param name="Section">The section it stands in.</param>
/// <param name="Name">Its name: <c>table.column</c> for a step per row, and empty for a check that has none.</param>
/// <param name="Span">Where its name is written.</param>
/// <param name="Node">Its value.</param>
/// <param name="IsBroken">
/// Whether it failed the schema. It then stays unbound, so that one slip gives one message.
/// </param>
internal sealed record Entry(Section Section, string Name, TextSpan Span, YamlNode Node, bool IsBroken)
{
    /// <summary>Whether the engine wrote it out, from a list under <c>like</c> or from <c>take</c>.</summary>
    public bool IsGenerated { get; init; }

    /// <summary>Whether it is a table whose columns the engine wrote out from <c>like</c>.</summary>
    public bool IsLikeTable { get; init; }

    public Notes Notes => Notes.Of(Node);

    public bool IsTable => Section == Section.Tables || Node["columns"] is not null;
}

/// <summary>What a rulebook says about an entry for people.</summary>
internal sealed record Notes(
    string? Title = null,
    string? Description = null,
    string? Source = null,
    string? Symbol = null,
    string? Change = null)
{
    public static Notes None { get; } = new();

    /// <summary>For a column: whether it names its row in findings.</summary>
    public bool IsLabel { get; init; }

    public static Notes Of(YamlNode node, Notes? inherited = null) => new(
        node.TextOf("title") ?? inherited?.Title,
        node.TextOf("description") ?? inherited?.Description,
        node.TextOf("source") ?? inherited?.Source,
        node.TextOf("symbol") ?? inherited?.Symbol,
        node.TextOf("change"))
    {
        IsLabel = bool.TryParse(node.TextOf("label"), out var isLabel) ? isLabel : inherited?.IsLabel == true,
    };
}
