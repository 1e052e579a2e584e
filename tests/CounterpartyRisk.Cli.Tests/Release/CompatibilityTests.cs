namespace CounterpartyRisk.Cli.Tests.Release;

/// <summary>Files as users have stored them in format 1. They must keep working, so they are never edited.</summary>
public class CompatibilityTests
{
    private static readonly string Stored = Repository.PathOf("tests/CounterpartyRisk.Cli.Tests/Files/Format1");

    [Fact]
    public void Stored_rulebooks_pass_their_stored_golden_files() =>
        Cprisk.Run("test", $"{Stored}/rules").ShouldSucceed().Out.ShouldContain("7 cases: 7 passed");

    [Theory]
    [InlineData("inputs.yaml")]
    [InlineData("inputs.json")]
    public void Stored_inputs_give_all_that_the_stored_record_holds(string inputs)
    {
        string[] shown = ["--show", "customers", "--show", "P.01", "--format", "json"];
        var run = Cprisk.Run(
            ["run", "provision", "--rules", $"{Stored}/rules", "--input", $"{Stored}/{inputs}", .. shown]);
        StoredRecord.Read($"{Stored}/record.json").ShouldBeHeldBy(run.ShouldSucceed().Out);
    }
}
