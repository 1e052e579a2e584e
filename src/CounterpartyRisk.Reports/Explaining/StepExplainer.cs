using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>Opens one step: the conditions it tested, the formula it came to, and what that read.</summary>
internal sealed class StepExplainer(FormulaReplay replay, Origins origins, RowNames rows)
{
    /// <summary>How many rows a total shows.</summary>
    private const int LargestRows = 5;

    public Explanation Open(Explanation step, Figure figure)
    {
        var compute = (Compute)replay.MakerOf(figure.Slot)!;
        var at = new Position(figure.Row);
        step = step with { Expansion = Expansion.Open };
        if (FailedGuard(compute, at) is { } guard)
        {
            return WithConditions(step with { Remark = "It does not apply here, so it is blank." }, [guard], at);
        }

        List<Expr> tested = [];
        var formula = compute.Formula;
        while (formula is Conditional { Branches: var branches })
        {
            var taken = branches.First(branch => branch.When is null || replay.Holds(branch.When, at));
            tested.AddRange(
                branches.TakeWhile(branch => !ReferenceEquals(branch, taken))
                    .Append(taken)
                    .Select(branch => branch.When)
                    .OfType<Expr>());
            formula = taken.Then;
            step = step with
            {
                Source = taken.Source ?? step.Source,
                RowLocation = formula.Span.File is null ? step.RowLocation : $"{formula.Span}",
            };
        }

        var isDefault = compute.Field is not null && !step.Value.IsBlank && replay.ValueOf(formula, at).IsBlank;
        step = step with { Remark = isDefault ? "That is blank, so the default applies." : null };
        return WithConditions(WithFormula(step, formula, at), tested, at);
    }

    // A guard that is blank lies behind another that failed.
    private Reference? FailedGuard(Compute compute, Position at) =>
        compute.Guards.FirstOrDefault(guard => !replay.Holds(guard, at)) is { } failed
            ? FailedGuard((Compute)replay.MakerOf(failed.Slot)!, at) ?? failed
            : null;

    private Explanation WithConditions(Explanation node, IEnumerable<Expr> tested, Position at)
    {
        Expr[] conditions = [.. tested.Select(AsWritten)];
        return node with
        {
            Conditions =
            [
                .. conditions.Select(
                    test => new TestedCondition(FormulaText.Of(test), WithValues(test, at), replay.Holds(test, at))),
            ],
            Parts = Once([.. node.Parts, .. conditions.SelectMany(test => PartsOf(test, at))]),
        };
    }

    // A guard has no name that a reader would know, so its formula stands in.
    private Expr AsWritten(Expr condition) =>
        condition is Reference { Slot: { Role: Role.Guard } guard }
            ? replay.MakerOf(guard)!.Formulas.Single()
            : condition;

    private Explanation WithFormula(Explanation node, Expr formula, Position at) => formula is Aggregate total
        ? WithRows(node with { Formula = FormulaText.Of(total) }, total, at.Row)
        : node with
        {
            Formula = FormulaText.Of(formula),
            WithValues = WithValues(formula, at),
            Parts = Once(PartsOf(formula, at)),
        };

    private string WithValues(Expr formula, Position at)
    {
        var read = replay.Evaluated(formula, at).ToHashSet(ReferenceEqualityComparer.Instance);
        return FormulaText.Of(formula, node =>
            node is Reference or Aggregate or ReportingDate or RowNumber or Given && read.Contains(node)
                ? replay.ValueOf(node, at)
                : (Value?)null);
    }

    private static ImmutableArray<Explanation> Once(IEnumerable<Explanation> parts) =>
        [.. parts.DistinctBy(part => (part.Label, part.Row, part.RowInTotal))];

    private IEnumerable<Explanation> PartsOf(Expr formula, Position at) =>
        replay.Evaluated(formula, at).SelectMany(node => node switch
        {
            Reference reference when replay.FigureOf(reference, at) is { } figure =>
                [origins.Of(figure, reference.Name)],
            Aggregate total => [WithRows(
                new Explanation(FormulaText.Of(total), FigureKind.Term, replay.ValueOf(total, at)), total, at.Row)],
            Lookup lookup =>
                RowsRead(lookup, replay.ValueOf(lookup.Key, at))
                    .Select(row => origins.Of(new(lookup.Values, row), lookup.Values.Name)),
            _ => [],
        });

    // The row with the key, or else the nearest on each side of it.
    private IEnumerable<int> RowsRead(Lookup lookup, Value wanted)
    {
        var keys = Enumerable.Range(0, replay.State[lookup.Keys.Table!].Count)
            .Select(row => (Row: row, Key: replay.State.ValueOf(lookup.Keys, row)))
            .ToArray();
        if (wanted.Kind == ValueKind.Text)
        {
            return keys.Where(entry => new ValueComparer(lookup.Keys.Type.CaseSensitive).Equals(entry.Key, wanted))
                .Select(entry => entry.Row);
        }

        var sorted = keys.OrderBy(entry => entry.Key.Code);
        return sorted.Where(entry => entry.Key.Code <= wanted.Code).TakeLast(1)
            .Union(sorted.Where(entry => entry.Key.Code >= wanted.Code).Take(1)).Select(entry => entry.Row);
    }

    private Explanation WithRows(Explanation node, Aggregate total, int outerRow)
    {
        // A count has no value, so it shows the condition that its rows met.
        var shown = total.Value ?? total.Filter;
        var entered = replay.RowsOf(total, outerRow)
            .Select(row => (Row: row, Value: shown is null ? default : replay.ValueOf(shown, new(row, outerRow))));
        var ranked = (total.Function.Name switch
        {
            "Sum" => entered.OrderByDescending(entry => Math.Abs(entry.Value.Code)),
            "Max" => entered.OrderByDescending(entry => entry.Value.Code),
            "Min" => entered.OrderBy(entry => entry.Value.Code),
            _ => entered,
        }).ToArray();
        var omitted = ranked.Skip(shown is null ? 0 : LargestRows).ToArray();
        var sum = total.Function.Name == "Sum"
            ? new Value(total.Type.Kind, omitted.Sum(entry => entry.Value.Code))
            : default;
        var limits = total.Filter?.Descendants().OfType<Reference>().Where(reference => reference.Slot.Table is null)
            ?? [];
        return node with
        {
            Total = new TotalRows(ranked.Length, omitted.Length, sum),
            Parts = Once(
            [
                .. limits.Select(limit => origins.Of(new(limit.Slot), limit.Name)),
                .. ranked.SkipLast(omitted.Length)
                    .Select(entry => Term(shown!, total.View.Table, new(entry.Row, outerRow))),
            ]),
        };
    }

    private Explanation Term(Expr value, Table table, Position at)
    {
        var row = rows.Describe(table, at.Row);
        return value is Reference reference && replay.FigureOf(reference, at) is { } figure
            ? origins.Of(figure, reference.Name) with { RowInTotal = row }
            : new Explanation(FormulaText.Of(value), FigureKind.Term, replay.ValueOf(value, at))
            {
                RowInTotal = row,
                WithValues = WithValues(value, at),
                Parts = Once(PartsOf(value, at)),
            };
    }
}
