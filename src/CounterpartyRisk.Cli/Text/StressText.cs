using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports;
using CounterpartyRisk.Reports.Closing;

namespace CounterpartyRisk.Cli.Text;

/// <summary>A stress for people: the scenarios, those for each of the largest rows, and the findings.</summary>
internal static class StressText
{
    public static void Write(Screen screen, StressResult stress, bool isExample)
    {
        new ResultText(screen, stress.Base).WriteTitle(isExample);
        if (stress.Base.HasErrors)
        {
            screen.Line("A check failed, so these figures must not be used. See the findings.", Style.Bad);
        }

        CloseGrid.Write(screen, CloseTables.Scenarios(stress));
        foreach (var series in stress.Series)
        {
            CloseGrid.Write(screen, CloseTables.Series(stress, series));
        }

        Finding[] findings = [.. CloseText.Remarks(stress), .. stress.Base.Findings];
        if (findings.Length > 0)
        {
            screen.Heading("Findings");
            ResultText.WriteFindings(screen, findings);
        }
    }
}
