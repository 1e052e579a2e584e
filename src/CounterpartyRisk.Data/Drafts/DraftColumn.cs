using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>Where a draft takes a column of the table from. With no header and no constant, it is absent.</summary>
internal sealed record DraftColumn(InputField Field)
{
    public string[] Headers { get; init; } = [];

    public string? Constant { get; init; }

    /// <summary>Whether its header was chosen by likeness or by its values, so that the user must check it.</summary>
    public bool IsGuess { get; init; }

    /// <summary>Whether the user still has to say where it is, or that the file lacks it.</summary>
    public bool IsOpen { get; init; }

    /// <summary>Whether a header has its name, and the user has said that it is something else.</summary>
    public bool IsLeftOut { get; init; }

    /// <summary>For an open column: the headers whose values would fit, the likeliest first.</summary>
    public string[] Candidates { get; init; } = [];

    /// <summary>For a column that has choices: the file's spellings.</summary>
    public DraftValue[] Values { get; init; } = [];
}

/// <summary>A spelling in a column that has choices.</summary>
/// <param name="Spelling">The text of the cells.</param>
/// <param name="Rows">How many rows have it.</param>
/// <param name="Meaning">The choice that it stands for; empty for blank, and null while it is open.</param>
/// <param name="IsKnown">Whether the rulebook reads it so without a source.</param>
internal sealed record DraftValue(string Spelling, long Rows, string? Meaning, bool IsKnown);

/// <summary>A point of a draft other than a column: a scale, a rate, rows to leave out, a control total.</summary>
/// <param name="Id">Its key among the answers.</param>
/// <param name="Text">The question.</param>
/// <param name="Choices">The possible answers; empty if the user types one.</param>
/// <param name="Answer">The user's answer or the draft's own; null if there is none.</param>
/// <param name="IsRequired">Whether the source cannot run without an answer.</param>
internal sealed record DraftQuestion(string Id, string Text, string[] Choices, string? Answer, bool IsRequired)
{
    /// <summary>Whether the answer is the draft's own, so that the user must check it.</summary>
    public bool IsGuess { get; init; }

    public bool IsOpen => IsRequired && Answer is null;
}
