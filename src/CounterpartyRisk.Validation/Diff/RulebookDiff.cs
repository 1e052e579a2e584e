using CounterpartyRisk.Engine.Definitions;
using CounterpartyRisk.Engine.Text;
using CounterpartyRisk.Engine.Yaml;

namespace CounterpartyRisk.Validation.Diff;

/// <summary>
/// One rulebook on both sides. One that a side does not have is new or gone as a whole, and has no changes.
/// </summary>
internal sealed class RulebookDiff
{
    public const string Outputs = "outputs";

    public RulebookDiff(Definition? old, Definition? @new)
    {
        (Old, New) = (old, @new);
        Id = (@new ?? old ?? throw new ArgumentNullException(nameof(old))).Id;
        Changes = old is null || @new is null || old.Sha256 == @new.Sha256
            ? []
            : [.. Entries(old, @new), .. Keys(old, @new)];
    }

    public string Id { get; }

    public Definition? Old { get; }

    public Definition? New { get; }

    public ImmutableArray<Change> Changes { get; }

    public bool Differs => Old?.Reference != New?.Reference || !Changes.IsEmpty;

    /// <summary>Whether one version name stands for two different rules.</summary>
    public bool IsUnversioned => Old?.Reference == New?.Reference && !Changes.IsEmpty;

    // A check with no name is known by its message, or else by what it requires.
    private static Entry? Partner(Entry entry, List<Entry> others) => entry.Name != ""
        ? others.Find(other => other.Name == entry.Name)
        : others.Where(
            other => other.Name == "" && (Shares(other, entry, "message") || Shares(other, entry, "require")))
            .OrderBy(other => Details(EntryProperties.Of(other), EntryProperties.Of(entry)).Length).FirstOrDefault();

    private static bool Shares(Entry a, Entry b, string key) =>
        EntryProperties
            .Of(a)
            .First(property => property.Key == key).Meaning == EntryProperties
                .Of(b)
                .First(property => property.Key == key).Meaning;

    private static ImmutableArray<Detail> Details(IEnumerable<EntryProperty> old, IEnumerable<EntryProperty> @new)
    {
        var (before, after) = (old.ToLookup(property => property.Key), @new.ToLookup(property => property.Key));
        return
        [
            .. from key in before.Concat(after).Select(properties => properties.Key).Distinct()
               where !before[key]
                   .Select(property => property.Meaning)
                   .SequenceEqual(after[key].Select(property => property.Meaning))
               select new Detail(key, before[key].FirstOrDefault()?.Text, after[key].FirstOrDefault()?.Text),
        ];
    }

    private IEnumerable<Change> Entries(Definition old, Definition @new)
    {
        var unmatched = old.Entries.ToList();
        var pairs = new List<(Entry? Old, Entry? New)>();
        foreach (var entry in @new.Entries)
        {
            var partner = Partner(entry, unmatched);
            unmatched.RemoveAll(other => ReferenceEquals(other, partner));
            pairs.Add((partner, entry));
        }

        return
            from pair in pairs.Concat(unmatched.Select(entry => (Old: (Entry?)entry, New: (Entry?)null)))
            let details = Details(
                pair.Old is null ? [] : EntryProperties.Of(pair.Old),
                pair.New is null ? [] : EntryProperties.Of(pair.New))
            where !details.IsEmpty
            select new Change(
                Id,
                (pair.New ?? pair.Old)?.Name is { Length: > 0 } name ? name : "checks",
                pair.Old,
                pair.New,
                details);
    }

    // Of the presentation, only what decides which figure is reported where has a meaning.
    private IEnumerable<Change> Keys(Definition old, Definition @new)
    {
        (string Name, Func<Definition, YamlNode?> Read)[] keys =
        [
            (Outputs, definition => definition.Key(Outputs)),
            ("effective_from", definition => old.Reference == @new.Reference ? definition.Key("effective_from") : null),
            ("headline", definition => definition.Presentation("headline")),
            ("forms", definition => definition.Presentation("forms")),
        ];
        return
            from key in keys
            let details = Details(
                EntryProperties.Plain(key.Name, key.Read(old)), EntryProperties.Plain(key.Name, key.Read(@new)))
            where !details.IsEmpty
            select new Change(Id, key.Name, null, null, details)
            {
                At = (key.Read(@new) ?? key.Read(old))?.Span ?? default(TextSpan),
            };
    }
}
