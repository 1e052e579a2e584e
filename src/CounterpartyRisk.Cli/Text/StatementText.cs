using CounterpartyRisk.Engine.Reading;

namespace CounterpartyRisk.Cli.Text;

/// <summary>The reading statement, by which whoever signs can tie a run to its files.</summary>
internal static class StatementText
{
    public static void Write(Screen screen, IReadOnlyList<FileReading> statement)
    {
        if (statement.Count > 0)
        {
            screen.Heading("Files read");
        }

        foreach (var entry in statement)
        {
            screen.Line($"  {entry.Heading}");
            foreach (var (label, text) in entry.Lines())
            {
                screen.Paragraph(text, label == "SHA-256" ? Style.Faint : Style.Plain, $"    {label,-14} ");
            }
        }
    }
}
