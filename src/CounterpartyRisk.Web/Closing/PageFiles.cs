using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Reports.Archives;
using CounterpartyRisk.Validation.Reruns;
using CounterpartyRisk.Web.Calculations;
using CounterpartyRisk.Web.Hosting;
using CounterpartyRisk.Web.Loading;

namespace CounterpartyRisk.Web.Closing;

/// <summary>
/// A page's inputs as files: the user's own where nothing was edited, and new ones for the rest. So a report has its
/// reading statement, and an archive has the files byte for byte. They are used only if they give the same hash of the
/// inputs as the page does.
/// </summary>
internal sealed class PageFiles(Calculation calculation)
{
    private const string InputsField = "inputs", TableField = "table:";

    private readonly PageState state = calculation.State;
    private readonly ILookup<string, DataFile> sent = calculation.Request.Files;
    private readonly ReadOptions reading = new Upload(calculation.Request).Options;

    private string? PageHash => field ??= calculation.Run(new() { HashInputs = true }).InputsSha256;

    /// <summary>The run, from the user's own files if there are any.</summary>
    /// <exception cref="RulebookException">The page's inputs are refused.</exception>
    public Rerun Run()
    {
        if (Originals() is not { } request)
        {
            return calculation.Rerun;
        }

        return new(calculation.Rulebook, rulebook =>
        {
            var inputs = request.For(rulebook);
            inputs.Findings.AddRange(
                [.. calculation.Drafts.Findings(rulebook), .. calculation.SampleFindings(), .. Edits()]);
            return inputs;
        });
    }

    /// <summary>Writes the archive, and gives its hash.</summary>
    /// <exception cref="RulebookException">The page's inputs are refused, or the archive would hold others.</exception>
    public string WriteArchive(Stream stream)
    {
        var files = Originals() ?? Whole(Saved(state), [], [], new() { Limits = reading.Limits });
        var archive = ArchiveWriter.Write(
            stream, calculation.Drafts.Library, calculation.Reference, files, calculation.Request.Cancellation);
        return archive.Result.InputsSha256 == PageHash ? archive.Sha256 : throw new RulebookException(
            WebCodes.BadUpload,
            "the archive would not hold the inputs that the page shows.",
            "if two of your files have the same name, rename one and load it again.");
    }

    private static GivenFile Alone(Response saved) =>
        new(new(saved.FileName!, () => new MemoryStream(saved.Body.ToArray(), writable: false)), _ => null);

    private RunRequest? Originals()
    {
        try
        {
            return Combined() is { } request && Agrees(request) ? request : null;
        }
        catch (RulebookException)
        {
            // The date, the version or the way of reading has changed since the files were loaded.
            return null;
        }
    }

    private RunRequest? Combined()
    {
        var opened = sent.Contains(InputsField)
            ? UploadedFiles.OfInputs([.. sent[InputsField]], calculation.Described, reading).Request
            : null;
        var tables = opened?.Tables.ToDictionary() ?? [];
        foreach (var name in state.Tables.Keys.Where(name => sent.Contains(TableField + name)))
        {
            tables[name] = UploadedFiles.OfTable([.. sent[TableField + name]], name, reading).Request.Tables[name];
        }

        if (opened?.Input is null && tables.Count == 0)
        {
            return null;
        }

        foreach (var name in state.Edited.Where(state.Tables.ContainsKey))
        {
            tables[name] = Edited(name);
        }

        var edited = state.Values.Where(value => state.Edited.Contains(value.Key));
        var rest = state with { Tables = state.Tables.ExceptBy(tables.Keys, table => table.Key).ToDictionary() };
        return opened?.Input is { } input
            ? Whole(input, edited.ToDictionary(), tables, reading)
            : Whole(Saved(rest), [], tables, reading);
    }

    private RunRequest Whole(
        GivenFile input, Dictionary<string, string> values, Dictionary<string, GivenFile> tables, ReadOptions how) =>
        new()
        {
            Input = input,
            Values = values,
            Tables = tables,
            Reading = how,
            AsOf = calculation.AsOf,
            About = calculation.About,
            Parameters = state.Parameters,
            IsExample = calculation.IsExample,
        };

    private GivenFile Saved(PageState part) => Alone(new SavedInputs(new(calculation.Request, part)).File());

    private GivenFile Edited(string name)
    {
        var rows = state.Tables[name].Filled(calculation.Described.Tables.FirstOrDefault(table => table.Name == name));
        return Alone(Response.Json(rows.WriteTo) with { FileName = $"{name}-edited.json" });
    }

    private bool Agrees(RunRequest request)
    {
        var (rulebook, cancellation) = (calculation.Rulebook, calculation.Request.Cancellation);
        return request.AsOf == calculation.AsOf
            && PageHash == rulebook.Run(request.For(rulebook), new() { HashInputs = true }, cancellation).InputsSha256;
    }

    // The file of an edited table is not read again, so what was found in it is handed on.
    private IEnumerable<Finding> Edits() => state.Edited is [] ? [] :
    [
        new(Severity.Note, $"Edited in the workbench: {Phrases.List(state.Edited, "and")}."),
        .. state.Notes.Where(note => state.Edited.Contains(note.Table)).Select(note => note.ToFinding()),
    ];
}
