using CounterpartyRisk.Cli;
using CounterpartyRisk.Engine.Running;

if (Environment.ProcessorCount > 1)
{
    WarmUp.Start();
}

using var cancellation = new CancellationTokenSource();

// The first Ctrl+C lets the work tidy up; a second one ends the process at once.
Console.CancelKeyPress += (_, key) =>
{
    key.Cancel = !cancellation.IsCancellationRequested;
    cancellation.Cancel();
};

var terminal = Terminal.OfConsole(cancellation.Token);
var code = args is [] && Explorer.HasStartedThisProcess ? Explorer.OpenWorkbench(terminal) : Tool.Run(args, terminal);
return (int)code;
