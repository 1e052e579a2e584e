using CounterpartyRisk.Data.Drafts;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Html;

namespace CounterpartyRisk.Web.Layouts;

/// <summary>A draft of a source as a form: where the table is, where each column is, and what else is open.</summary>
internal sealed class LayoutForm(SourceDraft draft, LayoutAnswers answers)
{
    private static readonly (string Value, string Label) Unanswered = ("", "Choose…");

    /// <summary>The sheet and the header's row, above the file's first rows.</summary>
    public Markup Place()
    {
        var sheets = Select(LayoutAnswers.Sheet, draft.Sheet, draft.Sheets.Select(sheet => (sheet, sheet)));
        var width = draft.Preview.Select(row => row.Cells.Length).DefaultIfEmpty().Max();
        var rows = Markup.Each(draft.Preview, row => $"""
            <tr class="{(draft.HeaderRows.Contains(row.Row) ? "header" : "")}"><th scope="row">{row.Row}</th>
            {Markup.Each(Enumerable.Range(0, width), at => $"<td>{row.Cells.ElementAtOrDefault(at)}</td>")}</tr>
            """);
        return $"""
            <div class="points">{Markup.If(draft.Sheets.Length > 1, Point("Sheet", sheets, false, draft.IsSheetGuess))}
            {Point("Row of the header", Text(LayoutAnswers.HeaderRows, string.Join(", ", draft.HeaderRows)))}</div>
            {Prose.Table(Markup.None, rows, "preview")}
            """;
    }

    /// <summary>The columns. Those that are neither needed nor found are folded away.</summary>
    public Markup Columns()
    {
        var matter = draft.Columns.ToLookup(column =>
            column.IsOpen
            || column.Field.IsRequired
            || column.Headers.Length > 0
            || column.Constant is not null
            || answers.TypesConstant(column.Field));
        Markup title = $"Other columns <small>{matter[false].Count()}</small>";
        return $"{Points(matter[true], Column)}{Prose.Fold("other-columns", title, Points(matter[false], Column))}";
    }

    public Markup Questions() => Points(draft.Questions, Question);

    private static Markup Points<T>(IEnumerable<T> items, Func<T, Markup> point) =>
        Markup.If(items.Any(), $"""<div class="points">{Markup.Each(items, point)}</div>""");

    private static Markup Point(string title, Markup control, bool isOpen = false, bool isGuess = false)
    {
        Markup badge = isOpen
            ? $"""<span class="badge error">Open</span>"""
            : Markup.If(isGuess, $"""<span class="badge warning">A guess: check it</span>""");
        return $"""<label class="point{(isOpen ? " open" : "")}"><span>{title} {badge}</span>{control}</label>""";
    }

    private static Markup Text(string name, string? value) =>
        $"""<input name="{name}" value="{value}" autocomplete="off" spellcheck="false">""";

    private static Markup Select(string name, string? chosen, IEnumerable<(string Value, string Label)> options)
    {
        var all = Markup.Each(chosen is null ? options.Prepend(Unanswered) : options, option => $"""
            <option value="{option.Value}"{Markup.If(option.Value == chosen, $" selected")}>{option.Label}</option>
            """);
        return $"""<select name="{name}">{all}</select>""";
    }

    private static IEnumerable<(string Value, string Label)> Choices(InputField field) =>
        (field.Kind == ValueKind.Flag ? [true, false] : field.Choices)
            .Select(choice => (LayoutAnswers.OfValue($"{choice}"), choice.ToDisplayString()));

    private static Markup Question(DraftQuestion question)
    {
        var name = LayoutAnswers.NameOfQuestion(question);
        var control = question.Choices is []
            ? Text(name, question.Answer)
            : Select(name, question.Answer, question.Choices.Select(choice => (choice, choice)));
        var mayBeDeclined = question.IsOpen && question.Id.StartsWith("total:", StringComparison.Ordinal);
        return $"""
            <div>{Point(question.Text, control, question.IsOpen, question.IsGuess)}
            {Markup.If(mayBeDeclined, $"""<button type="button" class="link" name="{name}">I have no total</button>""")}
            </div>
            """;
    }

    private static Markup Meaning(InputField field, DraftValue value)
    {
        var chosen = value.Meaning switch
        {
            null => null,
            "" => LayoutAnswers.Nothing,
            var meaning => LayoutAnswers.OfValue(meaning),
        };
        var options = field.IsRequired ? Choices(field) : Choices(field).Append((LayoutAnswers.Nothing, "Blank"));
        var control = Select(LayoutAnswers.NameOfMeaning(field, value.Spelling), chosen, options);
        var title = $"{Phrases.Quote(value.Spelling)} ({Phrases.Count(value.Rows, "row")}) means";
        return Point(title, control, value.Meaning is null);
    }

    private Markup Column(DraftColumn column)
    {
        const int MostSpellings = 60;
        var field = column.Field;
        var unknown = column.Values.Where(value => !value.IsKnown).ToArray();
        var meanings = unknown.Length <= MostSpellings
            ? Markup.Each(unknown, value => Meaning(field, value))
            : $"""<p class="fault">{unknown.Length} values are unknown. Is this the right column?</p>""";
        var constant = Text(LayoutAnswers.NameOfConstant(field), column.Constant);
        return $"""
            <div>{Point(field.Title, Source(column), column.IsOpen, column.IsGuess)}
            <div class="more">{Markup.If(answers.TypesConstant(field), Point("The value on every row", constant))}
            {FurtherHeaders(column)}{meanings}</div></div>
            """;
    }

    private Markup Source(DraftColumn column)
    {
        var field = column.Field;
        var chosen = column switch
        {
            _ when answers.TypesConstant(field) => LayoutAnswers.OfValue(""),
            { Constant: { } constant } => LayoutAnswers.OfValue(constant),
            { Headers: [var first, ..] } => LayoutAnswers.OfHeader(first),
            _ => column.IsOpen ? null : LayoutAnswers.Nothing,
        };
        var constants = Choices(field).Select(choice => (choice.Value, $"On every row: {choice.Label}"))
            .DefaultIfEmpty((LayoutAnswers.OfValue(""), "One value on every row"));
        (string, string)[] absent = field.IsRequired ? [] : [(LayoutAnswers.Nothing, "Not in this file")];
        return Select(LayoutAnswers.NameOfColumn(field), chosen, [.. absent, .. Headers(column), .. constants]);
    }

    // An amount may be the sum of several columns, as in an ageing report.
    private Markup FurtherHeaders(DraftColumn column)
    {
        var options = Headers(column).Prepend(("", "No other column"));
        var chosen = column.Headers.Skip(1).Select(LayoutAnswers.OfHeader).Append("");
        var lists = Markup.Each(chosen, Plus);
        return Markup.If(column is { Field.Kind: ValueKind.Money, Headers.Length: > 0 }, lists);

        Markup Plus(string header) => Point("plus", Select(LayoutAnswers.NameOfColumn(column.Field), header, options));
    }

    private IEnumerable<(string Value, string Label)> Headers(DraftColumn column) =>
        column.Candidates.Union(draft.Headers)
            .Where(header => header != "")
            .Select(header => (LayoutAnswers.OfHeader(header), header));
}
