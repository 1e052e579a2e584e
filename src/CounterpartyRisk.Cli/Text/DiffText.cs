using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Diff;

namespace CounterpartyRisk.Cli.Text;

/// <summary>A diff for people: the bridge and both results first, then the rules that changed.</summary>
internal sealed class DiffText(Screen screen)
{
    private const int MaxIdleLines = 5;

    public void Write(DiffResult diff)
    {
        var (title, comparison, impact, isExample) = diff;
        screen.Line(title, Style.Strong);
        ResultText.WriteCaveats(screen, isExample, comparison.Caveats(impact));
        if (comparison.Unversioned is [_, ..] same)
        {
            var verb = same.Count == 1 ? "has changed, but its version has" : "have changed, but their versions have";
            screen.Paragraph($"Warning: {Caveat.Names(same)} {verb} not.", Style.Notable);
        }

        if (impact is not null)
        {
            Write(impact);
        }

        WriteVersions([.. comparison.Rulebooks.Where(rulebook => rulebook.Differs)]);
        foreach (var group in comparison.Changes.GroupBy(change => change.Label).OrderBy(group => group.Key is null))
        {
            var unlabelled = comparison.Changes.Length > group.Count() ? "Other changes" : "Changes";
            screen.Heading(group.Key is null ? unlabelled : $"Change: {group.Key}");
            foreach (var change in group)
            {
                Write(change);
            }
        }
    }

    private static Cell Signed(Value value)
    {
        var sign = value.Code > 0 ? "+" : "";
        return new(sign + value.ToDisplayString(), value.Code == 0 ? Style.Faint : Style.Plain, IsFigure: true);
    }

    private static Cell Heading(string text) => new(text, Style.Faint, IsFigure: true);

    private static Cell Side(Value? value) => new(value?.ToDisplayString() ?? "(none)", IsFigure: true);

    private void Write(Impact impact)
    {
        if (impact.Old.HasErrors || impact.New.HasErrors)
        {
            screen.Line("A check failed, so these figures must not be used. See the findings.", Style.Bad);
        }

        if (impact.Bridge is { } bridge)
        {
            Write(bridge);
        }

        screen.Heading("Outputs");
        Grid.Write(screen,
        [
            ["", Heading("old"), Heading("new"), Heading("difference")],
            .. impact.Outputs.Select(
                output => new[] { output.Title, Side(output.Old), Side(output.New), Signed(output.Difference) }),
        ]);

        foreach (var (heading, findings) in impact.FindingsBySide())
        {
            screen.Heading(heading);
            ResultText.WriteFindings(screen, findings);
        }
    }

    private void Write(Bridge bridge)
    {
        var idle = bridge.Steps.Count(step => step.Effect.Code == 0);
        var lines = bridge.Steps.Select(step => (step.Label, step.Effect)).ToList();
        if (idle > MaxIdleLines)
        {
            lines = [.. lines[..^idle], ($"{Phrases.Count(idle)} changes with no effect", lines[^1].Effect)];
        }

        if (bridge.Steps.Length > 1 || bridge.Interaction.Code != 0)
        {
            lines.Add(("Interaction between the changes", bridge.Interaction));
        }

        screen.Heading(bridge.Title);
        Grid.Write(screen,
        [
            [new("Old", Style.Strong), Cell.Of(bridge.Old, Style.Strong)],
            .. lines.Select(line => new[] { line.Label, Signed(line.Effect) }),
            [new("New", Style.Strong), Cell.Of(bridge.New, Style.Strong)],
        ]);
    }

    private void WriteVersions(RulebookDiff[] rulebooks)
    {
        if (rulebooks.Length == 0)
        {
            screen.Line();
            screen.Line("No rule has changed.");
            return;
        }

        screen.Heading("Rulebooks");
        Grid.Write(screen, rulebooks.Select(rulebook => new Cell[]
        {
            rulebook.Id,
            (rulebook.Old?.Version, rulebook.New?.Version) switch
            {
                (null, var version) => $"{version} is new",
                (var version, null) => $"{version} is gone",
                var (before, after) => before == after ? after : $"{before} to {after}",
            },
            new(rulebook.Changes.IsEmpty ? "" : Phrases.Count(rulebook.Changes.Length, "change"), Style.Faint),
        }));
    }

    private void Write(Change change)
    {
        var source = change.Source is null ? "" : $"; {change.Source}";
        screen.Write($"  {change.FullName}");
        screen.Line($"  {Phrases.Keyword(change.Kind)}{source}; {change.At}", Style.Faint);

        // The source stands in the line above, so it is repeated only where nothing else has changed.
        foreach (var detail in change.Details.Where(detail => detail.Key != "source" || change.Details.Length == 1))
        {
            screen.Paragraph(detail.Old is null ? "" : $"{detail.Key}: {detail.Old}", Style.Bad, "    - ");
            screen.Paragraph(detail.New is null ? "" : $"{detail.Key}: {detail.New}", Style.Good, "    + ");
        }
    }
}
