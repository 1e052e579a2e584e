using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;
using CounterpartyRisk.Reports.Maths;

namespace CounterpartyRisk.Reports.Html;

/// <summary>What a rulebook declares besides its steps, with the values of a run if there is one.</summary>
internal sealed class Declarations(Plan plan, RunResult? result)
{
    private static readonly (string Key, string Phrase)[] TableKeys =
    [
        ("from", "The rows of"),
        ("where", " where"),
        ("group_by", ", grouped by"),
        ("top", ": the first"),
        ("by", " by largest"),
    ];

    /// <summary>A title, with the symbol or name by which formulas know the value.</summary>
    public static Markup Label(string name, Notes notes) => $"""
        {notes.Title ?? name} <span class="symbol">{Markup.With(notes.Symbol, MathMl.Symbol)}
        {Markup.If(notes.Title is not null, $" <code>{name}</code>")}</span>
        """;

    public Markup Inputs()
    {
        var rows = Markup.Each(plan.Inputs, input => Field(input.Field, Markup.With(result, run => $"""
            <td class="number">{Figures.Plain(run.State.ValueOf(input.Slot))}</td>
            """)));
        var singles = Prose.Table(
            $"""{Prose.Headings("Input", "Takes")}{Markup.If(result is not null, Prose.NumberHeadings("Value"))}""",
            $"{Markup.With(result, RowCounts)}{rows}");

        // After a run the tables themselves are shown, and say more than a list of their columns.
        var described = result is null ? plan.InputTables.Select(input => input.Declaration) : [];
        var tables = Markup.Each(described, table => $"""
            <h3>{Label(table.Name, table.Notes)}</h3>{Prose.Paragraphs(table.Description)}
            {Prose.Table(Prose.Headings("Column", "Takes"), Markup.Each(table.Columns, one => Field(one, Markup.None)))}
            """);
        return $"{singles}{tables}";
    }

    public Markup Parameters(Definition owner)
    {
        var singles = plan.Nodes.OfType<Compute>().Where(compute => IsParameterOf(owner, compute.Slot));
        var list = Prose.Table(
            $"""{Prose.Headings("Parameter", "Source")}{Prose.NumberHeadings("Value")}""",
            Markup.Each(singles, parameter => $"""
                <tr><th scope="row">{Label(parameter.Slot.Name, parameter.Slot.Notes)}</th>
                <td>{parameter.Slot.Notes.Source}</td><td class="number">
                {Markup.If(IsWhatIf(parameter.Slot), $"""<span class="badge warning">What-if</span> """)}
                {Figures.Plain(((Literal)parameter.Formula).Value)}</td></tr>
                """));
        var tables = ParameterTables(owner, areFolded: false);
        return $"""{list}{Markup.If(!tables.IsEmpty, $"""<div class="constants">{tables}</div>""")}""";
    }

    public Markup ParameterTables(Definition owner, bool areFolded) => Markup.Each(
        plan.Nodes
            .OfType<ConstantColumn>()
            .Where(column => IsParameterOf(owner, column.Slot))
            .GroupBy(column => column.Slot.Name.Split('.')[0]),
        columns =>
        {
            var notes = owner.Entries.First(entry => entry.Name == columns.Key).Notes;
            var headings = Markup.Each(columns, column => $"""
                <th scope="col" class="{Figures.Alignment(column.Slot.Type)}">{column.Slot.ShortName}</th>
                """);
            var rows = Markup.Each(columns.First().Cells, (_, row) => $"<tr>{Markup.Each(columns, column => $"""
                <td class="{Figures.Alignment(column.Slot.Type)}">
                {Figures.Plain(((Literal)column.Cells[row]).Value)}</td>
                """)}</tr>");
            Markup heading = $"{Label(columns.Key, notes)} {Prose.Aside(notes.Source)}";
            return areFolded
                ? Prose.Fold($"constants-{columns.Key}", heading, Prose.Table(headings, rows))
                : $"<div><h4>{heading}</h4>{Prose.Table(headings, rows)}</div>";
        });

    /// <summary>The tables that a rulebook makes by filtering, grouping, ranking or joining others.</summary>
    public static Markup MadeTables(Definition definition) => Prose.Table(
        Prose.Headings("Table", "Made from"),
        Markup.Each(definition.Entries.Where(entry => entry.Section == Section.Tables), entry => $"""
            <tr><th scope="row">{Label(entry.Name, entry.Notes)}{Prose.Aside(entry.Notes.Source)}</th>
            <td>{Recipe(entry.Node)}</td></tr>
            """));

    public Markup Checks(Instance owner) => Prose.Table(
        Prose.Headings("Check", "If it fails"),
        Markup.Each(
            plan.Nodes.OfType<Check>().Where(check => check.Owner == owner).OrderBy(check => check.Span.Start),
            check => $"""
                <tr class="check"><td><div class="formula">{MathMl.Of(check.Require)}</div>{Conditions(check)}</td>
                <td><strong>{check.Severity?.ToString() ?? "Refusal"}.</strong>
                {check.Message}{Prose.Aside(check.Source)}</td></tr>
                """));

    /// <summary>The versions and hashes by which the same figures can be had again.</summary>
    public Markup Provenance(Func<Definition, Markup> name) => Prose.Table(
        Prose.Headings("Rests on", "Version", "SHA-256"),
        $"""
        {Markup.With(result, run => $"""
            <tr><th scope="row">The inputs, as typed values</th><td></td>{Hash(run.InputsSha256)}</tr>
            """)}
        {Markup.Each(plan.Definitions, used => $"""
            <tr><th scope="row">{name(used)}{Prose.Aside(used.Source)}</th>
            <td>{used.Version}{Prose.Aside($"{used.Origin}")}</td>{Hash(used.Sha256)}</tr>
            """)}
        <tr><th scope="row">The engine</th><td>{RecordWriter.EngineVersion}</td><td></td></tr>
        """);

    // All uses of a rulebook share its parameters, so these belong to its definition and not to one use.
    private static bool IsParameterOf(Definition owner, Slot slot) =>
        slot.Role == Role.Parameter && slot.Owner.Definition.Reference == owner.Reference;

    private static Markup Hash(string? hash) => $"""<td class="hash"><code>{hash}</code></td>""";

    private static Markup Recipe(YamlNode table)
    {
        if (table["from"] is YamlList parts)
        {
            return $"<ol>{Markup.Each(parts.Items, part => $"<li>{Part(part)}</li>")}</ol>";
        }

        var phrases = Markup.Each(TableKeys, part => Markup.With(
            table[part.Key], node => $"{part.Phrase} <code>{Written(node)}</code>"));
        var hasMembers = bool.TryParse(table.TextOf("members"), out var flag) && flag;
        return $"{phrases}{(hasMembers ? ", each with the rows of its group" : "")}";
    }

    private static Markup Part(YamlNode part)
    {
        var columns = Markup.Each(part["with"]?.Pairs ?? [], (column, index) =>
            $"{(index == 0 ? ", with" : ",")} <code>{column.Key.Text} = {Written(column.Value)}</code>");
        return part is YamlScalar whole
            ? $"The rows of <code>{whole.Text}</code>"
            : (Markup)$"{(part["from"] is null ? "One row" : "")}{Recipe(part)}{columns}";
    }

    private static string Written(YamlNode node) => node is YamlScalar scalar
        ? scalar.Text
        : string.Join(", ", node.Items.Concat(node.Pairs.Select(pair => pair.Value)).Select(Written));

    private static Markup Conditions(Check check) =>
        Markup.With(check.Owner.Definition.Entries.FirstOrDefault(entry => entry.Span == check.Span)?.Node, node => $"""
            {Markup.With(node.TextOf("each"), table => $"<small>On each row of <code>{table}</code></small>")}
            {Markup.With(node.TextOf("when"), condition => $"<small>Only when <code>{condition}</code></small>")}
            """);

    private static Markup Field(InputField field, Markup value)
    {
        var absent = field.IsRequired ? ""
            : field.Default.IsBlank ? "; may be blank"
            : $"; {field.Default.ToDisplayString()} if blank";
        return $"""
            <tr><th scope="row">{Label(field.Name, field.Notes)}{Prose.Aside(field.Description)}</th>
            <td>{Phrases.Sentence(field.Need)}{absent}{Prose.Aside(field.Notes.Source)}</td>{value}</tr>
            """;
    }

    private Markup RowCounts(RunResult run) => Markup.Each(plan.InputTables, input =>
    {
        var rows = run.State[input.Table];
        var extent = rows.Source is null ? "not given" : Phrases.Count(rows.Offset + rows.Count, "row");
        return $"""
            <tr><th scope="row">{Label(input.Declaration.Name, input.Declaration.Notes)}</th><td>A table</td>
            <td class="number">{extent}</td></tr>
            """;
    });

    private bool IsWhatIf(Slot parameter) => result?.Overrides.ContainsKey(Overrides.NameOf(parameter)) == true;
}
