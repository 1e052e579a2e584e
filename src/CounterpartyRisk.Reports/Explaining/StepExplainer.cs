using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Types;
using CounterpartyRisk.Reports.Formulas;

namespace CounterpartyRisk.Reports.Explaining;

/// <summary>
/// Opens one step: the formula that makes its value, what that read, and the conditions that chose it.
/// </summary>
internal sealed class StepExplainer(FormulaReplay replay, Origins origins, RowNames rows)
{
    /// <summary>How many rows a total shows.</summary>
    private const int LargestRows = 5;

    public Explanation Open(Explanation step, Figure figure)
    {
        var route = new Route();
        var working = Follow(step with { Expansion = Expansion.Open }, figure, route);
        var conditions =
            from entry in route.Tested
            let written = FormulaText.Of(entry.Test)
            select new TestedCondition(written, WithValues(entry.Test, entry.At), replay.Holds(entry.Test, entry.At));
        var reasons = route.Tested.SelectMany(entry => PartsOf(entry.Test, entry.At));
        return working with
        {
            Source = route.Source ?? working.Source,
            Conditions = [.. conditions.Distinct()],
            Parts = Once([.. working.Parts, .. reasons.Select(part => part with { IsReason = true })]),
        };
    }

    // Goes on through each step that only chooses another, so that the reader meets the arithmetic first.
    private Explanation Follow(Explanation step, Figure figure, Route route)
    {
        var compute = (Compute)replay.MakerOf(figure.Slot)!;
        var at = new Position(figure.Row);
        if (FailedGuard(compute, at) is { } guard)
        {
            route.Tested.Add((AsWritten(guard), at));
            return step with { Remark = "It does not apply here, so it is blank." };
        }

        var formula = Taken(compute, at, route);
        if (compute.Formula is Conditional && formula.Span.File is not null)
        {
            step = step with { Location = $"{formula.Span}" };
        }

        if (compute.Field is not null && !step.Value.IsBlank && replay.ValueOf(formula, at).IsBlank)
        {
            return WithFormula(step with { Remark = "That is blank, so the default applies." }, formula, at);
        }

        if (formula is Reference
            && PartsOf(formula, at).ToArray() is [{ Kind: FigureKind.Step, Figure: { } next } maker])
        {
            var source = maker.Source ?? step.Source;
            step = step with { MadeBy = maker.Name, Source = source, Location = maker.Location };
            return StackGuard.Ensure(() => Follow(step, next, route));
        }

        return WithFormula(step with { Remark = RemarkOn(compute.Slot, step.Value) }, formula, at);
    }

    private Expr Taken(Compute compute, Position at, Route route)
    {
        var formula = compute.Formula;
        while (true)
        {
            if (formula is Conditional { Branches: var branches })
            {
                var index = branches.TakeWhile(branch => branch.When is { } test && !replay.Holds(test, at)).Count();
                var tests = branches.Take(index + 1).Select(branch => branch.When).OfType<Expr>();
                route.Tested.AddRange(tests.Select(test => (AsWritten(test), at)));
                route.Source ??= branches[index].Source;
                formula = branches[index].Then;
            }
            else if (formula is Binary { Operator: Operator.IfBlank } either
                && compute.Slot.Role is Role.Source or Role.Case)
            {
                // The engine wrote this one, so the reader would not find it in any rulebook.
                formula = replay.ValueOf(either.Left, at).IsBlank ? either.Right : either.Left;
            }
            else
            {
                return formula;
            }
        }
    }

    private static string? RemarkOn(Slot slot, Value value) => slot.Role switch
    {
        Role.Given => value == true ? "A value is given." : "No value is given.",
        Role.Case => "This is the name of the case that applies.",
        Role.Source => "This is the source of the case that applies.",
        _ => null,
    };

    // A guard that is blank lies behind another that failed.
    private Reference? FailedGuard(Compute compute, Position at) =>
        compute.Guards.FirstOrDefault(guard => !replay.Holds(guard, at)) is { } failed
            ? FailedGuard((Compute)replay.MakerOf(failed.Slot)!, at) ?? failed
            : null;

    // A guard has no name that a reader would know, so its formula stands in.
    private Expr AsWritten(Expr condition) =>
        condition is Reference { Slot: { Role: Role.Guard } guard }
            ? replay.MakerOf(guard)!.Formulas.Single()
            : condition;

    private Explanation WithFormula(Explanation node, Expr formula, Position at) => formula is Aggregate total
        ? WithRows(node with { Formula = FormulaText.Of(total) }, total, at.Row)
        : WithWorking(node with { Formula = FormulaText.Of(formula) }, formula, at);

    private Explanation WithWorking(Explanation node, Expr formula, Position at) => node with
    {
        WithValues = WithValues(formula, at),
        Worked = new(formula, ValuesRead(formula, at)),
        Parts = Once(PartsOf(formula, at)),
    };

    private string WithValues(Expr formula, Position at) => FormulaText.Of(formula, ValuesRead(formula, at));

    private Func<Expr, Value?> ValuesRead(Expr formula, Position at)
    {
        var read = replay.Evaluated(formula, at).ToHashSet(ReferenceEqualityComparer.Instance);
        return node => node is Reference or Aggregate or ReportingDate or RowNumber or Given && read.Contains(node)
            ? replay.ValueOf(node, at)
            : (Value?)null;
    }

    private static ImmutableArray<Explanation> Once(IEnumerable<Explanation> parts) =>
        [.. parts.DistinctBy(part => (part.Label, part.Figure, part.RowInTotal))];

    private IEnumerable<Explanation> PartsOf(Expr formula, Position at) =>
        replay.Evaluated(formula, at).SelectMany(node => node switch
        {
            Reference reference when replay.FigureOf(reference, at) is { } figure =>
                [origins.Of(figure, reference.Name)],
            Aggregate total => [TotalTerm(total, at)],
            Lookup lookup => RowsRead(lookup, replay.ValueOf(lookup.Key, at))
                .Select(row => origins.Of(new(lookup.Values, row), lookup.Values.Name)),
            _ => [],
        });

    private Explanation TotalTerm(Aggregate total, Position at) => WithRows(Unnamed(total, at), total, at.Row);

    private Explanation Unnamed(Expr formula, Position at) =>
        new(FormulaText.Of(formula), FigureKind.Term, replay.ValueOf(formula, at));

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
        var below = sorted.Where(entry => entry.Key.Code <= wanted.Code).TakeLast(1);
        var above = sorted.Where(entry => entry.Key.Code >= wanted.Code).Take(1);
        return below.Union(above).Select(entry => entry.Row);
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
        var omitted = ranked.Skip(shown is null ? 0 : total.Function.Name == "First" ? 1 : LargestRows).ToArray();
        var sum = total.Function.Name == "Sum"
            ? new Value(total.Type.Kind, omitted.Sum(entry => entry.Value.Code))
            : default;
        var isLookup = KeyedFilter.Of(total) is not null;
        var limits = (total.Filter?.Descendants() ?? []).OfType<Reference>()
            .Where(reference => reference.Slot.Table is null || (isLookup && reference.IsOuter))
            .ToArray();
        var outer = new Position(0, outerRow);
        Value? KeyValue(Expr part) =>
            isLookup && part is Reference key && limits.Contains(key) ? replay.ValueOf(key, outer) : (Value?)null;

        return node with
        {
            WithValues = isLookup ? FormulaText.Of(total, KeyValue) : null,
            Worked = new(total, KeyValue),
            Remark = isLookup && ranked is [] ? $"No row of {total.View.Name} matches." : node.Remark,
            Total = new TotalRows(ranked.Length, omitted.Length, sum),
            Parts = Once(
            [
                .. limits.SelectMany(limit => PartsOf(limit, outer)),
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
            : WithWorking(Unnamed(value, at) with { RowInTotal = row }, value, at);
    }

    /// <summary>The choices on the way from a figure to the formula that makes it.</summary>
    private sealed class Route
    {
        public List<(Expr Test, Position At)> Tested { get; } = [];

        /// <summary>That of the first case on the way that cites one, as <c>Source(step)</c> gives it.</summary>
        public string? Source { get; set; }
    }
}
