using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Results;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Validation.Golden;

namespace CounterpartyRisk.Cli.Text;

/// <summary>The results of golden cases for people: a line for each file, then each failure, then the count.</summary>
internal static class GoldenText
{
    public static void Write(Screen screen, ImmutableArray<CaseResult> results)
    {
        var tested = results.SelectMany(result => result.Definitions).DistinctBy(version => version.Reference);
        ResultText.WriteCaveats(screen, isExample: false, Caveat.Of(tested));
        Grid.Write(screen, results.GroupBy(result => result.Case.File).Select(file => new[]
        {
            file.All(result => result.Passed) ? new Cell("ok", Style.Good) : new Cell("FAIL", Style.Bad),
            new Cell($"{file.Count(result => result.Passed)} of {file.Count()}", IsFigure: true),
            file.Key.Source.RuleFile.Name,
        }));
        var failed = results.Where(result => !result.Passed).ToArray();
        foreach (var result in failed)
        {
            screen.Line();
            screen.Line($"FAIL  {result.Case.Name}", Style.Bad);
            screen.Line($"      {result.Case.Span}", Style.Faint);
            foreach (var failure in result.Failures)
            {
                screen.Line($"      {Describe(failure, result.Case.File)}");
            }
        }

        var snapshots = results.Count(result => result.Case.IsSnapshot);
        var ofThem = snapshots > 0 ? $" ({Phrases.Count(snapshots, "snapshot")})" : "";
        screen.Line();
        screen.Line(
            $"{Phrases.Count(results.Length, "case")}{ofThem}: "
                + $"{Phrases.Count(results.Length - failed.Length)} passed, {Phrases.Count(failed.Length)} failed.",
            failed.Length > 0 ? Style.Bad : Style.Good);
    }

    private static string Describe(Diagnostic failure, GoldenFile file)
    {
        var place = failure switch
        {
            { File: null } => "",
            { Line: 0 } => $"{failure.File}: ",
            _ => failure.File == file.Source.File.Name ? $"line {failure.Line}: " : $"{failure.File}:{failure.Line}: ",
        };
        return place + failure.Message + (failure.Mend is { Length: > 0 } fix ? $" {Phrases.Sentence(fix)}" : "");
    }
}
