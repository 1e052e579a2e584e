namespace CounterpartyRisk.Engine.Plans;

/// <summary>
/// Nodes that are run together. If they have rows, each batch goes through all of them before the next starts, so a
/// column that only they read never has to be held whole.
/// </summary>
/// <param name="Rows">The table whose rows they work on; null if each does all its work at once.</param>
/// <param name="Nodes">The nodes, in order.</param>
internal sealed record Block(Table? Rows, ImmutableArray<Node> Nodes)
{
    /// <summary>Divides nodes into the longest blocks that keep their order.</summary>
    public static ImmutableArray<Block> Of(IEnumerable<Node> nodes)
    {
        var blocks = new List<(Table? Rows, List<Node> Nodes)>();
        var made = new HashSet<Slot?>();
        foreach (var node in nodes)
        {
            var rows = node is Compute or Check or Top ? node.Rows : null;
            if (blocks.Count == 0
                || blocks[^1].Rows != rows
                || (rows is not null && WholeReads(node).Any(made.Contains)))
            {
                blocks.Add((rows, []));
                made.Clear();
            }

            blocks[^1].Nodes.Add(node);
            made.Add(node.Target);
        }

        return [.. blocks.Select(block => new Block(block.Rows, [.. block.Nodes]))];
    }

    /// <summary>The slots that have to be there on all their rows while this block runs.</summary>
    public IEnumerable<Slot> HeldReads() => Rows is null
        ? Nodes.SelectMany(node => node.Reads)
        : Nodes.SelectMany(node => node.Reads).Except(Nodes.Select(node => node.Target).OfType<Slot>());

    // A total reads all the rows of its table. The work on pairs is weighed first, which needs the node's guards too.
    private static IEnumerable<Slot> WholeReads(Node node) =>
        node.Aggregates.SelectMany(total => total.Range == AggregateRange.Pairs ? node.Reads : total.Reads);
}
