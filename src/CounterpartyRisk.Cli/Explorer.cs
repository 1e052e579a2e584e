using System.Runtime.InteropServices;

namespace CounterpartyRisk.Cli;

/// <summary>A start by double-click in Windows Explorer, which gives no arguments and a console of its own.</summary>
internal static class Explorer
{
    public static bool HasStartedThisProcess =>
        OperatingSystem.IsWindows() && !Console.IsOutputRedirected && GetConsoleProcessList(new uint[2], 2) == 1;

    public static ExitCode OpenWorkbench(Terminal terminal)
    {
        var code = Tool.Run(["serve", "--open"], terminal);
        if (code == ExitCode.Refused)
        {
            // The window closes with the process, and the message with it.
            terminal.Error.Line("Press Enter to close this window.");
            Console.ReadLine();
        }

        return code;
    }

    [DllImport("kernel32")]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    private static extern uint GetConsoleProcessList([Out] uint[] processes, uint count);
}
