using CounterpartyRisk.Cli;
using CounterpartyRisk.Engine;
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

return (int)Tool.Run(args, Terminal.OfConsole(cancellation.Token));
