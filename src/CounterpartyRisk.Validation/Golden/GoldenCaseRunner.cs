using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Golden;

/// <summary>A case that is matched with its rulebook, ready to be run on it or on any mutant of it.</summary>
internal sealed class GoldenCaseRunner
{
    private readonly InputFile inputs;
    private readonly RunOptions options;

    public GoldenCaseRunner(GoldenCase golden, RulebookLibrary library)
    {
        Case = golden;
        inputs = golden.Inputs(library.Limits);
        options = new RunOptions { Tables = [.. golden.Tables.Select(table => table.Key.Text)] };
        try
        {
            Rulebook = library.Get(golden.File.Rulebook.Text, inputs.AsOf);
            Problems = [.. Mismatches(Rulebook)];
        }
        catch (RulebookException e)
        {
            Problems = Rulebook is null && IsExpectedGap(e, library) ? [] : [.. e.Diagnostics.Select(Placed)];
        }
    }

    public GoldenCase Case { get; }

    /// <summary>Null if there is none for the case's date, or it is broken.</summary>
    public Rulebook? Rulebook { get; }

    /// <summary>What is wrong with the case or its rulebook before anything is computed.</summary>
    public ImmutableArray<Diagnostic> Problems { get; }

    public CaseResult Run(CancellationToken cancellation)
    {
        if (Rulebook is null || !Problems.IsEmpty)
        {
            return new(Case, Problems);
        }

        var found = Compare(Rulebook, cancellation).ToLookup(IsWarning);
        return new(Case, [.. found[false]]) { Warnings = [.. found[true]], Definitions = Rulebook.Plan.Definitions };
    }

    /// <summary>
    /// For each node, whether the run of this passing case carries it out. A refusal may come from any.
    /// </summary>
    public bool[] ReachedNodes(Rulebook rulebook, CancellationToken cancellation)
    {
        var state = Case.Refused is null
            ? rulebook.Run(inputs.For(rulebook), new() { HoldsAllRows = true }, cancellation).State
            : null;
        return [.. rulebook.Plan.Nodes.Select(node => state is null || IsReached(node, state))];

        static bool IsReached(Node node, RunState state) =>
            Enumerable
                .Range(0, node.Rows is null ? 1 : state[node.Rows].Count)
                .Any(row => DerivedTables.Passes(node.Guards, row, state));
    }

    /// <summary>
    /// How the run of a rulebook departs from the case. They are found one by one, as they are asked for.
    /// </summary>
    public IEnumerable<Diagnostic> Failures(Rulebook rulebook, CancellationToken cancellation) =>
        Compare(rulebook, cancellation).Where(found => !IsWarning(found));

    /// <summary>The same for a rulebook that may lack names which the case uses.</summary>
    public IEnumerable<Diagnostic> FailuresOnOtherRules(Rulebook rulebook, CancellationToken cancellation)
    {
        try
        {
            // That a run was refused says less than why, which follows it.
            return Mismatches(rulebook).ToArray() is [_, ..] mismatches
                ? mismatches
                : Failures(rulebook, cancellation).OrderBy(failure => failure.Code == ValidationCodes.WrongRefusal);
        }
        catch (RulebookException e)
        {
            return e.Diagnostics;
        }
    }

    public RunResult Compute(Rulebook rulebook, CancellationToken cancellation) =>
        rulebook.Run(inputs.For(rulebook), options, cancellation);

    // The other codes tell of a slip in the golden file, such as an unknown name or a missing file, which proves
    // nothing.
    private static bool IsAboutTheRun(Diagnostic problem) =>
        problem.Code is Codes.MissingInput or Codes.BadInput or Codes.NoVersion
            or ['C', 'R', '3', ..] or ['C', 'R', '4', '3' or '4', ..];

    private static bool IsWarning(Diagnostic found) => found.Severity == Severity.Warning;

    private static IEnumerable<Diagnostic> Unknown(
        IEnumerable<YamlScalar> names, string kind, IEnumerable<string> known) =>
        from name in names
        where !known.Contains(name.Text)
        select name.Span.Error(
            ValidationCodes.BadCase,
            $"there is no {kind} {Phrases.Quote(name.Text)}.",
            Phrases.DidYouMean(name.Text, known) ?? $"the choice is: {Phrases.List(known)}.");

    private IEnumerable<Diagnostic> Compare(Rulebook rulebook, CancellationToken cancellation)
    {
        try
        {
            return new Expectations(Case).Compare(Compute(rulebook, cancellation));
        }
        catch (RulebookException e)
        {
            return e.Diagnostics.All(IsAboutTheRun) && IsExpected(e) ? [] : Unexpected(e);
        }
    }

    private bool IsExpected(RulebookException refusal) =>
        Case.Refused is { } part
            && refusal.Diagnostics.Any(
                problem => Expectations.Says($"{problem.Message} {problem.Mend} {problem.Option}", part));

    // That no version is in force on a date is a refusal like any other, if the rulebook is sound and has the version
    // named.
    private bool IsExpectedGap(RulebookException refusal, RulebookLibrary library) =>
        IsExpected(refusal)
        && refusal.Diagnostics.All(problem => problem.Code == Codes.NoVersion)
        && !library.Check(Case.File.Id).Any()
        && library.HistoryOf(Case.File.Id).Versions.Any(IsNamed);

    private bool IsNamed(Definition version) =>
        Case.File.Rulebook.Text == version.Id || Case.File.Rulebook.Text == version.Reference;

    private IEnumerable<Diagnostic> Unexpected(RulebookException refusal)
    {
        var (at, problem) = Case.Refused is { } part
            ? (part.Span, $"the run was refused for a cause other than {Phrases.Quote(part.Text)}.")
            : (Case.Span, "the run was refused.");
        return refusal.Diagnostics.Prepend(at.Error(ValidationCodes.WrongRefusal, problem));
    }

    private Diagnostic Placed(Diagnostic problem) => problem switch
    {
        { File: not null } => problem,
        { Option: Phrases.DateOption } =>
            Case.Span.Error(problem.Code, problem.Message, $"{problem.Mend} Write 'as_of: YYYY-MM-DD'."),
        _ => Case.File.Rulebook.Span.Error(problem.Code, problem.Message, problem.Mend),
    };

    private IEnumerable<Diagnostic> Mismatches(Rulebook rulebook)
    {
        var presentation = rulebook.Plan.Presentation;
        var columns = presentation.Tables
            .Select(table => (table.View.Name, Columns: table.Columns.Select(column => column.Name)))
            .Concat(presentation.Forms.Select(form => (form.Name, Columns: Form.ColumnNames.AsEnumerable())))
            .ToLookup(table => table.Name, table => table.Columns);
        var given = inputs.For(rulebook);
        var singleInputs = KeysOf(Case.Node["inputs"]).Where(name => given.Values.ContainsKey(name.Text));
        string[] inputNames =
            [.. rulebook.Inputs.Select(input => input.Name), .. rulebook.Tables.Select(table => table.Name)];
        string[] toleranceNames =
        [
            .. rulebook.Outputs,
            .. columns.SelectMany(table => table.First().Select(column => $"{table.Key}.{column}")),
            .. (Case.Findings?.Items ?? []).Select(finding => finding.TextOf("code")).OfType<string>(),
        ];
        return
        [
            .. NothingExpected(),
            .. Unknown(singleInputs, "input", inputNames),
            .. Unknown(Case.Outputs.Select(pair => pair.Key), "output", rulebook.Outputs),
            .. Unknown(Case.Tables.Select(pair => pair.Key), "table", columns.Select(table => table.Key)),
            .. from table in Case.Tables
               from known in columns[table.Key.Text]
               from problem in Unknown(table.Value.Items.SelectMany(KeysOf), "column", known)
               select problem,
            .. Unknown(KeysOf(Case.Node["tolerance"]), "output or column", toleranceNames),
        ];

        static IEnumerable<YamlScalar> KeysOf(YamlNode? block) => (block?.Pairs ?? []).Select(pair => pair.Key);
    }

    private Diagnostic[] NothingExpected()
    {
        var fix = "add 'expect', 'rows', 'findings' or 'refused'.";
        return Case is { Outputs: [], Tables: [], Findings: null, Refused: null }
            ? [Case.Span.Error(ValidationCodes.BadCase, "this case expects nothing.", fix)]
            : [];
    }
}
