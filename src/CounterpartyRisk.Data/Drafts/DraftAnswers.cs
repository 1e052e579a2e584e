using System.Collections.ObjectModel;

namespace CounterpartyRisk.Data.Drafts;

/// <summary>What the user has settled about a file. The draft works out the rest.</summary>
internal sealed record DraftAnswers
{
    public string? Sheet { get; init; }

    public long[] HeaderRows { get; init; } = [];

    /// <summary>The headers of each column. Several are added up, and none says that the file lacks it.</summary>
    public IReadOnlyDictionary<string, string[]> Headers { get; init; } = ReadOnlyDictionary<string, string[]>.Empty;

    public IReadOnlyDictionary<string, string> Constants { get; init; } = ReadOnlyDictionary<string, string>.Empty;

    /// <summary>What a spelling means. An empty text stands for blank.</summary>
    public IReadOnlyDictionary<(string Column, string Spelling), string> Meanings { get; init; } =
        ReadOnlyDictionary<(string, string), string>.Empty;

    /// <summary>The answers to questions, by <see cref="DraftQuestion.Id"/>.</summary>
    public IReadOnlyDictionary<string, string> Keys { get; init; } = ReadOnlyDictionary<string, string>.Empty;
}
