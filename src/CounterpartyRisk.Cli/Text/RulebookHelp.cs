using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Text;

/// <summary>What a rulebook takes and gives.</summary>
internal static class RulebookHelp
{
    public static void Write(Screen screen, Rulebook rulebook)
    {
        screen.Line(rulebook.Title, Style.Strong);
        screen.Line($"{rulebook}, in force from {(Value)rulebook.EffectiveFrom}", Style.Faint);
        foreach (var paragraph in rulebook.Description?.Split('\n', StringSplitOptions.RemoveEmptyEntries) ?? [])
        {
            screen.Line();
            screen.Paragraph(paragraph);
        }

        foreach (var table in rulebook.Tables)
        {
            Section(
                $"{table.Title} (--table {table.Name}=FILE{(table.IsRequired ? "" : ", optional")})",
                table.Columns.Select(Describe));
        }

        Section("Inputs (--set NAME=VALUE)", rulebook.Inputs.Select(Describe));
        Section(
            "Parameters (--param NAME=VALUE, as a what-if)",
            from compute in rulebook.Plan.Nodes.OfType<Compute>()
            where compute.Slot.Role == Role.Parameter
            let name = compute.Slot.Owner == rulebook.Plan.Root ? compute.Slot.Name : Overrides.NameOf(compute.Slot)
            select new[]
            {
                name,
                Cell.Of(((Literal)compute.Formula).Value),
                new Cell(compute.Slot.Notes.Source ?? "", Style.Faint),
            });
        Section("Outputs", rulebook.Plan.Outputs.Select(output => new Cell[] { output.Name, output.Slot.Notes.Title }));
        var presentation = rulebook.Plan.Presentation;
        Section("Tables and templates (--show NAME)",
        [
            .. presentation.Tables.Select(table => new Cell[] { table.View.Name, table.View.Notes.Title }),
            .. presentation.Forms.Select(form => new Cell[] { form.Name, form.Title }),
        ]);

        void Section(string heading, IEnumerable<Cell[]> rows)
        {
            if (rows.ToArray() is { Length: > 0 } all)
            {
                screen.Heading(heading);
                Grid.Write(screen, all);
            }
        }
    }

    private static Cell[] Describe(InputField field) =>
    [
        field.Name,
        field.IsRequired ? "required"
            : field.Default.IsBlank ? "optional"
            : $"default {field.Default.ToDisplayString()}",
        Summary(field),
    ];

    private static string Summary(InputField field)
    {
        var title = field.Notes.Title is null ? "" : $"{field.Notes.Title}: ";
        return $"{title}{(field.Choices.Count > 12 ? Sample(field) : field.Need)}. {field.Description}".Trim();
    }

    private static string Sample(InputField field)
    {
        var first = field.Choices.Take(3).Select(choice => choice.ToString());
        return $"one of {Phrases.Count(field.Choices.Count, "value")}, such as {Phrases.List(first)}";
    }
}
