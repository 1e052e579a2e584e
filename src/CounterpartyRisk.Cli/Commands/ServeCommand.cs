using System.CommandLine;
using CounterpartyRisk.Cli.Options;
using CounterpartyRisk.Rules;
using CounterpartyRisk.Web;

namespace CounterpartyRisk.Cli.Commands;

internal static class ServeCommand
{
    public static Command Create(RulesOption rules, Terminal terminal)
    {
        var urls = new Option<string>("--urls")
        {
            HelpName = "URL",
            Description =
                $"Where to listen. Any address but loopback needs an access key in {ServerSettings.KeyVariable}.",
            DefaultValueFactory = _ => "http://127.0.0.1:5080",
        };
        return new Command("serve", "Serves every rulebook as a calculator page, and the HTTP API.") { urls }
            .Does(parsed =>
                Serve(parsed.GetRequiredValue(urls), parsed.GetValue(rules), terminal).GetAwaiter().GetResult());
    }

    // Only this method names the server, so that no other command pays for loading ASP.NET Core.
    private static async Task<ExitCode> Serve(string urls, string? folder, Terminal terminal)
    {
        var error = TextWriter.Synchronized(terminal.Error.Writer);
        await using var server = await Server.Start(new ServerSettings(ShippedRules.Library, urls)
        {
            RulesFolder = folder,
            AccessKey = Environment.GetEnvironmentVariable(ServerSettings.KeyVariable) is { Length: > 0 } key
                ? key
                : null,
            OnFault = fault => error.WriteLine($"A request failed: {fault}"),
        });
        foreach (var url in server.Urls)
        {
            terminal.Out.Line($"The workbench is at {url}");
        }

        terminal.Out.Writer.Flush();
        terminal.Error.Line("Press Ctrl+C to stop it.");
        await server.Serve(terminal.Cancellation);
        return ExitCode.Done;
    }
}
