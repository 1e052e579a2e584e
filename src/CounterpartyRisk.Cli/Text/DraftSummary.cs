using CounterpartyRisk.Data.Drafts;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Text;

/// <summary>What a draft found in a file, and what it leaves to the user.</summary>
internal static class DraftSummary
{
    private const int MaxListed = 12;

    public static void Write(Screen screen, SourceDraft draft, string file)
    {
        screen.Line($"{file}{(draft.Sheet is null ? "" : $"#{draft.Sheet}")}, for {draft.Table.Name}", Style.Strong);
        if (draft.Sheets.Length > 1)
        {
            var other = draft.IsSheetGuess ? " To choose another, write FILE#Sheet." : "";
            Item(screen, draft.IsSheetGuess ? "guess" : "", $"The sheets are {Listed(draft.Sheets)}.{other}");
        }

        var numbers = string.Join(" and ", draft.HeaderRows);
        var rows = draft.HeaderRows.Length == 1 ? $"Row {numbers} has" : $"Rows {numbers} have";
        Item(screen, "", $"{rows} the headers {Listed(draft.Headers, 2 * MaxListed)}.");
        foreach (var column in draft.Columns)
        {
            Write(screen, column);
        }

        if (draft.UnusedNumbers is [_, ..] unused)
        {
            Item(screen, "unused", $"The numbers under {Listed(unused)} are not read. List any that give a column.");
        }

        foreach (var question in draft.Questions.Where(question => question.IsOpen || question.IsGuess))
        {
            var taken = question.IsOpen ? "" : $" Taken: {question.Answer}.";
            Item(screen, question.IsOpen ? "TODO" : "guess", question.Text + taken);
        }

        screen.Line();
    }

    private static void Write(Screen screen, DraftColumn column)
    {
        var name = column.Field.Name;
        if (column.IsOpen)
        {
            var hint = column.Candidates is [] ? "" : $" Perhaps {Listed(column.Candidates, conjunction: "or")}.";
            Item(screen, "TODO", $"Which header gives {name}?{hint}");
        }
        else if (column.Headers.Length > 0)
        {
            Item(screen, column.IsGuess ? "guess" : "found", $"{name} is {Listed(column.Headers)}.");
        }

        string[] open = [.. column.Values.Where(value => value.Meaning is null).Select(value => value.Spelling)];
        if (open.Length > 0)
        {
            Item(screen, "TODO", $"Which {name} is meant by {Listed(open)}?");
        }
    }

    private static void Item(Screen screen, string state, string text) =>
        screen.Paragraph(text, state is "" or "found" ? Style.Plain : Style.Notable, $"  {state,-6} ");

    private static string Listed(string[] texts, int most = MaxListed, string conjunction = "and")
    {
        var shown = texts.Take(most).Select(text => Phrases.Quote(text));
        return Phrases.List(texts.Length > most ? shown.Append($"{texts.Length - most} more") : shown, conjunction);
    }
}
