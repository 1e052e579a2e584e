using System.Text;
using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Cli.Text;

/// <summary>Each member's value is its ANSI code.</summary>
internal enum Style
{
    Plain = 0,
    Strong = 1,
    Faint = 2,
    Bad = 31,
    Good = 32,
    Notable = 33,
}

/// <summary>
/// Standard output or standard error. All text for people passes through here, which keeps control characters out of
/// it.
/// </summary>
internal sealed class Screen(Stream stream, bool flushes = false)
{
    private const int PipeWidth = 120;
    private const int MinWidth = 40;

    /// <summary>For formats that are read by programs, and are written as they are.</summary>
    public Stream Stream => stream;

    public TextWriter Writer { get; } = new StreamWriter(stream, new UTF8Encoding(false))
    {
        AutoFlush = flushes,
        NewLine = "\n",
    };

    /// <summary>Whether a person is watching, and not a pipe or a file.</summary>
    public bool IsLive { get; init; }

    public bool HasColour { get; init; }

    public int Width { get; init => field = value >= MinWidth ? value - 1 : PipeWidth; } = PipeWidth;

    public static Style StyleOf(Severity severity) => severity switch
    {
        Severity.Error => Style.Bad,
        Severity.Warning => Style.Notable,
        _ => Style.Plain,
    };

    /// <summary>Splits text into lines at spaces, and inside a word only where it is longer than a line.</summary>
    public static List<string> Wrap(string text, int width)
    {
        List<string> lines = [];
        var words = text.Split([' ', '\n'], StringSplitOptions.RemoveEmptyEntries);
        foreach (var word in words.SelectMany(word => word.Chunk(width)))
        {
            if (lines.Count > 0 && lines[^1].Length + 1 + word.Length <= width)
            {
                lines[^1] += " " + new string(word);
            }
            else
            {
                lines.Add(new string(word));
            }
        }

        return lines;
    }

    public void Write(string text, Style style = Style.Plain) =>
        Writer.Write(HasColour && style != Style.Plain
            ? $"\e[{(int)style}m{Phrases.Printable(text)}\e[0m"
            : Phrases.Printable(text));

    public void Line(string text = "", Style style = Style.Plain)
    {
        Write(text, style);
        Writer.WriteLine();
    }

    public void Heading(string text)
    {
        Line();
        Line(text, Style.Strong);
    }

    /// <summary>Writes wrapped text after a lead, with its further lines set in as far.</summary>
    public void Paragraph(string text, Style style = Style.Plain, string lead = "")
    {
        var width = Math.Max(Math.Min(Width, PipeWidth) - lead.Length, MinWidth / 2);
        foreach (var (index, line) in Wrap(text, width).Index())
        {
            Line((index == 0 ? lead : new string(' ', lead.Length)) + line, style);
        }
    }
}
