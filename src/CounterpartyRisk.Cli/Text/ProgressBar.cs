using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Text;

/// <summary>
/// One line that shows how far a table has been read. A short read shows nothing, and a long one leaves nothing behind.
/// </summary>
internal sealed class ProgressBar(Screen screen, TimeProvider clock)
{
    private const int Cells = 20;

    private static readonly TimeSpan Delay = TimeSpan.FromSeconds(0.5), Interval = TimeSpan.FromSeconds(0.1);

    private long? since;
    private int drawn;

    public void Show(string name, double share)
    {
        if (share >= 1)
        {
            screen.Writer.Write(drawn > 0 ? $"\r{new string(' ', drawn)}\r" : "");
            (since, drawn) = (null, 0);
        }
        else if (clock.GetElapsedTime(since ??= clock.GetTimestamp()) >= (drawn > 0 ? Interval : Delay))
        {
            var filled = (int)(share * Cells);
            var bar = new string('█', filled) + new string('░', Cells - filled);
            var line = $"{bar} {(int)(share * 100),3}%  {Phrases.Printable(name)}";
            (since, drawn) = (clock.GetTimestamp(), Math.Min(line.Length, screen.Width));
            screen.Writer.Write($"\r{line[..drawn]}");
        }
    }
}
