namespace CounterpartyRisk.Engine.Definitions;

/// <summary>A name in XML. Its prefix is no part of it.</summary>
internal readonly record struct XmlName(string Namespace, string Local)
{
    public override string ToString() => $"{{{Namespace}}}{Local}";
}

/// <summary>Where an input table stands in an XBRL instance. The engine only carries this to the reader.</summary>
/// <param name="Cells">The facts that give its values.</param>
/// <param name="Keys">The dimensions that tell its rows apart.</param>
/// <param name="Prefixes">The rulebook's prefix for each namespace, with which it writes the members of a list.</param>
internal sealed record XbrlTable(
    ImmutableArray<XbrlCell> Cells, ImmutableArray<XbrlKey> Keys, IReadOnlyDictionary<string, string> Prefixes)
{
    /// <summary>The codes of its rows, if they are fixed. They stand in the first column.</summary>
    public ImmutableArray<string> FixedRows { get; } = [.. Cells.Select(cell => cell.Row).OfType<string>()];
}

/// <summary>A column, or the cell of a fixed row.</summary>
/// <param name="Column">The column's position in the table.</param>
/// <param name="Row">The code of the fixed row; null where the keys give the row.</param>
/// <param name="Metric">The name of its facts.</param>
/// <param name="Members">All the explicit members of their contexts but the keys, by dimension.</param>
internal sealed record XbrlCell(int Column, string? Row, XmlName Metric, IReadOnlyDictionary<XmlName, XmlName> Members);

/// <summary>A dimension that is part of a row's key.</summary>
/// <param name="Dimension">Its name.</param>
/// <param name="Column">The position of the column that shows it; null for one that only some rows have.</param>
internal sealed record XbrlKey(XmlName Dimension, int? Column);
