using CounterpartyRisk.Data;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Cli.Options;

/// <summary>The inputs on a command line, and the reader that knows which files they have opened.</summary>
internal sealed record GivenInputs(FileReader Files, RunRequest Request)
{
    public InputFile? File => Request.File;

    public bool IsExample => Request.IsExample;

    public DateOnly? AsOf => Request.AsOf;

    /// <summary>Whether there is nothing to run with. A date alone only picks a version.</summary>
    public bool IsEmpty => File is null && Request.Values.Count + Request.Tables.Count + Request.Parameters.Count == 0;

    public RunInputs For(Rulebook rulebook) => Request.For(rulebook);
}
