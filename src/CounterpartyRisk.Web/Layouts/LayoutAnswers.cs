using CounterpartyRisk.Data.Drafts;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Web.Layouts;

/// <summary>What the user has entered in the form for a layout: the values of its controls, by their names.</summary>
internal sealed class LayoutAnswers(Dictionary<string, string[]> given)
{
    public const string Sheet = "sheet";
    public const string HeaderRows = "header";

    /// <summary>In a list of choices: the file lacks the column, or a spelling means blank.</summary>
    public const string Nothing = "-";

    // A choice of a header or of a value starts with one of these, so that no text in a file can pass for another.
    private const string HeaderMark = "#", ValueMark = "=";

    public static string NameOfColumn(InputField field) => $"column:{field.Name}";

    public static string NameOfConstant(InputField field) => $"constant:{field.Name}";

    public static string NameOfMeaning(InputField field, string spelling) => $"meaning:{field.Name}:{spelling}";

    public static string NameOfQuestion(DraftQuestion question) => $"question:{question.Id}";

    public static string OfHeader(string header) => HeaderMark + header;

    /// <summary>The choice of a value. With an empty one, the user is asked to type it.</summary>
    public static string OfValue(string value) => ValueMark + value;

    public bool TypesConstant(InputField field) => given.GetValueOrDefault(NameOfColumn(field)) is [ValueMark, ..];

    /// <exception cref="RulebookException">The rows of the header are not numbers.</exception>
    public DraftAnswers ToDraft()
    {
        var columns = Named("column:").Where(column => column.Values[0] != "").ToArray();
        var typed = Named("constant:").ToDictionary(constant => constant.Key, constant => constant.Values[0].Trim());
        var constants =
            from column in columns
            where column.Values[0].StartsWith(ValueMark, StringComparison.Ordinal)
            let chosen = column.Values[0][1..]
            select (column.Key, chosen == "" ? typed.GetValueOrDefault(column.Key, "") : chosen);
        var meanings =
            from meaning in Named("meaning:")
            let parts = meaning.Key.Split(':', 2)
            where meaning.Values[0] != ""
            select ((parts[0], parts[^1]), meaning.Values[0][1..]);
        return new()
        {
            Sheet = given.GetValueOrDefault(Sheet)?.FirstOrDefault(),
            HeaderRows = Rows(given.GetValueOrDefault(HeaderRows)?.FirstOrDefault() ?? ""),
            Headers = columns.ToDictionary(column => column.Key, column => Headers(column.Values)),
            Constants = constants.ToDictionary(),
            Meanings = meanings.ToDictionary(),
            Keys = Named("question:").ToDictionary(question => question.Key, question => question.Values[0]),
        };
    }

    private static string[] Headers(string[] values) =>
    [
        .. values[0].StartsWith(HeaderMark, StringComparison.Ordinal)
            ? values.Where(value => value.Length > 1).Select(value => value[1..]).Distinct()
            : [],
    ];

    private static long[] Rows(string text) =>
    [
        .. text.Split([',', ' '], StringSplitOptions.RemoveEmptyEntries)
            .Select(part => int.TryParse(part, CultureInfo.InvariantCulture, out var row) && row > 0
                ? row
                : throw new RulebookException(
                    WebCodes.BadRequest, "the header's row is not a row number.", "write it as 4, or as 4, 5."))
            .Distinct()
            .Order(),
    ];

    private IEnumerable<(string Key, string[] Values)> Named(string prefix) =>
        from answer in given
        where answer.Key.StartsWith(prefix, StringComparison.Ordinal) && answer.Value.Length > 0
        select (answer.Key[prefix.Length..], answer.Value);
}
