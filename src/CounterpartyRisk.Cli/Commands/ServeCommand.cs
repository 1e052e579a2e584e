using System.CommandLine;
using System.ComponentModel;
using System.Diagnostics;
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
        var open = new Option<bool>("--open") { Description = "Opens the workbench in your browser." };
        return new Command("serve", "Serves every rulebook as a calculator page, and the HTTP API.") { urls, open }
            .Does(parsed =>
            {
                var (address, folder) = (parsed.GetRequiredValue(urls), parsed.GetValue(rules));
                return Serve(address, folder, parsed.GetValue(open), terminal).GetAwaiter().GetResult();
            });
    }

    // Only this method names the server, so that no other command pays for loading ASP.NET Core.
    private static async Task<ExitCode> Serve(string urls, string? folder, bool opens, Terminal terminal)
    {
        var error = TextWriter.Synchronized(terminal.Error.Writer);
        var key = Environment.GetEnvironmentVariable(ServerSettings.KeyVariable);
        await using var server = await Server.Start(new ServerSettings(ShippedRules.Library, urls)
        {
            RulesFolder = folder,
            AccessKey = string.IsNullOrEmpty(key) ? null : key,
            OnFault = fault => error.WriteLine($"A request failed: {fault}"),
        });
        foreach (var url in server.Urls)
        {
            terminal.Out.Line($"The workbench is at {url}");
        }

        terminal.Out.Writer.Flush();
        terminal.Error.Line("Press Ctrl+C to stop it.");
        if (opens)
        {
            OpenBrowser(server.Urls[0], terminal);
        }

        await server.Serve(terminal.Cancellation);
        return ExitCode.Done;
    }

    private static void OpenBrowser(string url, Terminal terminal)
    {
        try
        {
            Process.Start(new ProcessStartInfo(url) { UseShellExecute = true })?.Dispose();
        }
        catch (Win32Exception)
        {
            terminal.Error.Line("No browser could be started. Type the address above into yours.");
        }
    }
}
