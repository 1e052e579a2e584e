using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Documents;

/// <summary>The inputs that YAML or JSON gives by name.</summary>
/// <param name="values">The names and values, or the rows of a rulebook's only table.</param>
/// <param name="beside">Finds a file that is named in place of a table's rows.</param>
/// <param name="options">How such files are read.</param>
/// <param name="refusesUnknownKeys">Whether every key of a row must be a column.</param>
internal sealed class DocumentInputs(
    Document? values, Func<string, DataFile?> beside, ReadOptions options, bool refusesUnknownKeys)
{
    public const string DateKey = "as_of";

    private const string InputsKey = "inputs";

    /// <summary>
    /// Parts a file, which is either names and values or has them under <c>inputs</c>, from its reporting date.
    /// </summary>
    public static (Document Values, Document? AsOf) Split(Document root)
    {
        if (root.Members is not { } members)
        {
            return (root, null);
        }

        RefuseRepeats(members);
        var asOf = members.FirstOrDefault(member => member.Name == DateKey).Value;
        Member[] others = [.. members.Where(member => member.Name != DateKey)];
        if (Array.Find(
            others, member => member is { Name: InputsKey, Value: { Rows: null, Text: null } }).Value is not { } inputs)
        {
            return (root with { Members = others }, asOf);
        }

        return others.Length == 1 ? (inputs, asOf) : throw new RulebookException(
            from stray in others
            where stray.Name != InputsKey
            select stray.At.Error(
                Codes.UnknownKey,
                $"{Phrases.Quote(stray.Name)} cannot stand beside '{InputsKey}'.",
                Phrases.DidYouMean(stray.Name, [DateKey]) ?? $"if it is an input, move it below '{InputsKey}'.",
                stray.Name));
    }

    public static DateOnly? Date(Document? asOf) => asOf switch
    {
        null or { IsScalar: true, Text: null } => null,
        { Text: { } text } when PlainValue.TryParse(text, ValueKind.Date, out var date) => date.AsDate(),
        _ => throw new RulebookException(
            asOf.At.Error(Codes.BadInput, $"'{DateKey}' is not a date.", "write it as YYYY-MM-DD.", DateKey)),
    };

    public RunInputs For(Rulebook rulebook)
    {
        var inputs = new RunInputs();
        if (values is { Rows: { } rows } && rulebook.Tables is [var only])
        {
            return inputs.SetTable(only.Name, new DocumentTable(values.At.File, rows, options, refusesUnknownKeys));
        }

        if (values is { Members: null } and ({ Rows: not null } or { Text: not null }))
        {
            throw new RulebookException(
                values.At.Error(Codes.BadInput, "the inputs must be given by name.", "write each as name: value."));
        }

        Member[] members =
            [.. (values?.Members ?? []).Select(member => member with { Name = NameOf(member.Name, rulebook) })];
        RefuseRepeats(members);
        Diagnostic[] problems = [.. members.Select(member => Give(member, rulebook, inputs)).OfType<Diagnostic>()];
        return problems.Length == 0 ? inputs : throw new RulebookException(problems.Take(options.Limits.MaxProblems));
    }

    private static string NameOf(string key, Rulebook rulebook) =>
        rulebook.Inputs.Any(field => field.Name == key) || rulebook.Tables.Any(table => table.Name == key) ? key
        : rulebook.Inputs.FirstOrDefault(field => field.Aliases.Contains(key))?.Name
            ?? rulebook.Tables.FirstOrDefault(table => table.Aliases.Contains(key))?.Name
            ?? key;

    private static void RefuseRepeats(IEnumerable<Member> members)
    {
        if (members.GroupBy(member => member.Name).FirstOrDefault(same => same.Count() > 1)?.Last() is { } again)
        {
            throw new RulebookException(
                again.At.Error(
                    Codes.RepeatedKey, $"{Phrases.Quote(again.Name)} is given twice.", "keep one.", again.Name));
        }
    }

    private Diagnostic? Give(Member member, Rulebook rulebook, RunInputs inputs)
    {
        var (name, at, value) = member;
        var single = rulebook.Inputs.FirstOrDefault(field => field.Name == name);
        if (!rulebook.Tables.Any(table => table.Name == name))
        {
            // The run refuses an unknown name, together with all else that is wrong.
            inputs.Set(name, value.Text, single is null || value.Text is null ? at.RowLocation : value.At.RowLocation);
            return single is null || value.IsScalar
                ? null
                : at.Error(
                    Codes.BadInput, $"input '{name}' holds several values, where {single.Need} is needed.", null, name);
        }

        if (value.Rows is { } rows)
        {
            inputs.SetTable(name, new DocumentTable(at.File, rows, options, refusesUnknownKeys));
            return null;
        }

        if (value.Text is not { } path)
        {
            return at.Error(
                Codes.BadInput,
                $"the table '{name}' takes a list of rows or the name of a file.",
                "write [] if it has no rows.",
                name);
        }

        if (DataFile.Find(path, beside) is not { } file)
        {
            return value.At.Error(Codes.Unreadable, $"the file {Phrases.Quote(path)} cannot be reached from here.",
                "give the table as a list of rows.", name);
        }

        inputs.SetTable(name, TableFile.Open(file, options));
        return null;
    }
}
