using CounterpartyRisk.Data.Sources;
using CounterpartyRisk.Engine;

namespace CounterpartyRisk.Data.Documents;

/// <summary>Whose figures an input file holds. Reports show it; it enters no calculation and no hash.</summary>
internal sealed record About(string? Undertaking, string? Currency, string? PreparedBy, string? ReviewedBy)
{
    public const string Key = "about";

    public static readonly string[] Keys = ["undertaking", "currency", "prepared_by", "reviewed_by"];

    public static About Nobody { get; } = new(null, null, null, null);

    /// <summary>The names that a function gives for the keys. A blank one is no name.</summary>
    public static About Of(Func<string, string?> nameOf)
    {
        var names = Array.ConvertAll(Keys, key => nameOf(key)?.Trim() is { Length: > 0 } name ? name : null);
        return new(names[0], names[1], names[2], names[3]);
    }

    /// <exception cref="RulebookException">The block has an unknown key, or a value that is not text.</exception>
    public static About Of(Document root)
    {
        var reader = new KeyReader();
        var block = reader.Block(In(root), Keys);
        var about = Of(key => reader.Text(block[key]));
        return reader.Problems.Count == 0 ? about : throw new RulebookException(reader.Problems);
    }

    /// <summary>
    /// The block at the top of a file. In a file with no <c>inputs</c> key, a rulebook's own input may have this name.
    /// </summary>
    public static Member? In(Document root)
    {
        var members = new Block(null, [.. root.Members ?? []]);
        var isBesideInputs = members.EvenIfNull(DocumentInputs.InputsKey) is { Value: { Rows: null, Text: null } };
        var isBlock = members[Key]?.Value.Members?.All(key => key.Name is not (SourceBinder.SourcesKey or "cell"));
        return isBesideInputs || isBlock == true ? members[Key] : null;
    }

    /// <summary>Each key with its name, which is empty if there is none.</summary>
    public Dictionary<string, string> ByKey() =>
        Keys.Zip([Undertaking ?? "", Currency ?? "", PreparedBy ?? "", ReviewedBy ?? ""]).ToDictionary();
}
