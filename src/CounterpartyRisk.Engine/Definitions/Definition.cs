using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Engine.Definitions;

/// <summary>One version of a rulebook as written, before any name is resolved.</summary>
/// <param name="Id">The rulebook's id.</param>
/// <param name="Version">This version's name.</param>
/// <param name="EffectiveFrom">The first date on which it is in force.</param>
/// <param name="Documents">Its own YAML document first, then those of the versions it extends.</param>
/// <param name="Entries">Its entries, with those it inherits.</param>
/// <param name="Problems">
/// What is wrong with the files. A definition with problems is bound only to find the rest.
/// </param>
internal sealed record Definition(
    string Id,
    string Version,
    DateOnly EffectiveFrom,
    ImmutableArray<YamlNode> Documents,
    ImmutableArray<Entry> Entries,
    ImmutableArray<Diagnostic> Problems)
{
    public string Reference => $"{Id}@{Version}";

    public string Title => Key("title") is YamlScalar title ? title.Text.Trim() : Id;

    public string? Description => (Key("description") as YamlScalar)?.Text.Trim();

    public string? Topic => (Key("topic") as YamlScalar)?.Text.Trim();

    public decimal Order =>
        Key("order") is YamlScalar order && PlainValue.TryNumber(order.Text, out var place) ? place : decimal.MaxValue;

    public string? Source => (Key("source") as YamlScalar)?.Text.Trim();

    public ImmutableArray<YamlScalar> Outputs => [.. Key("outputs")?.Items.OfType<YamlScalar>() ?? []];

    public SourceFile File => Files.First();

    public IEnumerable<SourceFile> Files => Documents.Select(document => document.Span.File).OfType<SourceFile>();

    /// <summary>
    /// A hash of the text and of what it extends, the same whichever encoding and line ends a checkout gave it.
    /// </summary>
    public string Sha256 => ShippedTexts.HashOf(string.Concat(Files.Select(file => file.Text)));

    /// <summary>Whose text this is. A version that extends a changed one is changed too.</summary>
    public Origin Origin =>
        IsEmbedded || Files.All(ShippedTexts.Current.Has) ? Origin.Shipped
        : ShippedTexts.Current.HasId(Id) ? Origin.Changed
        : Origin.Own;

    /// <summary>
    /// The version that this one stands in place of, in the last fallback that has its id; null if there is none.
    /// </summary>
    public Definition? Replaced => FindReplaced?.Invoke();

    public Func<Definition?>? FindReplaced { private get; init; }

    /// <summary>Whether all its text comes from the package of shipped rules, so that no hash is needed.</summary>
    public bool IsEmbedded { private get; init; }

    /// <summary>The name of the version that it extends, if it does.</summary>
    public YamlScalar? Extends => Documents[0].Scalar("extends");

    /// <summary>A top-level key, from the latest version that gives it.</summary>
    public YamlNode? Key(string key) =>
        Documents.Select(document => document[key]).FirstOrDefault(node => node is not null);

    /// <summary>A part of the presentation, from the latest version that gives it.</summary>
    public YamlNode? Presentation(string key) =>
        Documents.Select(document => document["presentation"]?[key]).FirstOrDefault(node => node is not null);

    /// <summary>This version laid over the one it extends.</summary>
    public Definition Extending(Definition earlier)
    {
        var removed = Documents[0].Scalars("remove");
        var names = earlier.Entries.Select(entry => entry.Name).ToHashSet();
        var gone = removed.Select(name => name.Text).ToHashSet();
        var kept = earlier.Entries.Where(entry => !gone.Contains(entry.Name)).ToArray();
        var keys = kept.Where(entry => entry.Name != "").Select(KeyOf).ToHashSet();
        var replacing = Entries.Where(entry => keys.Contains(KeyOf(entry))).ToLookup(KeyOf);
        return this with
        {
            Documents = [.. Documents, .. earlier.Documents],
            IsEmbedded = IsEmbedded && earlier.IsEmbedded,
            Entries =
            [
                .. kept.SelectMany(entry => replacing[KeyOf(entry)].DefaultIfEmpty(entry)),
                .. Entries.Where(entry => !replacing.Contains(KeyOf(entry))),
            ],
            Problems =
            [
                .. earlier.Problems,
                .. Problems,
                .. removed.Where(name => !names.Contains(name.Text)).Select(name => name.Span.Error(
                    Codes.Undefined,
                    $"version {earlier.Version} has no '{name.Text}' to remove.",
                    Phrases.DidYouMean(name.Text, names))),
            ],
        };

        // Only a check replaces a check: nothing reads one, so nothing would show that it had gone.
        static (string, bool) KeyOf(Entry entry) => (entry.Name, entry.Section == Section.Checks);
    }
}
