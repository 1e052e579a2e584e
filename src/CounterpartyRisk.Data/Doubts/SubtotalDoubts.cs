using System.Runtime.CompilerServices;
using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Grids;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>
/// Finds valid rows that are the sums of others, and would count twice. The first rows are searched closely, for sums
/// that carry a mark which no other row has. The rest are only added up as they pass.
/// </summary>
/// <param name="headers">The file's headers.</param>
/// <param name="read">The columns that give inputs.</param>
internal sealed class SubtotalDoubts(string[] headers, Column[] read)
{
    private const int MaxRows = 500, MaxColumns = 100, MaxListed = 5;
    private const decimal MaxAmount = 1e24m;

    private readonly List<(long Line, decimal Amount, string[] Cells)> sample = [];
    private readonly SumChains chains = new();
    private bool isCut = headers.Length > MaxColumns;

    /// <summary>Whether the first rows all have one amount, as invoices of 100 and 100 do.</summary>
    public bool AreAllEqual => sample.TrueForAll(row => row.Amount == sample[0].Amount);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public void Add(Grid row, decimal amount)
    {
        chains.Add(amount, row.Line);
        if (!isCut)
        {
            Keep(row, amount);
        }
    }

    /// <summary>The plainest doubt, or null. It is asked after the last row.</summary>
    public Doubt? Find()
    {
        var blocks = new SubtotalBlocks([.. sample.Select(row => row.Amount)]);
        if (chains.Lines.Count == 0 && !blocks.HasAnySum())
        {
            return null;
        }

        var marks = from row in Enumerable.Range(0, sample.Count)
                    from position in Enumerable.Range(0, headers.Length)
                    from mark in SubtotalMark.Of(sample[row].Cells[position], position, IsFreeText(position))
                    group row by mark;
        var marked = marks.OrderBy(rows => rows.Key.Kind)
            .Select(rows => OfMark(rows.Key, [.. rows], blocks))
            .OfType<Doubt>()
            .ToList();
        return marked.Find(doubt => doubt.Refuses) ?? OfLongBlocks() ?? marked.FirstOrDefault() ?? OfPlace(blocks);
    }

    private void Keep(Grid row, decimal amount)
    {
        isCut = sample.Count == MaxRows || Math.Abs(amount) > MaxAmount;
        if (!isCut)
        {
            sample.Add((row.Line, amount, row.Texts()));
        }
    }

    private bool IsFreeText(int position) =>
        Array.Find(read, column => column.Position == position)?.Field is null or { Kind: ValueKind.Text, Choices: [] };

    private Doubt? OfMark(SubtotalMark mark, List<int> rows, SubtotalBlocks blocks)
    {
        var isPlain = mark.Kind is MarkKind.Symbol or MarkKind.TotalWord;
        if (3 * rows.Count > 2 * sample.Count)
        {
            return null;
        }

        // The block of the last marked row may reach past the sample. A name such as "Total Energies" is no sum.
        var sums = blocks.Among(rows, startsAnywhere: isPlain);
        var misses = rows.Count - sums.Count;
        if (sums.Count == 0 || misses > (isPlain ? sums.Count : isCut ? 1 : 0))
        {
            return null;
        }

        var (isVaried, isTelling) = (sums.Exists(sum => sum.IsVaried), sums.Exists(sum => sum.IsTelling));
        bool? refuses = mark.Kind switch
        {
            MarkKind.Symbol when sums.Count > 1 || sums[0].Parts.Count > 1 => true,
            MarkKind.TotalWord when sums.Count > 1 || isVaried => true,
            _ when sums.Count > 1 && isVaried && (isTelling || sums.Count(sum => sum.Parts.Count > 1) > 1) => true,
            MarkKind.AllWord when sums.Exists(sum => sum.Parts.Count > 1) => false,
            MarkKind.Filled or MarkKind.Blank when isVaried => false,
            _ => isTelling ? false : null,
        };
        return refuses is null ? null : Of([.. sums.Select(sum => sample[sum.Row].Line)], refuses.Value) with
        {
            Settle = headers[mark.Position] == "" ? null : Skip(mark, sums),
        };
    }

    private Doubt? OfLongBlocks()
    {
        const string Open = KeyReader.OpenPoint;
        return chains.Lines is [] ? null : Of([.. chains.Lines.Order()], refuses: chains.Lines.Count > 1) with
        {
            Settle = $"skip:\n  {Open}: [{Open}]  # a header, and what the totals have under it",
        };
    }

    // With no mark, only a total on top or one block after another is more than chance.
    private Doubt? OfPlace(SubtotalBlocks blocks)
    {
        if (!isCut && blocks.OnTop() is { } top && (top.IsVaried || top.Parts.Count > 2))
        {
            return Of([sample[0].Line], refuses: false);
        }

        var chain = blocks.InChain();
        var isUnlikely = chain.Exists(sum => sum.IsTelling) || (chain.Count > 1 && chain.Exists(sum => sum.IsVaried));
        return isUnlikely ? Of([.. chain.Select(sum => sample[sum.Row].Line)], refuses: false) : null;
    }

    private Doubt Of(long[] lines, bool refuses)
    {
        var name = sample.Find(row => row.Line == lines[0]).Cells?.Where((_, at) => IsFreeText(at))
            .FirstOrDefault(cell => cell.Length > 0);
        string[] listed =
        [
            $"{lines[0]}{(name is null ? "" : $" ({Phrases.Quote(name)})")}",
            .. lines[1..Math.Min(lines.Length, MaxListed)].Select(line => $"{line}"),
            .. lines.Length > MaxListed ? ["more"] : Array.Empty<string>(),
        ];
        var message = lines.Length == 1
            ? $"the amount on line {listed[0]} equals the sum of other rows, which count twice if it is their total."
            : $"the amounts on lines {Phrases.List(listed, "and")} equal the sums of other rows, which count twice if "
                + "these are their totals.";
        const string Fix = "delete any total, or prove the rows with a control total.";
        return new(DataCodes.DoubtfulRow, lines[0], message, Fix) { Refuses = refuses };
    }

    private string Skip(SubtotalMark mark, List<Subtotal> sums)
    {
        var cells = sums.Select(sum => SourceText.Literal(sample[sum.Row].Cells[mark.Position])).Distinct();
        var more = isCut ? "  # and those further down; * stands for any text" : "";
        return $"skip:\n  {SourceText.Header(headers[mark.Position])}: [{string.Join(", ", cells)}]{more}";
    }
}
