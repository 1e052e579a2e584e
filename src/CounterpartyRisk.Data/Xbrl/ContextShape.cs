using CounterpartyRisk.Engine.Definitions;

namespace CounterpartyRisk.Data.Xbrl;

/// <summary>A cell of a table that the facts of one metric give, in contexts of one shape.</summary>
/// <param name="Rows">The table.</param>
/// <param name="Cell">The cell.</param>
/// <param name="KeyPositions">Where each key of the table stands among the dimensions; -1 if it is absent.</param>
/// <param name="Further">A typed dimension that the table does not have, so that the facts are not its own.</param>
internal sealed record FactTarget(TableRows Rows, XbrlCell Cell, int[] KeyPositions, XmlName? Further);

/// <summary>
/// What contexts share that differ only in their typed values. An instance has few shapes, so each is matched with the
/// tables once.
/// </summary>
internal sealed class ContextShape
{
    private readonly DimensionValue[] dimensions;

    public ContextShape(DimensionValue[] dimensions, IEnumerable<TableRows> tables)
    {
        this.dimensions = dimensions;
        Targets = tables.SelectMany(TargetsIn).ToLookup(target => target.Cell.Metric);
    }

    /// <summary>Compares lists of dimensions, whatever their typed values.</summary>
    public static IEqualityComparer<DimensionValue[]> Comparer { get; } = EqualityComparer<DimensionValue[]>.Create(
        (first, second) => first.AsSpan().SequenceEqual(second, EqualityComparer<DimensionValue>.Create(AreAlike)),
        all => all.Aggregate(0, (hash, next) => HashCode.Combine(hash, next.Dimension.Local, next.Member?.Local)));

    /// <summary>The cells that a fact in such a context gives, by its metric.</summary>
    public ILookup<XmlName, FactTarget> Targets { get; }

    private static bool AreAlike(DimensionValue first, DimensionValue second) =>
        first.Dimension == second.Dimension && first.Member == second.Member;

    private IEnumerable<FactTarget> TargetsIn(TableRows table)
    {
        var keys = table.Layout.Keys;
        int[] positions = [.. keys.Select(key => Array.FindIndex(dimensions, at => at.Dimension == key.Dimension))];
        var others = dimensions.Where((_, position) => !positions.Contains(position)).ToArray();
        var members = Array.FindAll(others, other => other.Member is not null);
        var further = others.Except(members).Select(other => (XmlName?)other.Dimension).FirstOrDefault();
        var lacksKey = keys.Where((key, index) => key.Column is not null && positions[index] < 0).Any();
        return lacksKey || (keys.IsEmpty && further is not null)
            ? []
            : table.Layout.Cells.Where(HasTheMembers).Select(cell => new FactTarget(table, cell, positions, further));

        bool HasTheMembers(XbrlCell cell) => cell.Members.Count == members.Length
            && members.All(given => cell.Members.GetValueOrDefault(given.Dimension) == given.Member);
    }
}
