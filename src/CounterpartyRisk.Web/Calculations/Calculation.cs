using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Inputs;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Web.Hosting;

namespace CounterpartyRisk.Web.Calculations;

/// <summary>
/// What a page's state comes to: a rulebook, with any drafts laid over the saved ones, and its inputs.
/// </summary>
internal sealed class Calculation(Request request, PageState state)
{
    public Request Request => request;

    public PageState State => state;

    public Drafts Drafts => field ??= new Drafts(request.Library, state.Drafts);

    public string Reference => state.Version == "" ? request.Id : $"{request.Id}@{state.Version}";

    public DateOnly? AsOf => DateOf(state.AsOf);

    public bool IsExample => state.Samples.Any(name => name != Problem.DateField);

    /// <exception cref="RulebookException">The date, the version or a draft is wrong.</exception>
    public Rulebook Rulebook => Drafts.Library.Get(Reference, AsOf);

    /// <summary>The rulebook that the form is made from, which there is even while a date is still needed.</summary>
    public Rulebook Described => Drafts.Library.Describe(Reference, AsOf);

    public static Calculation Of(Request request)
    {
        request.FindHistory();
        return new Calculation(request, PageState.Read(request.Json));
    }

    public static DateOnly? DateOf(string? text) => string.IsNullOrEmpty(text) ? null
        : PlainValue.TryParse(text, ValueKind.Date, out var date) ? date.AsDate()
        : throw new RulebookException(new Diagnostic(Codes.BadInput, "the reporting date is not a whole date.")
        {
            Field = Problem.DateField,
            Mend = "give its year, month and day.",
        });

    public RunResult Run(RunOptions? options = null) => Rulebook.Run(Inputs(Rulebook), options, request.Cancellation);

    /// <summary>
    /// The drafts with the what-ifs written in. Without any, no draft is read, so that a broken one can still be kept.
    /// </summary>
    public Drafts DraftsWithWhatIfs() => state.Parameters.Count == 0
        ? Drafts
        : Drafts.WithWhatIfs(
            Described, state.Parameters.ToDictionary(parameter => parameter.Key, parameter => (Value)parameter.Value));

    /// <summary>
    /// The inputs with the what-ifs, and with a finding for each draft, so that no download passes for the saved rules.
    /// </summary>
    public RunInputs Inputs(Rulebook rulebook)
    {
        var inputs = PlainInputs(rulebook);
        foreach (var (name, value) in state.Parameters)
        {
            inputs.SetParameter(name, value);
        }

        inputs.Findings.AddRange(Drafts.Findings(rulebook));
        return inputs;
    }

    /// <summary>
    /// The inputs alone. What was entered for another version, and has no place in this one, is left out with a
    /// warning.
    /// </summary>
    public RunInputs PlainInputs(Rulebook rulebook)
    {
        var inputs = new RunInputs();
        foreach (var field in rulebook.Inputs.Where(field => state.Values.ContainsKey(field.Name)))
        {
            inputs.Set(field.Name, state.Values[field.Name]);
        }

        var unplaced = state.Values
            .Where(value => value.Value != "")
            .Select(value => value.Key)
            .Except(inputs.Values.Keys)
            .ToList();
        foreach (var (name, rows) in state.Tables)
        {
            var table = rulebook.Tables.FirstOrDefault(table => table.Name == name);
            string[] columns = [.. table?.Columns.Select(column => column.Name) ?? []];
            unplaced.AddRange(rows.SelectMany(row => row.Keys).Except(columns).Select(column => $"{name}.{column}"));
            if (table is not null)
            {
                // Empty rows at the end were just added and are not yet rows of the table, unless a row may be empty.
                var mayBeEmpty = !table.Columns.Any(column => column.IsRequired);
                var filled = rows.Take(rows.FindLastIndex(row => mayBeEmpty || row.Count > 0) + 1);
                inputs.SetTable(name, new NamedRows(filled.Select(row =>
                    ((IReadOnlyList<string>)columns,
                        (IReadOnlyList<object?>)Array.ConvertAll(columns, row.GetValueOrDefault)))));
            }
        }

        inputs.Findings.AddRange(state.Notes.Select(note => new Finding(note.Severity, note.Message)));
        if (state.Samples is [Problem.DateField])
        {
            inputs.Findings.Add(new(Severity.Note, $"The reporting date, {state.AsOf}, is still that of the sample."));
        }

        if (unplaced.Count > 0)
        {
            inputs.Findings.Add(
                new(
                    Severity.Warning,
                    $"{rulebook} does not take {Phrases.List(unplaced)}, so what was entered there is left out."));
        }

        return inputs;
    }
}
