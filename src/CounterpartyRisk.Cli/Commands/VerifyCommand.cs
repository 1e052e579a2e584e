using System.CommandLine;
using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Data;
using CounterpartyRisk.Reports.Archives;
using CounterpartyRisk.Rules;

namespace CounterpartyRisk.Cli.Commands;

internal static class VerifyCommand
{
    public static Command Create(Terminal terminal)
    {
        var archive = new Argument<string>("FILE.zip") { Description = "An archive that 'cprisk archive' wrote." };
        var command = new Command("verify", "Checks an archive's hashes, runs it again and compares.") { archive };
        return command.Does(parsed =>
        {
            var file = DataFile.At(parsed.GetRequiredValue(archive), terminal.Cancellation);
            var shipped = ShippedRules.Library;
            var verification = ArchiveVerifier.Verify(file, shipped, shipped.Limits, terminal.Cancellation);
            VerificationText.Write(terminal.Out, verification);
            return verification.Agrees ? ExitCode.Done : ExitCode.Failed;
        });
    }
}
