using CounterpartyRisk.Engine;
using CounterpartyRisk.Reports.Archives;

namespace CounterpartyRisk.Cli.Text;

/// <summary>The check of an archive for people: the verdict, the run, today's rules and the hash.</summary>
internal static class VerificationText
{
    public static void Write(Screen screen, Verification verification)
    {
        screen.Line(verification.Verdict, verification.Agrees ? Style.Good : Style.Bad);
        foreach (var difference in verification.Differences)
        {
            screen.Line($"  {difference}");
        }

        if (verification is { Agrees: true, Result: { } result })
        {
            screen.Line();
            new ResultText(screen, result).WriteSummary(verification.IsExample);
            ResultText.WriteFindings(screen, result.Findings.Where(finding => finding.Severity == Severity.Error));
            screen.Line();
            foreach (var (index, sentence) in verification.Today.Index())
            {
                screen.Paragraph(sentence, lead: index == 0 ? "" : "  ");
            }
        }

        screen.Line();
        WriteHash(screen, verification.Sha256, "Compare this hash with the one that was kept when it was written.");
    }

    public static void WriteHash(Screen screen, string hash, string advice)
    {
        screen.Line($"SHA-256 of the archive: {hash}");
        screen.Paragraph($"{advice} The hashes inside it show accidents, not forgery.", Style.Faint);
    }
}
