using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>Explains the figures of a run that was made with <see cref="Options"/>. It is not thread-safe.</summary>
internal sealed class Explainer
{
    public const int DefaultDepth = 4;
    public const int MaxDepth = 100;

    private readonly FormulaReplay replay;
    private readonly RowNames rows;
    private readonly Origins origins;
    private readonly StepExplainer workings;

    public Explainer(RunResult result)
    {
        replay = new FormulaReplay(result);
        rows = new RowNames(replay);
        origins = new Origins(replay, rows);
        workings = new StepExplainer(replay, origins, rows);
    }

    public static RunOptions Options { get; } = new() { HoldsAllRows = true, HashInputs = true };

    /// <summary>
    /// The tree below one figure. Any node's name and row number, with a depth of 1, open that node alone.
    /// </summary>
    /// <param name="name">A step, input, parameter or column.</param>
    /// <param name="row">For a column: the row's number from 1, or a text that it holds.</param>
    /// <param name="depth">How many levels of steps show their working.</param>
    /// <exception cref="RulebookException">There is no such name or row.</exception>
    public Explanation Explain(string name, string? row = null, int depth = DefaultDepth)
    {
        var slot = StepNames.Find(replay.State.Plan, name);
        var figure = slot.Table is { } table ? new Figure(slot, rows.Find(table, name, row))
            : row is null ? new Figure(slot)
            : throw new RulebookException(
                ReportCodes.UnknownRow, $"'{name}' is a single value, so it has no rows.", "leave out the row.");
        return Grow(origins.Of(figure, name), Math.Min(depth, MaxDepth));
    }

    private static IEnumerable<Explanation> NamedParts(Explanation node) =>
        node.Parts.SelectMany(part => part.Figure is null ? NamedParts(part) : [part]);

    // Level by level, so that a figure that is read in several places is opened in the one nearest the top.
    private Explanation Grow(Explanation root, int depth)
    {
        var opened = new Dictionary<Figure, (Explanation At, Explanation Working)>();
        List<Explanation> level = [root];
        for (; depth > 0; depth--)
        {
            List<Explanation> next = [];
            foreach (var node in level)
            {
                if (node is { Expansion: Expansion.Closed, Figure: { } figure } && !opened.ContainsKey(figure))
                {
                    opened[figure] = (node, workings.Open(node, figure));
                    next.AddRange(NamedParts(opened[figure].Working));
                }
            }

            level = next;
        }

        return Assemble(root);

        Explanation Assemble(Explanation node)
        {
            if (node.Figure is { } figure && opened.TryGetValue(figure, out var found))
            {
                node = ReferenceEquals(found.At, node) ? found.Working : node with { Expansion = Expansion.Repeated };
            }

            return node with { Parts = [.. node.Parts.Select(Assemble)] };
        }
    }
}
