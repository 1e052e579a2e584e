using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>A row that a finding applies to.</summary>
/// <param name="Name">Its labels, if it has any.</param>
/// <param name="Amount">What is at stake on it, if the check says.</param>
/// <param name="Location">Where it came from.</param>
internal sealed record FindingItem(string? Name, decimal? Amount, RowLocation Location);

/// <summary>Gathers the failures of one check into a finding. However many rows fail, it keeps only a few.</summary>
internal sealed class FailedRows(Check check, Severity severity)
{
    private const int FirstKept = 5;
    private const int LargestKept = 10;

    private readonly List<RowLocation> first = [];
    private readonly List<FindingItem> largest = [];
    private readonly List<string> shown = [];
    private long count;
    private decimal? total;

    private string Message => shown.Count == 0 ? check.Message : $"{check.Message.TrimEnd()} {string.Join(' ', shown)}";

    /// <summary>The values that a check shows of a row, in square brackets. A number follows its title.</summary>
    public static string ShownValues(Check check, int row, Evaluator evaluator)
    {
        var parts =
            from name in check.Shown
            let value = evaluator.State.Texts.Decode(evaluator.Evaluate(name, [row])[0], name.Type)
            where !value.IsBlank
            select value.Kind == ValueKind.Text ? value.AsText() : $"{name.Slot.Title}: {value.ToDisplayString()}";
        return $"[{Phrases.Printable(string.Join("; ", parts))}]";
    }

    /// <summary>Takes some rows that failed, with the amounts at stake if the check has any.</summary>
    public void Add(ReadOnlySpan<int> rows, ReadOnlySpan<decimal> amounts, Evaluator evaluator)
    {
        var state = evaluator.State;
        for (var i = 0; !check.Shown.IsEmpty && i < rows.Length && shown.Count < LargestKept; i++)
        {
            shown.Add(ShownValues(check, rows[i], evaluator));
        }

        for (int i = 0, stride = Columns.Stride(amounts); i < rows.Length; i++)
        {
            decimal? amount = amounts.IsEmpty || DecimalBits.IsBlank(amounts[i & stride]) ? null : amounts[i & stride];
            var size = Math.Abs(amount ?? 0);
            total = amount is null ? total : Math.Min(total ?? 0, decimal.MaxValue - size) + size;
            count += check.Rows is null ? 0 : 1;
            var isKept = largest.Count < LargestKept || size > SizeOf(largest[^1]);
            if (isKept && check.Rows is { } table && state.LocationOf(table, rows[i]) is { } location)
            {
                Keep(new FindingItem(state.LabelOf(table, rows[i]), amount, location));
            }
        }
    }

    public Finding ToFinding() => new(severity, Message)
    {
        Code = check.Code,
        Rulebook = check.Owner.Definition.Id,
        Source = check.Source,
        Count = count,
        Amount = total,
        Places = first,
        Items = largest,
    };

    private static decimal SizeOf(FindingItem item) => Math.Abs(item.Amount ?? 0);

    private void Keep(FindingItem item)
    {
        if (first.Count < FirstKept)
        {
            first.Add(item.Location);
        }

        largest.Insert(largest.FindLastIndex(other => SizeOf(other) >= SizeOf(item)) + 1, item);
        if (largest.Count > LargestKept)
        {
            largest.RemoveAt(LargestKept);
        }
    }
}
