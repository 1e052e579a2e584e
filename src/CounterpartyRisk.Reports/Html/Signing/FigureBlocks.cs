using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Reports.Html.Signing;

/// <summary>The figures on the pages to sign. Each is null if the run has nothing for it.</summary>
internal sealed class FigureBlocks(ReportRun run)
{
    private const int MostSteps = 10;
    private const int MostColumns = 5;

    private readonly Plan plan = run.Result.State.Plan;

    /// <summary>The outputs that are not among the headline figures, two to a row.</summary>
    public SheetBlock? Outputs()
    {
        var headline = plan.Presentation.Headline;
        var others = headline.Concat(plan.Outputs.Select(output => output.Slot))
            .Except(headline.Take(SignedPages.MostCards))
            .ToArray();
        SheetPart[] rows = [.. others.Chunk(2).Select(Pair)];
        return others is [] ? null : SheetBlock.Counted("results", "Further results", rows, 4, Rest);

        string Rest(int shown) => run.More(others.Length - (2 * shown), "result");

        SheetPart Pair(Slot[] slots)
        {
            var lines = slots.Max(slot => SheetText.Of(slot.Title, width: 38, mostLines: 2).Lines);
            var cells = Markup.Each(slots, slot => $"""
                <th scope="row">{new SheetText(slot.Title, lines).Markup}</th>{Cell(run.Result.State.ValueOf(slot))}
                """);
            return new($"<tr>{cells}{Markup.If(slots is [_], $"<td></td><td></td>")}</tr>", lines);
        }
    }

    public SheetBlock? Movement()
    {
        if (run.Movement is not { } whole)
        {
            return null;
        }

        var movement = WithFewerSteps(whole);
        var doubts = CloseFile.Mismatches(run.Request.Previous?.About ?? run.Request.About, run.Request.About);
        SheetPart[] remarks = [.. whole.Remarks.Except(doubts).Select(remark => SheetPart.Remark(remark, 1, 2))];
        var title = $"Movement since {CloseText.DateOf(whole.Old, "the previous close")}";
        var block = SheetBlock.Counted("moved", title, remarks, 1, shown => run.More(remarks.Length - shown, "remark"));

        // The two totals, and the line that says whether their bars are cut short.
        return block with { Lead = new(MovementChart.Of(movement), movement.Steps.Count + 3), Weight = 3 };
    }

    public SheetBlock? Largest()
    {
        if (run.Shown.Largest is not { Count: > 0, Table: var table } largest)
        {
            return null;
        }

        var by = table.Columns.First(column => column.Slot == largest.By).Name;
        var names = new[] { table.Brief[0], by, table.Brief[^1] }.Union(table.Brief).Take(MostColumns);
        int[] columns = [.. table.Brief.Intersect(names).Select(largest.IndexOf)];
        var slots = Array.ConvertAll(columns, column => table.Columns[column].Slot);
        var nameWidth = SheetLayout.Width - (24 * (columns.Length - 1));
        SheetPart[] rows = [.. largest.Rows.Select(row => Row(row.Cells))];
        var title = table.View.Notes.Title ?? table.View.Name;
        var count = Phrases.Count(largest.Count);
        return new("largest", $"{title}: the largest of {count}, by '{largest.By.Title}'", rows, Rest)
        {
            Headings = Markup.Each(slots, (slot, index) => Heading(slot.Title, index > 0 && slot.Type.IsNumeric)),
        };

        SheetPart Row(IReadOnlyList<Value> cells) => SheetPart.Row(
            SheetText.Of(cells[columns[0]].ToDisplayString(), nameWidth, mostLines: 2),
            Markup.Each(columns.Skip(1), column => Cell(cells[column])));

        SheetPart Rest(int shown) => shown == largest.Count ? SheetPart.None : SheetPart.Row(
            new(Phrases.Count(largest.Count - shown, "other"), 1),
            Markup.Each(columns.Skip(1), column => Cell(largest.SumAfter(shown, column), showsBlank: false)));
    }

    public SheetBlock? Stresses()
    {
        if (run.Stress is not { } stress)
        {
            return run.WhyNoStress is { } why
                ? new("stressed", "Stresses", [], _ => SheetPart.Remark($"Not run. {why}", 1, 2))
                : null;
        }

        var table = CloseTables.Scenarios(stress);
        var remarks = CloseText.Remarks(stress).Select(remark => SheetPart.Remark(remark.Message, 4, 2));

        // The first row is the run itself, whose figure heads the page.
        SheetPart[] rows = [.. table.Rows.Skip(1).Select(Row), .. remarks];
        var block = SheetBlock.Counted("stressed", "Stresses", rows, 4, shown => run.More(rows.Length - shown, "line"));
        return block with
        {
            Headings = Markup.Each(table.Columns, (column, index) => Heading(column.Heading, index > 0)),
            Weight = 2,
        };

        SheetPart Row(Value[] cells) => SheetPart.Row(
            SheetText.Of(cells[0].ToDisplayString(), width: 66, mostLines: 2),
            Markup.Each(table.Columns.Zip(cells).Skip(1), cell => $"""
                <td class="number">
                {(cell.Second.IsBlank ? "–" : cell.First.TextOf(cell.Second).Replace('-', '−'))}</td>
                """));
    }

    private static Markup Heading(string title, bool isNumber) =>
        $"""<th scope="col" class="{(isNumber ? "number" : "words")}">{new SheetText(title, 1).Markup}</th>""";

    private static Markup Cell(Value value, bool showsBlank = true) => value.Kind == ValueKind.Text
        ? (Markup)$"""<td class="words">{new SheetText(value.AsText(), 1).Markup}</td>"""
        : $"""
            <td class="{(value.IsNumeric || value.IsBlank ? "number" : "words short")}">
            {Markup.If(showsBlank || !value.IsBlank, Figures.Plain(value))}</td>
            """;

    // The smallest steps become one, so that the waterfall still adds up.
    private MovementResult WithFewerSteps(MovementResult movement)
    {
        if (movement.Steps.Count <= MostSteps)
        {
            return movement;
        }

        var small = movement.Steps.OrderByDescending(step => Math.Abs(step.Effect.Code)).Skip(MostSteps - 1).ToArray();
        var sum = new Value(movement.To.Kind, small.Sum(step => step.Effect.Code));
        var rest = new StepEffect("", $"{small.Length} smaller steps, {run.Elsewhere}", sum);
        return new(movement.Old, movement.New, movement.Figure, [.. movement.Steps.Except(small), rest])
        {
            From = movement.From,
            To = movement.To,
        };
    }
}
