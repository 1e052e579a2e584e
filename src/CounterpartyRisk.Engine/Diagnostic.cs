using System.Text;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Engine;

/// <summary>A problem with a rulebook or an input: where it is, what is wrong, and how to fix it.</summary>
/// <param name="Code">A stable identifier of the kind of problem, such as CR2003.</param>
/// <param name="Message">What is wrong, as a sentence.</param>
public sealed record Diagnostic(string Code, string Message)
{
    private const int ExcerptWidth = 120;

    /// <summary>An error stops the work; a warning does not.</summary>
    public Severity Severity { get; init; } = Severity.Error;

    /// <summary>The file, sheet or in-memory table that holds the problem, if there is one.</summary>
    public string? File { get; init; }

    /// <summary>The line or row, counted from 1; 0 if there is none.</summary>
    public long Line { get; init; }

    /// <summary>The position in the line, counted from 1; 0 if there is none.</summary>
    public int Column { get; init; }

    /// <summary>What to do about it.</summary>
    public string? Mend { get; init; }

    /// <summary>The input at fault, as <c>premium</c> or <c>invoices[0].amount</c>, with rows counted from 0.</summary>
    public string? Field { get; init; }

    /// <summary>The option that does on the command line what <see cref="Mend"/> advises. Hosts never see it.</summary>
    internal string? Option { get; init; }

    internal string? SourceLine { get; init; }

    internal int Length { get; init; }

    /// <summary>Lines of YAML that would settle it, which are printed below it as they are.</summary>
    internal string? Settle { get; init; }

    /// <summary>The diagnostic as a compiler prints it, with a caret under the place where the line is known.</summary>
    public override string ToString() =>
        string.Join("\n    ", [Text(), .. Settle?.Split('\n').Select(Phrases.Printable) ?? []]);

    private string Text()
    {
        var place = (File, Line, Column) switch
        {
            (null, _, _) => "",
            (_, 0, _) => $"{File}: ",
            (_, _, 0) => $"{File}:{Line}: ",
            _ => $"{File}:{Line}:{Column}: ",
        };
        var text = new StringBuilder(Phrases.Printable($"{place}{Phrases.Keyword(Severity)} {Code}: {Message}"));
        var fix = string.IsNullOrEmpty(Mend) ? "" : " " + Phrases.Printable(Mend);
        if (SourceLine is null || Column == 0)
        {
            return text.Append(fix.Length > 0 ? $" {Phrases.Sentence(fix[1..])}" : "").ToString();
        }

        var skipped = SourceLine.Length > ExcerptWidth
            ? Math.Clamp(Column - (ExcerptWidth / 2), 0, SourceLine.Length)
            : 0;
        var excerpt = SourceLine.Substring(skipped, Math.Min(ExcerptWidth, SourceLine.Length - skipped));
        var indent = Column - 1 - skipped;
        var carets = new string('^', Math.Max(1, Math.Min(Length, excerpt.Length - indent)));
        return text
            .Append(CultureInfo.InvariantCulture, $"\n{Line,5} | {Phrases.Printable(excerpt)}")
            .Append(CultureInfo.InvariantCulture, $"\n{"",5} | {new string(' ', indent)}{carets}{fix}")
            .ToString();
    }
}
