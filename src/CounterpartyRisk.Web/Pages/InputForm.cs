using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;
using CounterpartyRisk.Web.Loading;

namespace CounterpartyRisk.Web.Pages;

/// <summary>
/// The form that a rulebook's inputs make. It holds no values: the page's script fills it from the state.
/// </summary>
internal static class InputForm
{
    private static readonly (string Value, string Label)[] CodePages =
    [
        ("windows-1252", "Western European"), ("windows-1250", "Central European"), ("windows-1257", "Baltic"),
        ("windows-1251", "Cyrillic"), ("windows-1253", "Greek"), ("windows-1254", "Turkish"),
    ];

    /// <summary>The card round the fields, with the means to fill them all from a file.</summary>
    public static Markup Frame(Markup fields) => $"""
        <div class="card" id="inputs" data-drop="inputs"><div class="card-head"><h2>Inputs</h2>
        <div class="actions"><button type="button" id="drop-samples" hidden>Remove the sample data</button>
        <button type="button" data-open-file>Open a file</button>
        <button type="button" id="save" title="Saves a file that the command line runs">Save</button>
        <button type="button" id="clear">Clear</button></div></div>
        <input type="file" id="picker" accept=".csv,.tsv,.txt,.xlsx,.xlsm,.xlsb,.xls,.json,.yaml,.yml,.xbrl,.xml,.zip"
         multiple hidden>
        <div id="fields">{fields}</div><div id="statement"></div>
        <details id="reading" class="fold"><summary>How files and pasted cells are read</summary>
        <p class="help">Only what a file leaves in doubt has to be stated. A change here reads a refused file again.</p>
        <div class="singles">
        {Reading("decimal", "Decimal mark", [("point", "Point: 1,234.5"), ("comma", "Comma: 1.234,5")])}
        {Reading("dates", "Order of dates", [("day-first", "Day first: 31/12"), ("month-first", "Month first: 12/31")])}
        {Reading("encoding", "Encoding of CSV files", CodePages)}
        <div class="field"><label for="map">Your own headings</label>
        <div><textarea id="map" data-reading rows="2" placeholder="COLUMN=HEADER, one a line"></textarea></div></div>
        </div></details></div>
        """;

    public static Markup Fields(Rulebook rulebook)
    {
        Markup singles = $"""<div class="singles">{Markup.Each(rulebook.Inputs, Single)}</div>""";
        if (rulebook.Tables.Count == 0)
        {
            return singles;
        }

        // Beside tables, single inputs that nobody has to give are folded away until one is given.
        var needed = Markup.If(rulebook.Inputs.Any(field => field.IsRequired), $" open");
        var tabs = Markup.Each(rulebook.Tables, table => $"""
            <button type="button" data-tab="{table.Name}" id="tab-{table.Name}">{table.Title} <small></small></button>
            """);
        Markup tabList = $"""<div class="tabs" role="group" aria-label="Tables">{tabs}</div>""";
        return $"""
            {Markup.With(rulebook.Plan.Presentation.Template?.Table.Declaration, Completion)}
            {Markup.If(rulebook.Tables.Count > 1, tabList)}
            {Markup.Each(rulebook.Tables, table => Grid(table, isAlone: rulebook.Tables.Count == 1))}
            {Markup.If(rulebook.Inputs.Count > 0, $"""
                <details id="others" class="fold"{needed}>
                <summary>Other inputs <small>{rulebook.Inputs.Count}</small></summary>{singles}</details>
                """)}
            """;
    }

    /// <summary>A labelled control, with its help and a place for what is wrong with it.</summary>
    public static Markup Field(string name, string title, Markup control, string? help) => $"""
        <div class="field" data-field="{name}"><label for="field-{name}">{title}</label><div>{control}
        <p class="fault" id="fault-{name}"></p><p class="help" id="help-{name}">{help}</p></div></div>
        """;

    /// <summary>The attributes that tie a control to its <see cref="Field"/>.</summary>
    public static Markup Ties(string name) =>
        $" id=\"field-{name}\" name=\"{name}\" aria-describedby=\"fault-{name} help-{name}\"";

    /// <summary>
    /// A list for a flag or a choice, and otherwise plain text: a browser's number field would guess at separators.
    /// </summary>
    public static Markup Control(InputField field, Markup attributes)
    {
        var options = field.Kind == ValueKind.Flag ? [true, false] : field.Choices;
        if (options.Count == 0)
        {
            var hint = field.Default.IsBlank && field.Kind == ValueKind.Date
                ? "YYYY-MM-DD"
                : FieldText.Spell(field.Default);
            return $"""
                <input{attributes} class="{Figures.Alignment(field.Type)}" placeholder="{hint}"
                 autocomplete="off" spellcheck="false">
                """;
        }

        var blank = field.Default.IsBlank ? "" : $"{field.Default.ToDisplayString()} (default)";
        var choices = Markup.Each(options, option => Option(FieldText.Spell(option), option.ToDisplayString()));
        return $"<select{attributes}>{Option("", blank)}{choices}</select>";
    }

    private static Markup Completion(InputTable table) => $"""
        <p class="offer completion"><span><strong>{table.Title}.</strong> This table can be started from the others.
        Complete it in Excel, and drop it on its grid.</span>
        <button type="button" data-download="filled">Download it, filled in</button></p>
        """;

    private static Markup Option(string value, string label) => $"""<option value="{value}">{label}</option>""";

    private static string Help(InputField field)
    {
        var isList = field.Kind == ValueKind.Flag || field.Choices.Count > 0;
        var example = field.Kind == ValueKind.Rate ? ", with its % sign" : "";
        string?[] sentences =
        [
            field.Description,
            isList ? null : $"{Phrases.Sentence(field.Need)}{example}.",
            field is { IsOptional: true, Default.IsBlank: true } ? "May be blank." : null,
            field.Notes.Source,
        ];
        return string.Join(' ', sentences.OfType<string>());
    }

    private static Markup Single(InputField field) =>
        Field(field.Name, field.Title, $"{Control(field, Ties(field.Name))}<output></output>", Help(field));

    private static Markup Reading(string name, string title, (string Value, string Label)[] options) => $"""
        <div class="field"><label for="{name}">{title}</label><div><select id="{name}" data-reading>
        {Option("", "As the file shows")}{Markup.Each(options, option => Option(option.Value, option.Label))}
        </select></div></div>
        """;

    private static Markup Grid(InputTable table, bool isAlone) => $"""
        <div class="grid" data-table="{table.Name}" data-title="{table.Title}" data-drop="table">
        {Markup.If(isAlone, $"<h3>{table.Title}</h3>")}
        <div class="grid-head">
        <p class="help">{table.Description} Type, paste from Excel, or drop a CSV file or workbook here.</p>
        <input type="search" placeholder="Search the rows" aria-label="Search {table.Title}"></div>
        <div class="scroll"><table aria-label="{table.Title}"><thead></thead><tbody></tbody></table></div>
        <p class="help column-help"></p><p class="fault"></p>
        <div class="table-foot"><button type="button" data-add>Add a row</button>
        <button type="button" data-open-file>Load from a file</button>
        <button type="button" data-layout hidden>Change how it is read</button>
        <button type="button" data-columns></button>
        <span class="pager"><span></span><button type="button" data-turn="-1">Previous</button>
        <button type="button" data-turn="1">Next</button></span></div>
        {Markup.Each(table.Columns, column => $"""
            <template data-column="{column.Name}" data-title="{column.Title}" data-help="{Help(column)}"
             data-kind="{column.Kind.ToString()}" data-default="{FieldText.Spell(column.Default)}"
             {Markup.If(column.IsRequired, $"data-required")}>{Control(column, Markup.None)}</template>
            """)}</div>
        """;
}
