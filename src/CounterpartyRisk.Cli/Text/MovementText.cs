using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Cli.Text;

/// <summary>A movement for people: the steps, the outputs, the rows that moved most and the findings.</summary>
internal sealed class MovementText(Screen screen, MovementResult movement)
{
    public void Write()
    {
        screen.Line(movement.New.Rulebook.Title, Style.Strong);
        screen.Line(CloseText.Period(movement), Style.Faint);
        WriteNotices();

        screen.Heading(movement.Title);
        Grid.Write(screen,
        [
            Total(CloseText.DateOf(movement.Old, "Old"), movement.From),
            .. movement.Steps.Select(Step),
            Total(CloseText.DateOf(movement.New, "New"), movement.To),
        ]);

        CloseGrid.Write(screen, CloseTables.Outputs(movement, all: false));
        if (movement.Movers is { } movers)
        {
            CloseGrid.Write(screen, CloseTables.Movers(movers));
        }

        foreach (var (side, run) in movement.Sides.Where(side => side.Run.Findings.Count > 0))
        {
            screen.Heading($"Findings of the {side} close");
            ResultText.WriteFindings(screen, run.Findings);
        }
    }

    /// <summary>What must be said before any figure.</summary>
    public void WriteNotices()
    {
        ResultText.WriteCaveats(screen, movement.IsExample, CloseText.Caveats(movement));
        foreach (var failure in CloseText.Failures(movement))
        {
            screen.Paragraph($"{failure} These figures must not be used.", Style.Bad);
        }

        foreach (var remark in movement.Remarks)
        {
            screen.Paragraph(remark, Style.Notable);
        }
    }

    private static Cell[] Total(string label, Value value) => [new(label, Style.Strong), Cell.Of(value, Style.Strong)];

    private static Cell[] Step(StepEffect step) =>
    [
        step.Label,
        new(CloseText.Signed(step.Effect), step.Effect.Code == 0 ? Style.Faint : Style.Plain, IsFigure: true),
    ];
}
