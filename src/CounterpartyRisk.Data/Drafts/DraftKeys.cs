using CounterpartyRisk.Data.Cells;
using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>Asks what a file leaves open beside its columns, and writes the keys that the answers give.</summary>
internal sealed class DraftKeys
{
    private const string Yes = "yes", No = "no", None = "none", EncodingKey = "encoding", Western = "windows-1252";

    private static readonly string[] OtherCodePages = ["windows-1250", "windows-1251", "windows-1253", "windows-1257"];

    private readonly TableProfile file;
    private readonly DraftColumn[] columns;
    private readonly DraftAnswers answers;
    private readonly DraftColumn[] amounts;

    public DraftKeys(TableProfile file, string? sheet, DraftColumn[] columns, ReadOptions options, DraftAnswers answers)
    {
        (this.file, this.columns, this.answers) = (file, columns, answers);
        amounts = Array.FindAll(
            columns, column => column.Field.Kind == ValueKind.Money && (column.Headers.Length > 0 || column.IsOpen));
        Lines.AddRange(SourceText.KeysOf(options));
        if (options.Encoding is null && (file.IsNotUtf8 || CodePageOf(answers) is not null))
        {
            CodePage();
        }

        if (options.DecimalMark is null)
        {
            var marks = Read(field => field.Type.IsNumeric).SelectMany(column => column.Marks);
            Convention("decimal", "Which is the decimal mark?", marks, ('.', "point"), (',', "comma"));
        }

        if (options.DateOrder is null)
        {
            var orders = Read(field => field.Kind == ValueKind.Date).SelectMany(column => column.Orders);
            var (day, month) = ((DateText.Day, "day-first"), (DateText.Month, "month-first"));
            Convention("dates", "Does the day or the month come first in a date?", orders, day, month);
        }

        Skip();
        FillDown();
        Scale(sheet);
        Sign = Credits() ?? Signs();
        Currencies();
        Totals();
    }

    public List<DraftQuestion> Questions { get; } = [];

    /// <summary>The keys that stand before <c>columns</c>.</summary>
    public List<string> Lines { get; } = [];

    public List<string> CurrencyLines { get; } = [];

    public List<string> TotalLines { get; } = [];

    /// <summary>The line that gives a required amount its sign or its credits; null if the file has neither.</summary>
    public string? Sign { get; }

    /// <summary>The header whose amounts are subtracted; null if there is none.</summary>
    public string? Subtracted { get; private set; }

    /// <summary>The code page that the user chose; null if the file is read as usual.</summary>
    public static string? CodePageOf(DraftAnswers answers) =>
        Array.Find(OtherCodePages, page => page == answers.Keys.GetValueOrDefault(EncodingKey));

    private static string Written(DraftQuestion question) =>
        question.Answer is { } answer ? SourceText.Scalar(answer) : KeyReader.OpenPoint;

    private static string Noted(string line, DraftQuestion question, string help) =>
        question.IsOpen ? $"{line}  # {help}" : question.IsGuess ? $"{line}  # {DraftText.Guess}: {help}" : line;

    private static string Listed(IEnumerable<string> texts) =>
        $"[{string.Join(", ", texts.Select(SourceText.Scalar))}]";

    private ColumnProfile[] Read(Func<InputField, bool> which) =>
    [
        .. columns.Where(column => which(column.Field))
            .SelectMany(column => column.Headers.Concat(column.Candidates))
            .Select(header => file[header])
            .OfType<ColumnProfile>()
            .Distinct(),
    ];

    private DraftQuestion Ask(string id, string text, string[] choices, string? guess = null, bool isRequired = true)
    {
        var given = answers.Keys.GetValueOrDefault(id)?.Trim();
        var answer = given is null or "" || (choices.Length > 0 && !choices.Contains(given)) ? null : given;
        var isGuess = answer is null && guess is not null;
        Questions.Add(new(id, text, choices, answer ?? guess, isRequired) { IsGuess = isGuess });
        return Questions[^1];
    }

    // What the cells prove is written down too, since next quarter's cells may not prove it.
    private void Convention(string key, string text, IEnumerable<char?> seen, params (char Sign, string Name)[] ways)
    {
        var readings = seen.ToHashSet();
        var names = Array.ConvertAll(ways, way => way.Name);
        if (Array.FindAll(ways, way => readings.Contains(way.Sign)) is [var proven])
        {
            Lines.Add($"{key}: {proven.Name}");
        }
        else if (readings.Count > 0)
        {
            var question = Ask(key, text, names);
            Lines.Add(Noted($"{key}: {Written(question)}", question, Phrases.List(names)));
        }
    }

    // The usual code page is not written down, so that the layout also reads a later file in UTF-8.
    private void CodePage()
    {
        const string Text = "The file is not UTF-8. Which encoding shows its letters rightly? 1252 is Western, "
            + "1250 Central European, 1251 Cyrillic, 1253 Greek and 1257 Baltic.";
        var question = Ask(EncodingKey, Text, [Western, .. OtherCodePages], Western);
        Lines.Add(question.Answer == Western
            ? $"# {DraftText.Guess}: read as {Western}. If letters look wrong, draft it again with its encoding"
            : $"{EncodingKey}: {question.Answer}");
    }

    private void Skip()
    {
        List<string> lines = [];
        foreach (var (header, patterns) in file.Skips)
        {
            var shown = Phrases.List(patterns.Take(5).Select(pattern => Phrases.Quote(Pattern.Unescape(pattern))));
            var text = $"Leave out the rows with {shown}{(patterns.Length > 5 ? " and the like" : "")} under "
                + $"{Phrases.Quote(header)}?";
            if (Ask($"skip:{header}", text, [Yes, No], Yes) is { Answer: Yes } question)
            {
                lines.Add(Noted($"  {SourceText.Scalar(header)}: {Listed(patterns)}", question, "these are no data"));
            }
        }

        Lines.AddRange(lines.Count > 0 ? lines.Prepend("skip:") : []);
    }

    private void FillDown()
    {
        var needed = Read(field => field is { IsRequired: true, Kind: not ValueKind.Money });
        if (Array.Find(needed, column => column is { StartsFilled: true, Blanks: > 0 }) is not { } first)
        {
            return;
        }

        var others = Read(field => field.Kind != ValueKind.Money)
            .Where(column => column.StartsFilled && column.Blanks == first.Blanks);
        string[] headers = [.. others.Prepend(first).Distinct().Select(column => column.Header)];
        var shown = Phrases.List(headers.Select(header => Phrases.Quote(header)));
        var question = Ask("fill_down", $"Does a blank cell under {shown} stand for the value above it?", [Yes, No]);
        if (question.Answer != No)
        {
            var line = $"fill_down: {(question.IsOpen ? KeyReader.OpenPoint : Listed(headers))}";
            Lines.Add(Noted(line, question, $"{Listed(headers)} if a blank cell stands for the value above, or null"));
        }
    }

    private void Scale(string? sheet)
    {
        var units = amounts
            .SelectMany(column => column.Headers.Concat(column.Candidates), (column, header) =>
                (Header: header, ListedColumns.UnitOf(column.Field, header)?.Factor))
            .ToArray();
        var remarks = file.Titles.Append(sheet ?? "").Where(Unit.MentionsScale)
            .Concat(file.Columns.SelectMany(column => column.Values.Keys.Append(column.Header)).Where(Unit.IsScale));
        var scaled = units.Where(unit => unit.Factor > 1).Select(unit => unit.Header);
        var inDoubt = units.Where(unit => unit.Factor != 1).Select(unit => unit.Header);
        var isPlain = units.All(unit => unit.Factor > 1);
        if (!isPlain && scaled.Concat(remarks).Concat(inDoubt).FirstOrDefault() is { } remark)
        {
            var text = $"The file says {Phrases.Quote(TextKey.Clean(remark))}. By what are its amounts multiplied?";
            var question = Ask("scale", text, ["1", "1000", "1000000"]);
            var help = $"1000 for thousands, 1 for no scale. The file says {DraftText.Sample(remark)}";
            Lines.Add(Noted($"scale: {Written(question)}", question, help));
        }
    }

    private string? Credits()
    {
        if (file.DebitsAndCredits is not ({ Header: var plus }, { Header: var minus })
            || !amounts.Any(column => column.Field.IsRequired && column.Headers.SequenceEqual([plus])))
        {
            return null;
        }

        var question = Ask("minus", $"Subtract {Phrases.Quote(minus)} from {Phrases.Quote(plus)}?", [Yes, No], Yes);
        Subtracted = question.Answer == Yes ? minus : null;
        var line = $"minus: {SourceText.Scalar(minus)}";
        return Subtracted is null ? null : Noted(line, question, "credits are subtracted");
    }

    private string? Signs()
    {
        var marks = file.Columns.Except(Read(_ => true)).FirstOrDefault(column => column.DebitAndCredit is not null);
        if (marks?.DebitAndCredit is not var (debit, credit) || !amounts.Any(column => column.Field.IsRequired))
        {
            return null;
        }

        var text = $"Which mark under {Phrases.Quote(marks.Header)} stands for a positive amount?";
        var question = Ask("sign", text, [debit, credit, None], debit);
        var (plus, minus) = question.Answer == debit ? (debit, credit) : (credit, debit);
        var line = $"sign: {{ from: {SourceText.Scalar(marks.Header)}, plus: {SourceText.Scalar(plus)}, "
            + $"minus: {SourceText.Scalar(minus)} }}";
        return question.Answer == None ? null : Noted(line, question, "a debit is positive");
    }

    private void Currencies()
    {
        var cells = Array.Find(file.Columns, column => column is { HoldsCurrencies: true, Values.Count: > 1 });
        if (cells is null || amounts.Length == 0)
        {
            return;
        }

        var text = $"{Phrases.Quote(cells.Header)} names several currencies. Into which are the amounts to be "
            + $"converted ('{None}' if they are converted already)?";
        var reporting = Ask("currency", text, [], cells.Values.MaxBy(pair => pair.Value).Key);
        if (None.Equals(reporting.Answer, StringComparison.OrdinalIgnoreCase))
        {
            return;
        }

        CurrencyLines.Add("currency:  # delete this block if the amounts are converted already");
        CurrencyLines.Add($"  from: {SourceText.Scalar(cells.Header)}");
        CurrencyLines.Add(Noted($"  to: {Written(reporting)}", reporting, "the reporting currency"));
        CurrencyLines.Add("  rates:  # those of the reporting date");
        foreach (var code in cells.Values.Keys.Except([reporting.Answer ?? ""], StringComparer.OrdinalIgnoreCase))
        {
            var rate = Ask($"rate:{code}", $"What is 1 {code} in {reporting.Answer}?", []);
            var help = $"what 1 {code} is in {Written(reporting)}";
            CurrencyLines.Add(Noted($"    {SourceText.Scalar(code)}: {Written(rate)}", rate, help));
        }
    }

    // The draft never fills in a total: one taken from the rows themselves could not fail.
    private void Totals()
    {
        var restsOnGuess = Questions.Exists(question => question.IsGuess);
        List<string> lines = [];
        foreach (var column in amounts.Where(column => column.Headers.Length > 0 || column.Field.IsRequired))
        {
            var (name, id) = (column.Field.Name, $"total:{column.Field.Name}");
            var isNeeded = column.Field.IsRequired && (restsOnGuess || column.IsGuess || column.IsOpen);
            var text = $"What does '{name}' add up to in your ledger?";
            var question = Ask(id, text, [], isRequired: isNeeded && !answers.Keys.ContainsKey(id));
            lines.Add(question is { IsOpen: false, Answer: null }
                ? $"  # {name}: 0.00"
                : Noted($"  {name}: {Written(question)}", question, "delete this line if you have no total"));
        }

        const string Totals = "totals:  # from your ledger, after scale and conversion: they prove the reading";
        TotalLines.AddRange(lines.Count == 0 ? [] : lines.Prepend(Totals));
    }
}
