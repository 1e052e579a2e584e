using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Documents;

/// <summary>The inputs that YAML or JSON gives by name.</summary>
/// <param name="values">The names and values, or the rows of a rulebook's only table.</param>
/// <param name="beside">Finds a file that is named for a table, a layout or a cell.</param>
/// <param name="options">How such files are read.</param>
/// <param name="refusesUnknownKeys">Whether every key of a row must be a column.</param>
internal sealed class DocumentInputs(
    Document? values, Func<string, DataFile?> beside, ReadOptions options, bool refusesUnknownKeys)
{
    public const string DateKey = "as_of";
    public const string InputsKey = "inputs";

    /// <summary>The input file's own entry in the reading statement; null if the inputs are not in a file.</summary>
    public Engine.Reading.FileReading? Entry { get; init; }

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
        var about = About.In(root);
        var others = members
            .Where(member => member is not ({ Name: DateKey } or { Name: About.Key, Value.IsNull: true }))
            .Where(member => member != about)
            .ToArray();
        var block = Array.Find(others, member => member is { Name: InputsKey, Value: { Rows: null, Text: null } });
        if (block.Value is not { } inputs)
        {
            return (root with { Members = others }, asOf);
        }

        return others.Length == 1 ? (inputs, asOf) : throw new RulebookException(
            from stray in others
            where stray.Name != InputsKey
            select stray.At.Error(
                Codes.UnknownKey,
                $"{Phrases.Quote(stray.Name)} cannot stand beside '{InputsKey}'.",
                Phrases.DidYouMean(stray.Name, [DateKey, About.Key])
                    ?? $"if it is an input, move it below '{InputsKey}'.",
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
            return inputs.SetTable(only.Name, Listed(values.At, rows));
        }

        if (values is { Members: null } and ({ Rows: not null } or { Text: not null }))
        {
            throw new RulebookException(
                values.At.Error(Codes.BadInput, "the inputs must be given by name.", "write each as name: value."));
        }

        Member[] members =
            [.. (values?.Members ?? []).Select(member => member with { Name = NameOf(member.Name, rulebook) })];
        RefuseRepeats(members);

        // Each name is looked up once, so that the sources of one file share it.
        var (keys, found) = (new KeyReader(), new Dictionary<string, DataFile?>());
        DataFile? Find(string name) => found[name] = found.GetValueOrDefault(name) ?? beside(name);
        var binder = new SourceBinder(keys, Find, options);
        var files = new OpenedFiles(options.Limits, options.Cancellation);
        foreach (var member in members)
        {
            if (rulebook.Tables.FirstOrDefault(table => table.Name == member.Name) is { } table)
            {
                GiveTable(member, table, inputs, binder, keys);
            }
            else
            {
                var field = rulebook.Inputs.FirstOrDefault(input => input.Name == member.Name);
                GiveSingle(member, field, inputs, binder, keys, files);
            }
        }

        var layouts = binder.Layouts.Distinct().Select(layout => layout.Entry(options.Cancellation));
        inputs.Statement = [.. Entry is null ? layouts : layouts.Prepend(Entry), .. inputs.Statement ?? []];
        return keys.Problems.Count == 0
            ? inputs
            : throw new RulebookException(keys.Problems.Take(options.Limits.MaxProblems));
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
            var problem = $"{Phrases.Quote(again.Name)} is given twice.";
            throw new RulebookException(again.At.Error(Codes.RepeatedKey, problem, "keep one.", again.Name));
        }
    }

    private static void GiveSingle(
        Member member, InputField? field, RunInputs inputs, SourceBinder binder, KeyReader keys, OpenedFiles files)
    {
        var (name, at, value) = member;
        if (field is not null && value.Members?.Any(key => key.Name is "file" or "cell") == true)
        {
            var before = keys.Problems.Count;
            if (binder.Cell(member, field) is var (source, cell) && keys.Problems.Count == before)
            {
                keys.Problems.AddRange(SingleCell.Give(inputs, field, source, cell, files));
            }

            return;
        }

        // The run refuses an unknown name, together with all else that is wrong.
        inputs.Set(name, value.Text, field is null || value.Text is null ? at.Place : value.At.Place);
        if (field is not null && !value.IsScalar)
        {
            var problem = $"input '{name}' holds several values, where {field.Need} is needed.";
            keys.Problems.Add(at.Error(Codes.BadInput, problem, null, name));
        }
    }

    private void GiveTable(Member member, InputTable table, RunInputs inputs, SourceBinder binder, KeyReader keys)
    {
        var (name, at, value) = member;
        if (value.Rows is { } rows)
        {
            inputs.SetTable(name, Listed(at, rows));
        }
        else if (value.Members?.Any(key => Phrases.Nearest(key.Name, [SourceBinder.SourcesKey]) is not null) == true)
        {
            inputs.SetTable(name, new SourceTable(binder.Table(member, table)));
        }
        else if (value.Text is not { } path)
        {
            var problem = $"the table '{name}' takes a list of rows or the name of a file.";
            var fix = value.IsScalar
                ? "write [] if it has no rows."
                : "to say how a file is read, write sources: and below it a list, each item with its file.";
            keys.Problems.Add(at.Error(Codes.BadInput, problem, fix, name));
        }
        else if (DataFile.Find(path, beside) is { } file)
        {
            inputs.SetTable(name, TableFile.Open(file, options, inner => beside(InputFile.NameBeside(path, inner))));
        }
        else
        {
            var problem = $"the file {Phrases.Quote(path)} cannot be reached from here.";
            keys.Problems.Add(value.At.Error(Codes.Unreadable, problem, "give the table as a list of rows.", name));
        }
    }

    private DocumentTable Listed(Origin at, IEnumerable<Document> rows) =>
        new(at.File, rows, options, refusesUnknownKeys) { Entry = rows.Any() ? Entry : null };
}
