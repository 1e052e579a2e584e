using CounterpartyRisk.Engine.Numbers;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;

namespace CounterpartyRisk.Engine.Evaluation;

/// <summary>Groups rows by a key of one or more parts, and finds the group that has a given key.</summary>
internal sealed class RowKeys(IEnumerable<FormulaType> types, TextPool texts)
{
    private readonly KeyNumbers[] parts = [.. types.Select(type => new KeyNumbers(type, texts))];

    /// <summary>
    /// Groups the rows of a view that meet the conditions, in the order in which their keys first appear.
    /// </summary>
    public RowGroups Group(View view, Expr[] conditions, Expr[] key, bool takesBlanks, Evaluator evaluator)
    {
        var groupOf = new int[evaluator.State[view.Table].Count];
        Array.Fill(groupOf, -1);
        evaluator.ForEachBatch(groupOf.Length, batch =>
        {
            var rows = evaluator.Conditions.All(conditions, evaluator.Conditions.Guarded(view.Guards, batch));
            foreach (var (part, numbers) in parts.Index())
            {
                var values = takesBlanks ? evaluator.Evaluate(key[part], rows) : evaluator.Require(key[part], rows);
                for (int i = 0, stride = Columns.Stride(values); i < rows.Length; i++)
                {
                    groupOf[rows[i]] = numbers.Add(groupOf[rows[i]], values[i & stride]);
                }
            }
        });
        return new RowGroups(groupOf, parts[^1].Count);
    }

    /// <summary>Finds, for each row of any table, the group whose key it gives, or -1.</summary>
    public void Find(Expr[] key, ReadOnlySpan<int> rows, Span<int> groups, Evaluator evaluator)
    {
        groups.Fill(-1);
        foreach (var (part, numbers) in parts.Index())
        {
            var values = evaluator.Require(key[part], rows);
            for (int i = 0, stride = Columns.Stride(values); i < rows.Length; i++)
            {
                groups[i] = numbers.Find(groups[i], values[i & stride]);
            }
        }
    }
}
