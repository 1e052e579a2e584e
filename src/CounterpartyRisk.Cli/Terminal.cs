using CounterpartyRisk.Cli.Text;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Cli;

/// <summary>
/// The process's surroundings. Results go to <paramref name="Out"/>; diagnostics and progress go to
/// <paramref name="Error"/>.
/// </summary>
internal sealed record Terminal(Func<Stream> OpenInput, Screen Out, Screen Error, CancellationToken Cancellation)
{
    public static Terminal OfConsole(CancellationToken cancellation)
    {
        if (OperatingSystem.IsWindows() && !(Console.IsOutputRedirected && Console.IsErrorRedirected))
        {
            Console.OutputEncoding = System.Text.Encoding.UTF8;
        }

        // The old Windows console prints escape codes as they are; the terminals that understand them name themselves.
        var colour = !IsSet("NO_COLOR") && Environment.GetEnvironmentVariable("TERM") != "dumb"
            && (!OperatingSystem.IsWindows() || IsSet("WT_SESSION") || IsSet("TERM_PROGRAM") || IsSet("TERM"));
        return new(
            Console.OpenStandardInput,
            Of(Console.OpenStandardOutput(), Console.IsOutputRedirected),
            Of(Console.OpenStandardError(), Console.IsErrorRedirected, flushes: true),
            cancellation);

        Screen Of(Stream stream, bool redirected, bool flushes = false) =>
            redirected
                ? new(stream, flushes)
                : new(stream, flushes) { IsLive = true, HasColour = colour, Width = Console.WindowWidth };

        static bool IsSet(string variable) => Environment.GetEnvironmentVariable(variable) is { Length: > 0 };
    }

    public void Report(IEnumerable<Diagnostic> diagnostics)
    {
        foreach (var diagnostic in diagnostics.Select(WithOption))
        {
            foreach (var (index, line) in diagnostic.ToString().Split('\n').Index())
            {
                Error.Line(line, index == 0 ? Screen.StyleOf(diagnostic.Severity) : Style.Plain);
            }
        }
    }

    private static Diagnostic WithOption(Diagnostic diagnostic) => diagnostic.Option is { } option
        ? diagnostic with { Mend = $"{diagnostic.Mend?.TrimEnd('.')} ({option}).".TrimStart() }
        : diagnostic;
}
