using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>Writes the columns of a draft as YAML, with comments that help the user to finish it.</summary>
internal static class DraftText
{
    public const string Guess = "GUESS";

    private const int MaxSamples = 4, MaxSampleLength = 50, MaxChoices = 24;

    /// <summary>A cell as a comment may show it.</summary>
    public static string Sample(string cell) =>
        SourceText.Header(cell.Length > MaxSampleLength ? $"{cell[..MaxSampleLength]}..." : cell);

    /// <summary>The file's headers, each with its first values.</summary>
    public static IEnumerable<string> Headers(TableProfile file) =>
    [
        "# The file's headers, with some of their values:",
        .. from column in file.Columns
           let values = string.Join(" | ", column.Values.Keys.Take(MaxSamples).Select(Sample))
           let more = column.Values.Count > MaxSamples ? " | ..." : ""
           select $"#   {SourceText.Scalar(column.Header)}: {(values == "" ? "(empty)" : values)}{more}",
    ];

    /// <summary>The block <c>columns</c>. Those that the file lacks come last, as comments.</summary>
    public static IEnumerable<string> Columns(DraftColumn[] columns, string? sign)
    {
        var isAbsent = columns.ToLookup(
            column => column is { Headers: [], Constant: null, IsOpen: false, IsLeftOut: false });
        var lines = isAbsent[false]
            .SelectMany(column => Column(column, TakesSign(column.Field) ? sign : null))
            .Concat(isAbsent[true].Any() ? ["# Not found, and not required. Add those that your file has:"] : [])
            .Concat(isAbsent[true].Select(column => $"# {column.Field.Name}: HEADER  # {Title(column.Field)}"));
        return lines.Select(line => $"  {line}").Prepend("columns:");
    }

    private static bool TakesSign(InputField field) => field is { Kind: ValueKind.Money, IsRequired: true };

    private static string Title(InputField field) => TextKey.Clean(field.Title);

    private static IEnumerable<string> Column(DraftColumn column, string? sign)
    {
        var name = column.Field.Name;
        if (column.Constant is { } constant)
        {
            return [$"{name}: {{ value: {SourceText.Scalar(constant)} }}"];
        }

        var from = column.Headers switch
        {
            [] => column.IsOpen ? $"{KeyReader.OpenPoint}  # {Help(column)}" : "null",
            [var only] => SourceText.Scalar(only) + (column.IsGuess ? $"  # {Guess}: {Title(column.Field)}" : ""),
            var several => $"[{string.Join(", ", several.Select(SourceText.Scalar))}]",
        };
        string[] keys = [.. sign is null ? [] : new[] { sign }, .. Values(column)];
        return keys.Length == 0
            ? [$"{name}: {from}"]
            : [$"{name}:", $"  from: {from}", .. keys.Select(line => $"  {line}")];
    }

    private static string Help(DraftColumn column)
    {
        var headers = column.Candidates.Length == 0
            ? "its header"
            : $"perhaps {Phrases.List(column.Candidates.Take(2 * MaxSamples).Select(SourceText.Scalar))}";
        var otherwise = column.Field switch
        {
            { IsRequired: false } => "null if the file lacks it",
            { Kind: ValueKind.Money } => "[A, B] to add up, or { from: A, minus: B }",
            _ => "{ value: ... } for a constant",
        };
        return $"{Title(column.Field)}: {headers}; or {otherwise}";
    }

    private static IEnumerable<string> Values(DraftColumn column)
    {
        var isKnown = column.Values.ToLookup(value => value.IsKnown);
        if (isKnown[true].Any())
        {
            var spellings = isKnown[true].Select(value => Sample(value.Spelling));
            yield return $"# Read as they stand: {string.Join(", ", spellings)}";
        }

        if (isKnown[false].Any())
        {
            var choices = column.Field.Choices.Count > MaxChoices ? "a choice of this column" : column.Field.Need;
            yield return $"values:  # each is {TextKey.Clean(choices)}{(column.Field.IsRequired ? "" : ", or null")}";
        }

        foreach (var (spelling, rows, meaning, _) in isKnown[false])
        {
            var written = meaning switch { null => KeyReader.OpenPoint, "" => "null", _ => SourceText.Scalar(meaning) };
            yield return $"  {SourceText.Scalar(spelling)}: {written}  # {Phrases.Count(rows, "row")}";
        }
    }
}
