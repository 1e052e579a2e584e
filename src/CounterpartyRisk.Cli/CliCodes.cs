namespace CounterpartyRisk.Cli;

/// <summary>The diagnostic codes of the command line.</summary>
internal static class CliCodes
{
    /// <summary>The command cannot be carried out as it is written.</summary>
    public const string Usage = "CR9001";

    /// <summary>The computer could not read or write a file, or has too little memory.</summary>
    public const string System = "CR9002";

    /// <summary>The tool has a fault of its own. Please report it.</summary>
    public const string Fault = "CR9003";
}
