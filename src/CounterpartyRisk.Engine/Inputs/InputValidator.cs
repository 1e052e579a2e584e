using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using CounterpartyRisk.Engine.Evaluation;
using CounterpartyRisk.Engine.Plans;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine.Inputs;

/// <summary>Matches what a user gave with what a rulebook declares.</summary>
internal static class InputValidator
{
    public static void Admit(Rulebook rulebook, RunInputs inputs, RunState state, RunLog log)
    {
        var plan = state.Plan;
        var matched = 0;
        foreach (var (field, slot) in plan.Inputs)
        {
            ref readonly var given = ref CollectionsMarshal.GetValueRefOrNullRef(inputs.Values, field.Name);
            var isGiven = !Unsafe.IsNullRef(in given);
            matched += isGiven ? 1 : 0;
            state.Singles[slot.Index] = isGiven && field.TakesAsItIs(given)
                ? given.Code
                : state.Texts.Encode(OrDefault(Convert(field, inputs, log), field, slot, state));
        }

        foreach (var (declaration, table, _) in plan.InputTables)
        {
            state[table].Source = inputs.Tables.GetValueOrDefault(declaration.Name);
            matched += state[table].Source is null ? 0 : 1;
            if (state[table].Source is null && declaration.IsRequired)
            {
                var fix = $"its columns are {Phrases.List(declaration.Columns.Select(column => column.Name), "and")}.";
                var problem = new Diagnostic(Codes.MissingInput, $"the table '{declaration.Name}' is not given.");
                log.Report(problem with { Field = declaration.Name, Mend = fix });
            }
        }

        if (matched < inputs.Values.Count + inputs.Tables.Count)
        {
            ReportUnknown(rulebook, inputs, log);
        }

        if (inputs.Statement is { } files)
        {
            log.Reading.Files.AddRange(files);
        }

        foreach (var finding in inputs.Findings)
        {
            log.Note(finding);
        }

        for (var index = 0; index < rulebook.FolderFindings.Count; index++)
        {
            log.Note(rulebook.FolderFindings[index]);
        }

        if (rulebook.OutOfForce is { } note)
        {
            log.Note(note);
        }
    }

    private static Value OrDefault(Value value, InputField field, Slot slot, RunState state)
    {
        if (!value.IsBlank || field.Default.IsBlank)
        {
            return value;
        }

        state.TookDefault.Add(slot);
        return field.Default;
    }

    private static Value Convert(InputField field, RunInputs inputs, RunLog log)
    {
        var isGiven = inputs.Values.TryGetValue(field.Name, out var given);
        var isTooLong = given.Kind == ValueKind.Text && given.AsText().Length > log.Limits.MaxFieldLength;
        if (!isTooLong && field.TryConvert(given, out var value))
        {
            return value;
        }

        var subject = $"input '{field.Name}'";
        var limit = Phrases.Count(log.Limits.MaxFieldLength);
        var problem = isTooLong ? new(Codes.OverLimit, $"{subject} is longer than the limit of {limit} characters.")
            : isGiven ? field.Refusal(subject, given.ToString())
            : new(Codes.MissingInput, $"{subject} is not given.") { Mend = $"it takes {field.Need}." };
        log.Report(inputs.Locate(field.Name, problem with { Field = field.Name }));
        return default;
    }

    private static void ReportUnknown(Rulebook rulebook, RunInputs inputs, RunLog log)
    {
        string[] singles = [.. rulebook.Inputs.Select(field => field.Name)];
        string[] tables = [.. rulebook.Tables.Select(table => table.Name)];
        var unknownValues = inputs.Values.Keys.Except(singles).Select(name => (name, "single input"));
        var unknownTables = inputs.Tables.Keys.Except(tables).Select(name => (name, "table"));
        foreach (var (name, kind) in unknownValues.Concat(unknownTables))
        {
            var fix = tables.Contains(name) ? "it is a table."
                : singles.Contains(name) ? "it is a single value."
                : Phrases.DidYouMean(name, [.. singles, .. tables])
                    ?? $"it takes {Phrases.List([.. tables, .. singles], "and")}.";
            var problem = new Diagnostic(Codes.UnknownInput, $"'{rulebook.Id}' has no {kind} {Phrases.Quote(name)}.");
            log.Report(inputs.Locate(name, problem with { Field = name, Mend = fix }));
        }
    }
}
