namespace CounterpartyRisk.Reports.Archives;

/// <summary>The names of the files in an archive. Stored archives have them, so they never change.</summary>
internal static class ArchiveNames
{
    /// <summary>The options of the run. This file is what makes a zip file an archive.</summary>
    public const string Options = "cprisk-options.json";

    /// <summary>The SHA-256 of every other file, as <c>sha256sum</c> writes and checks them.</summary>
    public const string Hashes = "SHA256SUMS";

    public const string Record = "record.json";

    public const string Report = "report.html";

    public const string InputsFolder = "inputs/";

    /// <summary>A rules folder, with every version of every rulebook that was used.</summary>
    public const string RulesFolder = "rules/";
}
