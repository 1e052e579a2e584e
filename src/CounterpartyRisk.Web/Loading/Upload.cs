using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Loading;

/// <summary>What a file or a paste puts into a page.</summary>
/// <param name="Inputs">The values and rows, with what reading them had to say.</param>
/// <param name="Columns">
/// For a paste with no headings: the columns that its rows fill, from the cell at hand. Otherwise null.
/// </param>
internal sealed record Loaded(PageState Inputs, string[]? Columns = null);

/// <summary>Reads uploaded files with the readers that the command line uses.</summary>
internal sealed class Upload(Request request)
{
    public const string FileField = "file";

    /// <summary>What the request's query says about how to read.</summary>
    public ReadOptions Options => field ??= new()
    {
        DecimalMark = ReadOptions.MarkNamed(request["decimal"]),
        DateOrder = ReadOptions.OrderNamed(request["dates"]),
        Encoding = request["encoding"] is { } name
            ? ReadOptions.EncodingNamed(name) ?? throw Misuse($"there is no encoding {Phrases.Quote(name)}.")
            : null,
        Headers = Headers(),
        Limits = request.Library.Limits,
        Cancellation = request.Cancellation,
    };

    /// <summary>The files of a multipart request, or else its body as one file.</summary>
    public IReadOnlyList<DataFile> Files => field ??= request.Files.Contains(FileField)
        ? [.. request.Files[FileField]]
        : [new(request["name"] ?? "upload", () => new MemoryStream(request.Body)) { Sheet = request["sheet"] }];

    /// <summary>The table that the request names.</summary>
    public InputTable Table => Rulebook(null).Tables.FirstOrDefault(table => table.Name == request["table"])
        ?? throw Misuse($"the saved rulebook has no table {Phrases.Quote(request["table"])}.");

    /// <summary>Reads the files that give one table, if one is named, or else those that give all inputs.</summary>
    public Loaded Read() => new(request["table"] is null ? ReadAll() : ReadTable(Files));

    public PageState ReadTable(IReadOnlyList<DataFile> files) =>
        Read(UploadedFiles.OfTable(files, Table.Name, Options), Rulebook(null), [], [Table]);

    private static RulebookException Misuse(string message, string? fix = null) =>
        new(WebCodes.BadRequest, message, fix);

    private PageState ReadAll()
    {
        var files = UploadedFiles.OfInputs(Files, Rulebook(null), Options);
        var rulebook = Rulebook(files.Request.AsOf);
        return Read(files, rulebook, rulebook.Inputs, rulebook.Tables).With(files.Request.File);
    }

    private PageState Read(
        UploadedFiles files, Rulebook rulebook, IReadOnlyList<InputField> fields, IReadOnlyList<InputTable> tables)
    {
        var text = new FieldText(request.Library.Limits, rulebook.AsOf, request.Cancellation);
        var state = files.Set.Read(() => text.Of(files.Request.For(rulebook), fields, tables));
        var warnings = files.Warnings().Select(finding => ReadingNote.Of("", finding));
        return state with { Notes = [.. state.Notes, .. warnings] };
    }

    private Rulebook Rulebook(DateOnly? asOf)
    {
        request.FindHistory();
        var reference = request["version"] is { } version ? $"{request.Id}@{version}" : request.Id;
        return request.Library.Describe(reference, asOf ?? Calculation.DateOf(request[Problem.DateField]));
    }

    private Dictionary<string, string> Headers()
    {
        const StringSplitOptions Tidy = StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries;
        var headers = new Dictionary<string, string>();
        foreach (var line in (request["map"] ?? "").Split('\n', Tidy))
        {
            var parts = line.Trim('"').Split('=', 2, StringSplitOptions.TrimEntries);
            if (parts is not [var column, var header] || !headers.TryAdd(column, header))
            {
                throw Misuse(
                    $"{Phrases.Quote(line)} does not give a heading for a further column.",
                    "write one COLUMN=HEADER on each line.");
            }
        }

        return headers;
    }
}
