using CounterpartyRisk.Engine;
using CounterpartyRisk.Engine.Text;

namespace CounterpartyRisk.Data.Doubts;

/// <summary>A sign that a file whose cells are all valid may still mean something else than what was read.</summary>
/// <param name="Code">Its diagnostic code.</param>
/// <param name="Line">The first line that shows it.</param>
/// <param name="Message">What was seen.</param>
/// <param name="Fix">What to do about it.</param>
internal sealed record Doubt(string Code, long Line, string Message, string Fix)
{
    /// <summary>Whether the figure is probably wrong, so that the file is refused. Otherwise it is a warning.</summary>
    public bool Refuses { get; init; }

    /// <summary>The keys of a source that would settle it.</summary>
    public string? Settle { get; init; }

    public Diagnostic AsProblem(string file) =>
        new(Code, Message) { File = file, Line = Line, Mend = Fix, Settle = Settle };

    public Finding AsWarning(string? file) => DataCodes.Warning(Code, $"{file}: {Message} {Phrases.Sentence(Fix)}");
}
