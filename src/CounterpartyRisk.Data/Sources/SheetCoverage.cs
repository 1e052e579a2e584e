using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Sources;

/// <summary>What one source took from its sheet or CSV file.</summary>
/// <param name="Sheet">The file's hash and the sheet's name, which are the same whatever path leads to it.</param>
/// <param name="Name">The file and sheet, as messages name them.</param>
/// <param name="Source">The source.</param>
/// <param name="Rows">Its rows.</param>
/// <param name="Count">Counts some of the sheet's lines anew, with the amounts of some columns.</param>
internal sealed record SheetUse(
    (string? Hash, string Name) Sheet,
    string Name,
    Source Source,
    SourceRows Rows,
    Func<LineSet, BoundColumn[], bool, RowCounter> Count);

/// <summary>
/// Compares the sources of a run that read one sheet, for rows that none of them reads and amounts that two do.
/// </summary>
internal sealed class SheetCoverage
{
    private readonly List<SheetUse> uses = [];

    public static void Add(RunLog log, SheetUse use) => log.Reading.Shared(() =>
    {
        var coverage = new SheetCoverage();
        log.Reading.LateFindings.Add(coverage.Findings);
        return coverage;
    }).uses.Add(use);

    private static Finding? Unread(SheetUse use, SheetUse[] earlier, SheetUse[] all)
    {
        var accounted = all.Select(other => other.Rows.Read).Concat(earlier.Select(other => other.Rows.NotInOnly));
        var lost = accounted.Aggregate(use.Rows.NotInOnly, (rest, lines) => rest.Except(lines));
        if (lost.Count == 0)
        {
            return null;
        }

        var counter = lost.Count == use.Rows.NotInOnly.Count
            ? use.Rows.CounterOf(Engine.Reading.LeftOutBy.Only)
            : use.Count(lost, use.Rows.Money, false);
        var tally = counter.Tally(null);
        return DataCodes.Warning(
            DataCodes.UnreadRows,
            $"{use.Name}: 'only' leaves {Phrases.Count(tally.Rows, "row")} out of every source, from line "
                + $"{tally.FirstLine}{tally.AmountsText}. There, {counter.Values}. Read them with another source, or "
                + "leave them out with 'skip'.");
    }

    private static Finding? LikeData(SheetUse use, SheetUse[] all)
    {
        if (use.Rows.LikeData is not { } rows
            || all.Aggregate(rows.Lines, (rest, other) => rest.Except(other.Rows.Read)).Count == 0)
        {
            return null;
        }

        var tally = rows.Counter.Tally(null);
        return DataCodes.Warning(
            DataCodes.DataLeftOut,
            $"{use.Name}: 'skip' or 'stop' leaves out what looks like data, from line {tally.FirstLine}. That is "
                + $"{tally}. Check the patterns, and prove the reading with a control total.");
    }

    private static Finding? ReadTwice(SheetUse first, SheetUse second)
    {
        var lines = second.Rows.Read.Intersect(first.Rows.Read);
        int[] taken = [.. first.Rows.Money.SelectMany(column => column.Parts).Select(part => part.Position)];
        BoundColumn[] shared =
        [
            .. from column in second.Rows.Money
               from part in column.Parts
               where taken.Contains(part.Position)
               select new BoundColumn(column.Rule with { Minus = [] }, [part]) { Sign = column.Sign },
        ];
        if (shared.Length == 0 || lines.Count == 0
            || second.Count(lines, shared, true).Tally(null) is not { Rows: > 0 } tally)
        {
            return null;
        }

        var headers = Phrases.List(shared.Select(column => Phrases.Quote(column.Parts[0].Header)).Distinct(), "and");
        return DataCodes.Warning(
            DataCodes.ReadTwice,
            $"{second.Name}: two sources both read {headers} on {Phrases.Count(tally.Rows, "row")}, from line "
                + $"{tally.FirstLine}{tally.AmountsText}. So these amounts count twice. The sources are on lines "
                + $"{first.Source.Declared?.At.Line} and {second.Source.Declared?.At.Line} of the input file.");
    }

    private IEnumerable<Finding> Findings()
    {
        foreach (var all in uses.GroupBy(use => use.Sheet).Select(sheet => sheet.ToArray()))
        {
            foreach (var (index, use) in all.Index())
            {
                Finding?[] found =
                [
                    Unread(use, all[..index], all),
                    LikeData(use, all),
                    .. all[..index].Select(earlier => ReadTwice(earlier, use)),
                ];
                foreach (var finding in found.OfType<Finding>())
                {
                    yield return finding;
                }
            }
        }
    }
}
