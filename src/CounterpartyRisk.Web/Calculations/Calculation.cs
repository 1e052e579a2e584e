using CounterpartyRisk.Data.Documents;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Reruns;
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

    public About About => About.Of(state.About.GetValueOrDefault);

    public bool IsExample => state.Samples.Any(name => name != Problem.DateField);

    /// <exception cref="RulebookException">The date, the version or a draft is wrong.</exception>
    public Rulebook Rulebook => Drafts.Library.Get(Reference, AsOf);

    /// <summary>The rulebook that the form is made from, which there is even while a date is still needed.</summary>
    public Rulebook Described => Drafts.Library.Describe(Reference, AsOf);

    /// <exception cref="RulebookException">The date, the version or a draft is wrong.</exception>
    public Rerun Rerun => new(Rulebook, Inputs);

    public static DateOnly? DateOf(string? text, string field = Problem.DateField)
    {
        if (string.IsNullOrEmpty(text))
        {
            return null;
        }

        if (PlainValue.TryParse(text, ValueKind.Date, out var date))
        {
            return date.AsDate();
        }

        var problem = new Diagnostic(Codes.BadInput, "the reporting date is not a whole date.");
        throw new RulebookException(problem with { Field = field, Mend = "give its year, month and day." });
    }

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
    /// The inputs alone. A value entered for another version, with no place in this one, is left out with a warning.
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
            var columns = table?.Columns.Select(column => column.Name) ?? [];
            unplaced.AddRange(rows.Columns.Except(columns).Select(column => $"{name}.{column}"));
            if (table is not null)
            {
                inputs.SetTable(name, rows.SourceFor(table));
            }
        }

        inputs.Findings.AddRange(state.Notes.Select(note => note.ToFinding()));
        inputs.Findings.AddRange(SampleFindings());
        if (unplaced.Count > 0)
        {
            var message = $"{rulebook} does not take {Phrases.List(unplaced)}, so what was entered there is left out.";
            inputs.Findings.Add(new(Severity.Warning, message));
        }

        return inputs;
    }

    /// <summary>What is left of the sample, once the user has brought figures of their own.</summary>
    public IEnumerable<Finding> SampleFindings()
    {
        if (state.Samples is [Problem.DateField])
        {
            return [new(Severity.Note, $"The reporting date, {state.AsOf}, is still that of the sample.")];
        }

        var samples = Phrases.List(state.Samples.Except([Problem.DateField]), "and");
        var message = $"Sample data is still in {samples}, beside what was read from files.";
        return IsExample && state.Statement.Length > 0 ? [new(Severity.Warning, message)] : [];
    }
}
